import { execFileSync } from 'node:child_process';
import { PGlite } from '@electric-sql/pglite';
import { expect, it } from 'vitest';
import { OrderBook } from '../src/order-book.js';

it('reads IDs back whole, and finds a time range by its bounds', async () => {
  const start = Date.UTC(2030, 0);
  let time = start;
  const db = new PGlite();
  const book = await OrderBook.open(db, 1023, () => time);
  const orders = [];
  const events = [];
  for (const offset of [0, 1, 1, 2, 3, 3, 4]) {
    time = start + offset;
    const id = await book.place(`item ${offset}`);
    orders.push({ id, item: `item ${offset}`, placedAt: new Date(time) });
    events.push({ id: await book.record(id, 'paid'), what: 'paid' });
  }
  const range = [new Date(start + 1), new Date(start + 3)];
  expect(await book.ordersBetween(...range)).toEqual(orders.slice(1, -1));
  expect(await book.eventsBetween(...range)).toEqual(events.slice(1, -1));
  expect(Number(events[0].id)).toBeGreaterThan(Number.MAX_SAFE_INTEGER);
  await expect(book.record(orders[0].id.replace('order', 'user'), 'paid')).rejects.toThrow(
    "not an order's ID",
  );
  await db.close();
});

it('runs as built', () => {
  const output = execFileSync(process.execPath, ['dist/main.js', 'teapot'], { encoding: 'utf8' });
  expect(output).toMatch(/order_[0-9A-Z]{26}.*teapot[\s\S]*\d{18}.*ordered teapot/);
});
