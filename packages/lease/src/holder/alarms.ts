import { IdError } from '@ids/core/format';
import type { LeaseStore } from '../stores/contract.js';

type Handler = (error: Error) => void;

/** The kinds of warning that have been printed to the console, for each store. */
const warned = /* @__PURE__ */ new WeakMap<LeaseStore, Set<string>>();

/** Passes background errors to `onError`. Without one, uniqueness warnings go to the console. */
export class Alarms {
  readonly #store: LeaseStore;
  readonly #onError: Handler | undefined;
  readonly #raised = new Set<string>();

  constructor(store: LeaseStore, onError: Handler | undefined) {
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

  /** Reports a lasting risk, such as an unsafe setting, only once for each lease. */
  raiseOnce(message: string): void {
    if (!this.#raised.has(message)) this.raise(message);
    this.#raised.add(message);
  }
}
