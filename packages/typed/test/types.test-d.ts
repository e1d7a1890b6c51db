import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import { expectTypeOf, it } from 'vitest';
import { defineId, defineTypeId, type InferId, typeid } from '../src/index.js';

const user = defineId('user');
const order = defineId('order');
declare function loadUser(id: InferId<typeof user>): void;

it("refuses an order's ID, or any string, where a user's is wanted", () => {
  loadUser(user.generate());
  loadUser(typeid('user'));
  // @ts-expect-error
  loadUser(order.generate());
  // @ts-expect-error
  loadUser(defineTypeId('order').generate());
  // @ts-expect-error
  loadUser(typeid());
  expectTypeOf(user.generate()).toEqualTypeOf<`user_${string}`>();
  expectTypeOf(defineId('sk', { separator: '-' }).generate()).toEqualTypeOf<`sk-${string}`>();
});

it('narrows with is', () => {
  const value = {} as unknown;
  if (user.is(value)) expectTypeOf(value).toEqualTypeOf<`user_${string}`>();
});

it('is a Standard Schema', () => {
  expectTypeOf(user).toExtend<StandardJSONSchemaV1<string, `user_${string}`>>();
  expectTypeOf(user).toExtend<StandardSchemaV1<string, `user_${string}`>>();
  expectTypeOf<StandardSchemaV1.InferOutput<typeof order>>().toEqualTypeOf<`order_${string}`>();
});
