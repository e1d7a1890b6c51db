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
  /** Fills bytes from the source that `setRandomSource` was given. */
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

/** The shared record after `joinRealm`. Before it, or if the global object is frozen, a private one. */
export let realm: Realm = {
  version: 1,
  generation: 0,
  reseeds: 0,
  crypto: {},
  unwatched: false,
  states: {},
};

/** Switches to the shared record, and returns it. The first copy to call this shares its own. */
export function joinRealm(): Realm {
  try {
    realm = (host as unknown as Record<symbol, Realm>)[Symbol.for('@ids/realm')] ??= realm;
  } catch {
    // The global object is frozen, so this copy keeps its private record.
  }
  return realm;
}

/**
 * Gives a getter of a generator's state, which is made at first use and anew after `resetState`.
 *
 * @param name - Shares the state with every copy of the core. It must then be plain data. Other
 *   versions will read it, so a state whose shape changes needs a new name.
 */
export function heldState<State extends object>(create: () => State, name?: string): () => State {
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

/** Drops every state from `heldState`. IDs can then repeat: it is for `resetState` alone. */
export function forgetStates(): void {
  joinRealm().states = {};
}

/** How many times the realm was reseeded. After each, a clone of this process may be running. */
export function reseedCount(): number {
  return (realm.seen ? realm : joinRealm()).reseeds;
}
