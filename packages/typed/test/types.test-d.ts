import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import { expectTypeOf, it } from 'vitest';
import {
  defineId,
  defineIds,
  defineTypeId,
  type IdDefinition,
  type InferId,
  kindOf,
  typeid,
} from '../src/index.js';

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

it('keeps each prefix and each definition of defineIds, and types kindOf by the keys', () => {
  const ids = defineIds({ user: 'usr', team: defineId('team'), order });
  expectTypeOf<InferId<typeof ids.user>>().toEqualTypeOf<`usr_${string}`>();
  expectTypeOf<InferId<typeof ids.team>>().toEqualTypeOf<`team_${string}`>();
  expectTypeOf(ids.order).toEqualTypeOf(order);
  expectTypeOf(kindOf(ids, 5)).toEqualTypeOf<'user' | 'team' | 'order' | undefined>();
  // @ts-expect-error
  ids.user.toUuid(ids.team.generate());
  // @ts-expect-error
  ids.order = order;
  // @ts-expect-error
  defineIds({ user: 5 });
  // @ts-expect-error
  defineIds({ user: { prefix: 'usr' } });
});

it('leaves a string a string where is is false', () => {
  const text = '' as string;
  if (!user.is(text)) expectTypeOf(text).toEqualTypeOf<string>();
  if (!defineTypeId('').is(text)) expectTypeOf(text).toEqualTypeOf<string>();
  if (!defineId(text, { separator: '' }).is(text)) expectTypeOf(text).toEqualTypeOf<string>();
  if (!defineTypeId(text).is(text)) expectTypeOf(text).toEqualTypeOf<string>();
});

it('fits code that takes any definition', () => {
  const all: IdDefinition<string, string>[] = [user, defineTypeId('a'), defineTypeId('')];
  const pick = <Id extends string>(kind: IdDefinition<string, Id>, values: unknown[]): Id[] =>
    values.filter(kind.is);
  const guardOf = <Id extends string>(
    kind: IdDefinition<string, Id>,
  ): ((value: unknown) => value is Id) => kind.is;
  expectTypeOf(pick(user, [all, guardOf])).toEqualTypeOf<`user_${string}`[]>();
});
