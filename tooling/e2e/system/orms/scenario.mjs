// The scenario that every ORM runs. Each step starts from the same rows. It checks what the ORM
// returns, and sets `state` to what the tables must contain afterwards.
import { deepStrictEqual as same } from 'node:assert';

export function scenario({ user, order, tag }, orm) {
  const [ada, bob, cy, dee, eve] = [0, 1, 2, 3, 4].map(user.nth);
  const orders = [0, 1, 2, 3, 4, 5, 6].map(order.nth);
  const [red, blue, green] = [0, 1, 2].map(tag.nth);
  const sorted = (ids) => ids.toSorted();
  const start = () => ({
    users: [
      [cy, 'Cy'],
      [ada, 'Ada'],
      [bob, 'Bob'],
    ],
    orders: [ada, bob, null, ada, ada].map((owner, i) => [orders[i], owner]).reverse(),
    tags: [
      [red, 'red'],
      [blue, 'blue'],
      [green, 'green'],
    ],
    order_tags: [
      [orders[0], red],
      [orders[0], blue],
      [orders[1], blue],
      [orders[4], green],
    ],
  });
  const rename = (state, name) => state.users.splice(1, 1, [ada, name]);

  const steps = {
    async 'create with a default key'(state) {
      state.users.push([await orm.create('Dee'), 'Dee']);
    },
    async 'bulk insert'(state) {
      await orm.insert([
        { id: dee, name: 'Dee' },
        { id: eve, name: 'Eve' },
      ]);
      state.users.push([dee, 'Dee'], [eve, 'Eve']);
    },
    async find() {
      const { id, name } = await orm.find(bob);
      same([id, name, (await orm.find(dee)) ?? null], [bob, 'Bob', null]);
    },
    async IN() {
      same(sorted(await orm.findIn([orders[4], orders[1], orders[6]])), [orders[1], orders[4]]);
    },
    async 'time range'() {
      same(sorted(await orm.findBetween(...order.range(1, 3))), orders.slice(1, 4));
    },
    async upsert(state) {
      await orm.upsert({ id: ada, name: 'Ada L' });
      await orm.upsert({ id: dee, name: 'Dee' });
      rename(state, 'Ada L');
      state.users.push([dee, 'Dee']);
    },
    async update(state) {
      await orm.update(ada, 'Ada L');
      rename(state, 'Ada L');
    },
    async delete(state) {
      await orm.remove(cy);
      state.users.shift();
    },
    async 'cursor page'() {
      same(await orm.page(orders[1], 2), orders.slice(2, 4));
    },
    async 'partial select'() {
      const rows = await orm.names();
      same(sorted(rows.map(({ name }) => name)), ['Ada', 'Bob', 'Cy']);
      // An ORM may add the key. It must not make one up.
      const keys = { Ada: ada, Bob: bob, Cy: cy };
      same(
        rows.filter(({ id, name }) => id !== undefined && id !== keys[name]),
        [],
      );
    },
    async 'one-to-many save'(state) {
      await orm.createWithOrders({ id: dee, name: 'Dee' }, orders.slice(5));
      state.users.push([dee, 'Dee']);
      state.orders.push([orders[5], dee], [orders[6], dee]);
    },
    async 'many-to-many save'(state) {
      await orm.setTags(orders[0], [blue, green]);
      state.order_tags.splice(0, 1, [orders[0], green]);
    },
    async 'load, change and save'(state) {
      await orm.move(orders[4], bob);
      state.orders[0][1] = bob;
    },
  };
  for (const [name, find] of Object.entries(orm.prepared)) {
    steps[`prepared statement, ${name}`] = async () => same(await find([bob, ada]), ['Bob', 'Ada']);
  }
  for (const [name, load] of Object.entries(orm.nested)) {
    steps[`nested load, ${name}`] = async () => {
      const lines = (await load([ada, cy])).flatMap(({ id, orders: own }) => [
        id,
        ...own.map((each) => `${id} ${each.id} ${sorted(each.tags.map((one) => one.id))}`),
      ]);
      const meant = [`${orders[0]} ${red},${blue}`, `${orders[3]} `, `${orders[4]} ${green}`];
      same(sorted(lines), sorted([ada, cy, ...meant.map((line) => `${ada} ${line}`)]));
    };
  }
  if (orm.saveKeyless) {
    // The ORM may throw, or may save the row. It must not insert a second one.
    steps['save of a row without its key'] = () => orm.saveKeyless().catch(() => {});
  }
  if (user.wrong) {
    steps['a wrong ID'] = async () => {
      for (const call of [() => orm.insert([{ id: user.wrong }]), () => orm.find(user.wrong)]) {
        const before = orm.queries();
        const error = await (async () => call())().catch((thrown) => thrown);
        same([/ must be /.test(error?.message), before > 0, orm.queries()], [true, true, before]);
      }
    };
  }
  return { start, steps };
}
