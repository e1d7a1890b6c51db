// Places an order for each argument, then lists the last hour's orders and events.
import { PGlite } from '@electric-sql/pglite';
import { OrderBook } from './order-book.js';

const HOUR_MS = 3_600_000;

// In memory, unless ORDERS_DIR names a folder. PGlite is one process, so one machine ID will do.
const db = new PGlite(process.env.ORDERS_DIR);
const book = await OrderBook.open(db, 0);
for (const item of process.argv.slice(2))
  await book.record(await book.place(item), `ordered ${item}`);

const [from, to] = [new Date(Date.now() - HOUR_MS), new Date()];
console.table(await book.ordersBetween(from, to));
console.table(await book.eventsBetween(from, to));
await db.close();
