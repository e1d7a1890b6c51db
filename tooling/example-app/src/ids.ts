// Every kind of ID in the API. The routes, the tables and the OpenAPI document all use these.
import { defineApiKey } from '@ids/apikey';
import { defineOpaqueId, type OpaqueIdDefinition } from '@ids/opaque';
import { type DefinedIds, defineIds, type InferId } from '@ids/typed';

/** The kinds that need no secret, so that the tables can be described without one. */
export const plainIds = defineIds({
  /** Made by the program, and stored as it is. */
  account: 'account',
  /** Shown once. Only its hash is stored. */
  apiKey: defineApiKey('shop'),
});

export type AccountId = InferId<typeof plainIds.account>;

export interface Secrets {
  /** New IDs are made with this one. */
  secret: string;
  /** IDs that were made with these are accepted too. */
  oldSecrets: string[];
}

export type Ids = DefinedIds<
  typeof plainIds & { order: OpaqueIdDefinition<'order'>; key: OpaqueIdDefinition<'key'> }
>;

/** The opaque kinds hide the tables' integer keys, which would tell how many orders there are. */
export function createIds(secrets: Secrets): Ids {
  return defineIds({
    ...plainIds,
    order: defineOpaqueId('order', secrets),
    key: defineOpaqueId('key', secrets),
  });
}
