import { host, type WebCrypto } from './globals.js';

/**
 * What uniqueness and order rest on. Every copy of the core in a realm uses one record, so it is a
 * contract between versions: a later one may add a field or a state, and never change one. It
 * holds no pooled byte.
 */
export interface Realm {
  version: number;
  /** Goes up at each reseed, and at each change of the platform's function. */
  generation: number;
  reseeds: number;
  /** Fills bytes from the source that `setRandomSource` was given. */
  fill?: (bytes: Uint8Array) => void;
  /** The `crypto` object as last looked up. */
  crypto: Partial<WebCrypto>;
  /** Its function as last seen. */
  seen?: unknown;
  /** The same, or `false` while each ID has to consult the host. */
  unwatched: unknown;
  /** Generators' plain data, by name. A reset replaces the whole object. */
  states: Record<string, object>;
}

/** This copy's own record until `joinRealm`, and for good where the global object is frozen. */
export let realm: Realm = {
  version: 1,
  generation: 0,
  reseeds: 0,
  crypto: {},
  unwatched: false,
  states: {},
};

/** The realm's record, which the first copy to ask supplies. */
export function joinRealm(): Realm {
  try {
    realm = (host as unknown as Record<symbol, Realm>)[Symbol.for('@ids/realm')] ??= realm;
  } catch {
    // The global object is frozen.
  }
  return realm;
}

/**
 * Gives a getter of a generator's state, which is made at first use and anew after `resetState`.
 *
 * @param name - Makes the state one for the realm. It must then be plain data, and other versions
 *   will read it: where its shape changes, so must its name.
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
