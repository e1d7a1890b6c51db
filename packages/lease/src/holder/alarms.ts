import { IdError } from '@ids/core/format';
import type { LeaseStore, Risk, StoreWarning } from '../stores/contract.js';

type Handler = (error: Error) => void;

/** The kinds of warning that have been printed to the console, for each store. */
const warned = /* @__PURE__ */ new WeakMap<LeaseStore, Set<string>>();

/** Passes background errors to `onError`. Without one, uniqueness warnings go to the console. */
export class Alarms {
  readonly #store: LeaseStore;
  readonly #onError: Handler | undefined;
  readonly #accepted: readonly Risk[];
  readonly #raised = new Set<string>();
  /** Until the first claim has succeeded, a store's warning is an error. */
  isStarting = true;

  constructor(store: LeaseStore, onError: Handler | undefined, accepted: readonly Risk[]) {
    this.#accepted = accepted;
    this.#store = store;
    this.#onError = onError;
  }

  /** Reports a failure that affects availability, but not uniqueness. */
  report(error: unknown): void {
    // The async wrapper lets one `catch` handle both a handler that throws and one that rejects.
    (async () => this.#onError?.(error as Error))().catch(() => {});
  }

  /**
   * Reports a risk of duplicate IDs. Without a handler, only the first warning of each `kind` is
   * printed.
   */
  raise(message: string, kind = message): void {
    if (this.#onError) {
      this.report(new IdError('LEASE_UNSAFE', message));
      return;
    }
    const kinds = warned.get(this.#store) ?? new Set();
    if (kinds.has(kind)) return;
    warned.set(this.#store, kinds.add(kind));
    const { console } = globalThis as { console?: { warn(text: string): void } };
    console?.warn(`@ids/lease: ${message}`);
  }

  /**
   * Handles a store's warnings that are not accepted. A running holder reports each of them once.
   *
   * @throws {IdError} `LEASE_UNSAFE` during the first claim.
   */
  review(warnings: readonly StoreWarning[] = []): void {
    const messages = warnings
      .map((each) =>
        typeof each === 'string' ? { risk: 'data-loss' as const, message: each } : each,
      )
      .filter(({ risk }) => !risk || !this.#accepted.includes(risk))
      .map(({ risk, message }) =>
        risk ? `${message}. To start anyway, pass acceptRisks: ['${risk}']` : message,
      );
    if (this.isStarting && messages.length > 0)
      throw new IdError('LEASE_UNSAFE', messages.join('\n'));
    for (const message of messages) {
      if (!this.#raised.has(message)) this.raise(message);
      this.#raised.add(message);
    }
  }
}
