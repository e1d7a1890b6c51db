import { EntitySchema, MikroORM, wrap } from '@mikro-orm/postgresql';
import { IdType } from './mikro-orm-recipe.js';

export async function open({ address, keys }) {
  const id = (name) => ({
    type: keys[name].format ? new IdType(keys[name].format) : 'text',
    primary: true,
    onCreate: (row) => row.id ?? keys[name].generate(),
  });
  const name = { type: 'string', nullable: true };
  const User = new EntitySchema({
    name: 'User',
    tableName: 'users',
    properties: {
      id: id('user'),
      name,
      orders: { kind: '1:m', entity: () => Order, mappedBy: 'owner' },
    },
  });
  const Tag = new EntitySchema({
    name: 'Tag',
    tableName: 'tags',
    properties: { id: id('tag'), name },
  });
  const Order = new EntitySchema({
    name: 'Order',
    tableName: 'orders',
    properties: {
      id: id('order'),
      owner: { kind: 'm:1', entity: () => User, fieldName: 'owner', nullable: true },
      tags: {
        kind: 'm:n',
        entity: () => Tag,
        pivotTable: 'order_tags',
        joinColumn: 'order_id',
        inverseJoinColumn: 'tag_id',
      },
    },
  });
  let queries = 0;
  const orm = await MikroORM.init({
    entities: [User, Order, Tag],
    host: address.host,
    user: address.user,
    dbName: address.database,
    onQuery(sql) {
      queries++;
      return sql;
    },
  });
  const fork = () => orm.em.fork();
  async function flushed(change) {
    const em = fork();
    const result = await change(em);
    await em.flush();
    return result;
  }
  const idsOf = (rows) => rows.map((row) => row.id);
  const load = (strategy) => async (ids) =>
    (await fork().find(User, { id: ids }, { populate: ['orders.tags'], strategy })).map((user) =>
      wrap(user).toObject(),
    );

  return {
    queries: () => queries,
    close: () => orm.close(),
    create: async (name) => (await flushed((em) => em.create(User, { name }))).id,
    insert: (rows) => fork().insertMany(User, rows),
    find: (id) => fork().findOne(User, id),
    findIn: (ids) =>
      fork()
        .find(Order, { id: { $in: ids } })
        .then(idsOf),
    findBetween: (from, to) =>
      fork()
        .find(Order, { id: { $gte: from, $lte: to } })
        .then(idsOf),
    upsert: (row) => fork().upsert(User, row),
    update: (id, name) => fork().nativeUpdate(User, { id }, { name }),
    remove: (id) => flushed((em) => em.remove(em.getReference(User, id))),
    async page(id, first) {
      const options = { first, after: { id }, orderBy: { id: 'asc' } };
      return idsOf((await fork().findByCursor(Order, options)).items);
    },
    names: () => fork().findAll(User, { fields: ['name'] }),
    createWithOrders: (user, ids) =>
      flushed((em) =>
        em.create(User, { ...user, orders: ids.map((id) => em.create(Order, { id })) }),
      ),
    setTags: (id, tagIds) =>
      flushed(async (em) => {
        const order = await em.findOneOrFail(Order, id, { populate: ['tags'] });
        order.tags.set(await em.find(Tag, tagIds));
      }),
    move: (id, owner) =>
      flushed(async (em) => em.assign(await em.findOneOrFail(Order, id), { owner })),
    prepared: {
      async raw(ids) {
        const find = (id) => fork().execute('SELECT name FROM users WHERE id = ?', [id]);
        return (await Promise.all(ids.map(find))).map((rows) => rows[0]?.name);
      },
    },
    nested: { joined: load('joined'), 'select-in': load('select-in'), balanced: load('balanced') },
  };
}
