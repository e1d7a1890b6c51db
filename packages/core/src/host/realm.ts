import { host, type WebCrypto } from './globals.js';

/**
 * The state that keeps IDs unique and in order. All copies of the core that see one global object
 * (a realm) share this record, whatever their versions. So a later version may add a field or a
 * state, but must never change one. Random bytes are not here: each copy has its own pool.
 */
export interface Realm {
  version: number;
  /** Goes up at each reseed, and whenever `crypto.getRandomValues` is replaced. */
  generation: number;
  /** Goes up at each reseed only. */
  reseeds: number;
  /** Fills bytes from the source that was passed to `setRandomSource`. */
  fill?: (bytes: Uint8Array) => void;
  /** The `crypto` object as last looked up. */
  crypto: Partial<WebCrypto>;
  /** `crypto.getRandomValues` as last seen. */
  seen?: unknown;
  /** `getRandomValues` as last seen, or `false` if it is wrapped and must be called for each ID. */
  unwatched: unknown;
  /** Generators' plain data, by name. `resetState` replaces the whole object. */
  states: Record<string, object>;
}

/**
 * The shared record, once `joinRealm` has run. Until then, or if the global object is frozen, it is
 * private to this copy.
 */
export let realm: Realm = {
  version: 1,
  generation: 0,
  reseeds: 0,
  crypto: {},
  unwatched: false,
  states: {},
};

/**
 * Switches to the shared record, and returns it. The first copy of the core to call this provides
 * the record.
 */
export function joinRealm(): Realm {
  try {
    realm = (host as unknown as Record<symbol, Realm>)[Symbol.for('@ids/realm')] ??= realm;
  } catch {
    // The global object is frozen, so this copy keeps its private record.
  }
  return realm;
}

/**
 * Returns a getter for a generator's state. `create` runs at the first use, and again after
 * `resetState`.
 *
 * @param name - Shares the state, under this name, with every copy of the core. The state must then
 *   be plain data. Other versions will read it, so if its shape changes it needs a new name.
 */
export function lazyState<State extends object>(create: () => State, name?: string): () => State {
  let state: State;
  let madeFor: Realm['states'] | undefined;
  return () => {
    if (madeFor !== realm.states) {
      madeFor = joinRealm().states;
      state = (name && (madeFor[name] as State)) || create();
      if (name) madeFor[name] = state;
    }
    return state;
  };
}

/**
 * Discards every state that `lazyState` manages, and sets `reseedCount`. IDs can then repeat, so
 * only `resetState` should call it.
 */
export function forgetStates(reseeds: number): void {
  Object.assign(joinRealm(), { states: {}, reseeds });
}

/**
 * Returns how many times `reseed` has run. After each time, a clone of this process may be running.
 */
export function reseedCount(): number {
  return (realm.seen ? realm : joinRealm()).reseeds;
}
