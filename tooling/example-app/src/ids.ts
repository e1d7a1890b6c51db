// Every kind of ID in the API. The routes, the tables and the OpenAPI document all use these.
import { defineApiKey } from '@ids/apikey';
import { defineOpaqueId, type OpaqueIdSchema } from '@ids/opaque';
import { defineTypeId } from '@ids/typed';

/** Made by the program, and stored as it is. */
export const accountId = defineTypeId('account');

/** Shown once. Only its hash is stored. */
export const apiKey = defineApiKey('shop');

export interface Secrets {
  secret: string | undefined;
  /** Before a rotation. IDs that clients hold from then still work. */
  oldSecrets: string[];
  /** An order's ID under `secret`, so that a wrong secret stops the start. */
  knownId: string | undefined;
}

export interface PublicIds {
  orderId: OpaqueIdSchema<'order'>;
  keyId: OpaqueIdSchema<'key'>;
}

/** These hide the tables' integer keys, which would tell how many orders there are. */
export function definePublicIds({ secret, oldSecrets, knownId }: Secrets): PublicIds {
  return {
    orderId: defineOpaqueId('order', { secret, oldSecrets, knownId }),
    keyId: defineOpaqueId('key', { secret, oldSecrets }),
  };
}
