// Prisma has no hook for a column's type, so the program converts each ID as it goes in and out.
import { PrismaBetterSqlite3 } from '@prisma/adapter-better-sqlite3';
import { PrismaMariaDb } from '@prisma/adapter-mariadb';
import { PrismaPg } from '@prisma/adapter-pg';

const ADAPTERS = {
  postgres: (address) => new PrismaPg(address),
  mariadb: (address) => new PrismaMariaDb(address),
  sqlite: ({ file }) => new PrismaBetterSqlite3({ url: `file:${file}` }),
};

export async function open({ database, address, kind, keys }) {
  const { PrismaClient } = await import(`../clients/${database}-${kind}/index.js`);
  const prisma = new PrismaClient({
    adapter: ADAPTERS[database](address),
    log: [{ emit: 'event', level: 'query' }],
  });
  let queries = 0;
  prisma.$on('query', () => queries++);
  const same = (id) => id;
  const [user, order, tag] = [keys.user, keys.order, keys.tag].map(({ column = {} }) => ({
    to: column.toDriver ?? column.encode ?? same,
    from: column.fromDriver ?? column.decode ?? same,
  }));
  const idsOf = async (options) =>
    (await prisma.orders.findMany(options)).map(({ id }) => order.from(id));
  const toRow = (row) => ({ ...row, id: user.to(row.id) });
  const load = (relationLoadStrategy) => async (ids) => {
    const found = await prisma.users.findMany({
      where: { id: { in: ids.map(user.to) } },
      include: { orders: { include: { links: { include: { tag: true } } } } },
      relationLoadStrategy,
    });
    return found.map(({ id, orders }) => ({
      id: user.from(id),
      orders: orders.map((each) => ({
        id: order.from(each.id),
        tags: each.links.map((link) => ({ id: tag.from(link.tag.id) })),
      })),
    }));
  };

  return {
    queries: () => queries,
    close: () => prisma.$disconnect(),
    create: async (name) =>
      user.from(
        (await prisma.users.create({ data: toRow({ id: keys.user.generate(), name }) })).id,
      ),
    insert: (rows) => prisma.users.createMany({ data: rows.map(toRow) }),
    async find(id) {
      const row = await prisma.users.findUnique({ where: toRow({ id }) });
      return row && { ...row, id: user.from(row.id) };
    },
    findIn: (ids) => idsOf({ where: { id: { in: ids.map(order.to) } } }),
    findBetween: (from, to) => idsOf({ where: { id: { gte: order.to(from), lte: order.to(to) } } }),
    upsert: ({ id, name }) =>
      prisma.users.upsert({ where: toRow({ id }), create: toRow({ id, name }), update: { name } }),
    update: (id, name) => prisma.users.update({ where: toRow({ id }), data: { name } }),
    remove: (id) => prisma.users.delete({ where: toRow({ id }) }),
    page: (after, take) =>
      idsOf({ cursor: { id: order.to(after) }, skip: 1, take, orderBy: { id: 'asc' } }),
    names: () => prisma.users.findMany({ select: { name: true } }),
    createWithOrders: (row, ids) =>
      prisma.users.create({
        data: { ...toRow(row), orders: { create: ids.map((id) => ({ id: order.to(id) })) } },
      }),
    setTags(id, tagIds) {
      const create = tagIds.map((each) => ({ tag: { connect: { id: tag.to(each) } } }));
      return prisma.orders.update({
        where: { id: order.to(id) },
        data: { links: { deleteMany: {}, create } },
      });
    },
    async move(id, owner) {
      const row = await prisma.orders.findUniqueOrThrow({ where: { id: order.to(id) } });
      await prisma.orders.update({
        where: { id: row.id },
        data: { ...row, owner: user.to(owner) },
      });
    },
    prepared: {
      async raw(ids) {
        const find = (id) => prisma.$queryRaw`SELECT name FROM users WHERE id = ${user.to(id)}`;
        return (await Promise.all(ids.map(find))).map((rows) => rows[0]?.name);
      },
    },
    // Prisma joins on neither SQLite nor MariaDB.
    nested:
      database === 'postgres' ? { join: load('join'), query: load('query') } : { query: load() },
  };
}
