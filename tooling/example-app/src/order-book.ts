import type { PGlite } from '@electric-sql/pglite';
import * as snowflakes from '@ids/snowflake';
import { defineId, type InferId } from '@ids/typed';
import * as ulids from '@ids/ulid';

/** What the outside world sees. The database keeps only the ULID, in 16 bytes. */
export const orderId = defineId('order', {
  format: { generate: ulids.ulid, isValid: ulids.isValid },
});
export type OrderId = InferId<typeof orderId>;

export interface Order {
  id: OrderId;
  item: string;
  placedAt: Date;
}

export interface OrderEvent {
  /** A Snowflake, as text: a JavaScript number would round it. */
  id: string;
  what: string;
}

const SCHEMA = `
  CREATE TABLE IF NOT EXISTS orders (id uuid PRIMARY KEY, item text NOT NULL);
  CREATE TABLE IF NOT EXISTS events (
    id bigint PRIMARY KEY,
    order_id uuid NOT NULL REFERENCES orders,
    what text NOT NULL
  )`;

function toColumn(id: OrderId): string {
  const parts = orderId.parse(id);
  if (!parts) throw new TypeError(`not an order's ID: ${id}`);
  return ulids.ulidToUUID(parts.id);
}

function toOrder({ id, item }: { id: string; item: string }): Order {
  const ulid = ulids.uuidToULID(id);
  return { id: `order_${ulid}`, item, placedAt: new Date(ulids.decodeTime(ulid)) };
}

/** Orders and what happens to them. No table has a time column: the keys hold the time. */
export class OrderBook {
  readonly #db: PGlite;
  readonly #nextUlid: () => string;
  readonly #eventIds: snowflakes.SnowflakeGenerator;

  private constructor(db: PGlite, machineId: number, now?: () => number) {
    this.#db = db;
    this.#nextUlid = ulids.monotonicFactory({ now });
    this.#eventIds = snowflakes.createGenerator({ machineId, now });
  }

  static async open(db: PGlite, machineId: number, now?: () => number): Promise<OrderBook> {
    await db.exec(SCHEMA);
    return new OrderBook(db, machineId, now);
  }

  async place(item: string): Promise<OrderId> {
    const id: OrderId = `order_${this.#nextUlid()}`;
    await this.#db.query('INSERT INTO orders VALUES ($1, $2)', [toColumn(id), item]);
    return id;
  }

  async record(order: OrderId, what: string): Promise<string> {
    const key = toColumn(order);
    const id = this.#eventIds.nextIdString();
    await this.#db.query('INSERT INTO events VALUES ($1, $2, $3)', [id, key, what]);
    return id;
  }

  async ordersBetween(from: Date, to: Date): Promise<Order[]> {
    const { rows } = await this.#db.query<{ id: string; item: string }>(
      'SELECT id, item FROM orders WHERE id BETWEEN $1 AND $2 ORDER BY id',
      [ulids.lowerBound(from), ulids.upperBound(to)].map(ulids.ulidToUUID),
    );
    return rows.map(toOrder);
  }

  async eventsBetween(from: Date, to: Date): Promise<OrderEvent[]> {
    const { rows } = await this.#db.query<OrderEvent>(
      'SELECT id::text, what FROM events WHERE id BETWEEN $1 AND $2 ORDER BY events.id',
      [snowflakes.lowerBound(from), snowflakes.upperBound(to)].map(String),
    );
    return rows;
  }
}
