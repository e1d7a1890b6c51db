// The OpenAPI document. Each ID's pattern comes from its definition, so the two cannot drift apart.
import type { Ids } from './ids.js';

const TARGET = { target: 'openapi-3.0' };
const TEXT = { type: 'string' };
const BAD_INPUT = { 400: { description: 'A bad ID or body' } };
const NOT_FOUND = { 404: { description: 'The account has none with this ID' } };

const named = (name: string): object => ({ $ref: `#/components/schemas/${name}` });
const objectOf = (properties: object): object => ({
  type: 'object',
  required: Object.keys(properties),
  properties,
});
const json = (schema: object): object => ({ content: { 'application/json': { schema } } });
const idIn = (name: string): object[] => [
  { name: 'id', in: 'path', required: true, schema: named(name) },
];

/** An operation that needs a key. */
function operation(summary: string, responses: object, more?: object): object {
  return { summary, responses: { ...responses, 401: { description: 'No live API key' } }, ...more };
}

export function describeApi(ids: Ids): object {
  const issued = {
    201: { description: 'The new key, shown this once', ...json(named('IssuedKey')) },
  };
  const order = {
    description: 'The order',
    ...json(objectOf({ id: named('OrderId'), item: TEXT })),
  };
  const list = json({ type: 'array', items: objectOf({ id: named('KeyId'), hint: TEXT }) });
  return {
    openapi: '3.0.3',
    info: { title: 'Orders', version: '1' },
    security: [{ key: [] }],
    paths: {
      '/accounts': { post: { summary: 'Open an account', security: [], responses: issued } },
      '/keys': {
        get: operation('List the live keys', { 200: { description: 'Their hints', ...list } }),
        post: operation('Issue another key', issued),
      },
      '/keys/{id}': {
        parameters: idIn('KeyId'),
        delete: operation('Revoke a key', {
          204: { description: 'Revoked' },
          ...BAD_INPUT,
          ...NOT_FOUND,
        }),
      },
      '/orders': {
        post: operation(
          'Place an order',
          { 201: order, ...BAD_INPUT, 413: { description: 'The body is too large' } },
          { requestBody: json(objectOf({ item: TEXT })) },
        ),
      },
      '/orders/{id}': {
        parameters: idIn('OrderId'),
        get: operation('Find an order', { 200: order, ...BAD_INPUT, ...NOT_FOUND }),
      },
    },
    components: {
      securitySchemes: { key: { type: 'http', scheme: 'bearer' } },
      schemas: {
        AccountId: ids.account['~standard'].jsonSchema.input(TARGET),
        OrderId: ids.order.input['~standard'].jsonSchema.input(TARGET),
        KeyId: ids.key.input['~standard'].jsonSchema.input(TARGET),
        ApiKey: { type: 'string', pattern: `^${ids.apiKey.pattern}$` },
        IssuedKey: objectOf({
          id: named('KeyId'),
          account: named('AccountId'),
          key: named('ApiKey'),
          hint: TEXT,
        }),
      },
    },
  };
}
