import { DataTypes, Op, Sequelize } from 'sequelize';
import { idKey } from './sequelize-recipe.js';

export function open({ address, keys }) {
  let queries = 0;
  const db = new Sequelize({
    dialect: 'postgres',
    ...address,
    username: address.user,
    logging: () => queries++,
    define: { timestamps: false },
  });
  const id = (name) =>
    keys[name].format
      ? idKey(keys[name].format)
      : { type: DataTypes.TEXT, primaryKey: true, defaultValue: keys[name].generate };
  const User = db.define('user', { id: id('user'), name: DataTypes.STRING });
  const Order = db.define('order', { id: id('order') });
  const Tag = db.define('tag', { id: id('tag'), name: DataTypes.STRING });
  User.hasMany(Order, { foreignKey: 'owner' });
  Order.belongsToMany(Tag, { through: 'order_tags', foreignKey: 'order_id', otherKey: 'tag_id' });
  const idsOf = async (options) => (await Order.findAll(options)).map((row) => row.id);
  const load = (separate) => (ids) =>
    User.findAll({ where: { id: ids }, include: { model: Order, separate, include: Tag } });
  const checked = keys.user.column?.to ?? String;

  return {
    queries: () => queries,
    close: () => db.close(),
    create: async (name) => (await User.create({ name })).id,
    insert: (rows) => User.bulkCreate(rows),
    find: (id) => User.findByPk(checked(id)),
    findIn: (ids) => idsOf({ where: { id: ids } }),
    findBetween: (from, to) => idsOf({ where: { id: { [Op.between]: [from, to] } } }),
    upsert: (row) => User.upsert(row),
    update: (id, name) => User.update({ name }, { where: { id } }),
    remove: (id) => User.destroy({ where: { id } }),
    page: (after, limit) =>
      idsOf({ where: { id: { [Op.gt]: after } }, include: Tag, order: ['id'], limit }),
    names: () => User.findAll({ attributes: ['name'] }),
    saveKeyless: async () => (await User.findOne({ attributes: ['name'] })).save(),
    createWithOrders: (user, ids) =>
      User.create({ ...user, orders: ids.map((id) => ({ id })) }, { include: Order }),
    setTags: async (id, tagIds) => (await Order.findByPk(id)).setTags(tagIds),
    move: async (id, owner) => (await Order.findByPk(id)).set({ owner }).save(),
    prepared: {
      async bind(ids) {
        const find = (id) =>
          db.query('SELECT name FROM users WHERE id = $1', { bind: [id], plain: true });
        return (await Promise.all(ids.map(find))).map((row) => row?.name);
      },
    },
    nested: { join: load(false), separate: load(true) },
  };
}
