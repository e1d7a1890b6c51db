// What Drizzle 0.45 and Drizzle 1 share: all but how relations are declared and filtered.
import Sqlite from 'better-sqlite3';
import mysql from 'mysql2/promise';
import pg from 'pg';
import { nest } from './nest.mjs';

const DIALECTS = {
  postgres: ['pg', 'node-postgres', (address) => new pg.Pool(address)],
  mariadb: [
    'mysql',
    'mysql2',
    (address) => mysql.createPool({ ...address, supportBigNumbers: true }),
  ],
  sqlite: ['sqlite', 'better-sqlite3', ({ file }) => new Sqlite(file).defaultSafeIntegers()],
};

/** @param relate - Returns the options of `drizzle` for these tables, and the nested query. */
export async function openDrizzle(module, { database, address, type, keys }, relate) {
  const [dialect, driver, connect] = DIALECTS[database];
  const { between, eq, gt, inArray, sql } = await import(module);
  const core = await import(`${module}/${dialect}-core`);
  const { drizzle } = await import(`${module}/${driver}`);
  const table = core[`${dialect}Table`];
  const key = (name) =>
    keys[name].column
      ? core.customType({ ...keys[name].column, dataType: () => type })()
      : core.text();
  const primary = (name) => key(name).primaryKey().$defaultFn(keys[name].generate);
  const users = table('users', { id: primary('user'), name: core.text() });
  const orders = table('orders', { id: primary('order'), owner: key('user') });
  const tags = table('tags', { id: primary('tag'), name: core.text() });
  const links = table('order_tags', { order_id: key('order'), tag_id: key('tag') });
  const { options, load } = relate({ users, orders, tags, links });

  let queries = 0;
  const client = connect(address);
  const db = drizzle({ client, logger: { logQuery: () => queries++ }, ...options });
  const idsOf = async (query) => (await query).map(({ id }) => id);
  const findOrders = (where) => db.select().from(orders).where(where).orderBy(orders.id);
  const prepared = (parameter) => async (ids) => {
    const statement = db.select().from(users).where(eq(users.id, parameter)).prepare('find');
    const found = [];
    for (const id of ids) found.push((await statement.execute({ id }))[0]?.name);
    return found;
  };

  return {
    queries: () => queries,
    close: () => (client.end ?? client.close).call(client),
    async create(name) {
      const insert = db.insert(users).values({ name });
      return (await (insert.$returningId?.() ?? insert.returning()))[0].id;
    },
    insert: (rows) => db.insert(users).values(rows),
    find: async (id) => (await db.select().from(users).where(eq(users.id, id)))[0],
    findIn: (ids) => idsOf(findOrders(inArray(orders.id, ids))),
    findBetween: (from, to) => idsOf(findOrders(between(orders.id, from, to))),
    upsert(row) {
      const insert = db.insert(users).values(row);
      const change = { target: users.id, set: { name: row.name } };
      return insert.onDuplicateKeyUpdate?.(change) ?? insert.onConflictDoUpdate(change);
    },
    update: (id, name) => db.update(users).set({ name }).where(eq(users.id, id)),
    remove: (id) => db.delete(users).where(eq(users.id, id)),
    page: (after, count) => idsOf(findOrders(gt(orders.id, after)).limit(count)),
    names: () => db.select({ name: users.name }).from(users),
    async createWithOrders(user, ids) {
      await db.insert(users).values(user);
      await db.insert(orders).values(ids.map((id) => ({ id, owner: user.id })));
    },
    async setTags(id, tagIds) {
      await db.delete(links).where(eq(links.order_id, id));
      await db.insert(links).values(tagIds.map((tag_id) => ({ order_id: id, tag_id })));
    },
    async move(id, owner) {
      const [order] = await findOrders(eq(orders.id, id));
      await db
        .update(orders)
        .set({ ...order, owner })
        .where(eq(orders.id, order.id));
    },
    prepared: {
      placeholder: prepared(sql.placeholder('id')),
      param: prepared(sql.param(sql.placeholder('id'), users.id)),
    },
    nested: {
      with: async (ids) =>
        (await load(db, ids)).map(({ id, orders: own }) => ({
          id,
          orders: own.map((order) => ({ id: order.id, tags: order.links.map(({ tag }) => tag) })),
        })),
      async join(ids) {
        const rows = await db
          .select({ id: users.id, order: orders.id, tag: tags.id })
          .from(users)
          .leftJoin(orders, eq(orders.owner, users.id))
          .leftJoin(links, eq(links.order_id, orders.id))
          .leftJoin(tags, eq(tags.id, links.tag_id))
          .where(inArray(users.id, ids));
        return nest(rows);
      },
    },
  };
}

export const WITH = { orders: { with: { links: { with: { tag: true } } } } };
