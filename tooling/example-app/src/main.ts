// Signs a user up, then places and finds an order for each argument. ORDERS_SECRET hides their keys.
import { PGlite } from '@electric-sql/pglite';
import { OrderBook } from './order-book.js';

// In memory, unless ORDERS_DIR names a folder.
const db = new PGlite(process.env.ORDERS_DIR);
const book = await OrderBook.open(db, process.env.ORDERS_SECRET);
const { id, key } = await book.join();
console.log(`${key} is the key of ${await book.authenticate(key)}`);
for (const item of process.argv.slice(2)) {
  const order = await book.place(id, item);
  console.log(await book.find(id, order.id));
}
await db.close();
