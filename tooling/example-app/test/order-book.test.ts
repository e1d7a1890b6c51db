import { execFileSync } from 'node:child_process';
import { PGlite } from '@electric-sql/pglite';
import { expect, it, vi } from 'vitest';
import { OrderBook } from '../src/order-book.js';

const SECRET = 'correct horse battery staple 0123456789';

it('makes, stores, exposes, validates and finds IDs', async () => {
  const db = new PGlite();
  const book = await OrderBook.open(db, SECRET);
  const start = Date.UTC(2030, 0);
  const users = [];
  for (const offset of [0, 1, 1, 2]) {
    vi.spyOn(Date, 'now').mockReturnValue(start + offset);
    users.push(await book.join());
  }
  const [ada, bob, eve] = users;
  expect(await book.joinedBetween(new Date(start + 1), new Date(start + 1))).toEqual([
    bob.id,
    eve.id,
  ]);
  expect(
    await Promise.all([ada.key, 'shop_guess', null].map((key) => book.authenticate(key))),
  ).toEqual([ada.id, undefined, undefined]);

  const order = await book.place(ada.id, 'teapot');
  expect(order.id).toBe('order_3c8pvmj3khh2hr57mfsj8f4tgp');
  expect([
    await book.find(ada.id, order.id),
    await book.find(eve.id, order.id),
    await book.find(ada.id, '1'),
  ]).toEqual([order, undefined, undefined]);
  await expect(book.place(order.id, 'kettle')).rejects.toMatchObject({ code: 'INVALID_ID' });
  expect(
    (await db.query(`SELECT item FROM orders WHERE owner = ids.typeid_to_uuid('${ada.id}')`)).rows,
  ).toEqual([{ item: 'teapot' }]);
  await db.close();
});

it('runs as built', () => {
  const env = { ...process.env, ORDERS_SECRET: SECRET };
  const output = execFileSync(process.execPath, ['dist/main.js', 'teapot'], {
    encoding: 'utf8',
    env,
  });
  expect(output).toMatch(/shop_\w{36} is the key of user_\w{26}[\s\S]*order_\w{26}[\s\S]*teapot/);
});
