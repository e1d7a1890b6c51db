// An ID's whole life: made, stored, exposed, validated and found.
import type { PGlite } from '@electric-sql/pglite';
import { defineApiKey } from '@ids/apikey';
import { defineOpaqueId, type OpaqueId } from '@ids/opaque';
import { postgresFunctions, uuidColumn } from '@ids/sql';
import { defineTypeId, type InferId } from '@ids/typed';

/** Made here, and stored in 16 bytes. It tells when the user joined, so it needs no time column. */
export const userId = defineTypeId('user');
export type UserId = InferId<typeof userId>;
const userColumn = uuidColumn(userId);

const apiKeys = defineApiKey('shop');

export interface Order {
  /** Hides the serial key, which would tell how many orders there are. */
  id: `order_${string}`;
  owner: UserId;
  item: string;
}

const TABLES = `
  CREATE TABLE IF NOT EXISTS users (id uuid PRIMARY KEY, key_hash text UNIQUE NOT NULL);
  CREATE TABLE IF NOT EXISTS orders (
    id serial PRIMARY KEY,
    owner uuid NOT NULL REFERENCES users,
    item text NOT NULL
  )`;

export class OrderBook {
  readonly #db: PGlite;
  readonly #orderId: OpaqueId<'order'>;

  private constructor(db: PGlite, secret: string | undefined) {
    this.#db = db;
    this.#orderId = defineOpaqueId('order', { secret });
  }

  static async open(db: PGlite, secret: string | undefined): Promise<OrderBook> {
    const book = new OrderBook(db, secret);
    // With these, psql can take an ID from a log: WHERE owner = ids.typeid_to_uuid('user_…').
    await db.exec(postgresFunctions() + TABLES);
    return book;
  }

  /** The key is shown this once: only its hash is kept. */
  async join(): Promise<{ id: UserId; key: string }> {
    const id = userId.generate();
    const { key, hash } = apiKeys.generate();
    await this.#db.query('INSERT INTO users VALUES ($1, $2)', [userColumn.to(id), hash]);
    return { id, key };
  }

  async authenticate(key: unknown): Promise<UserId | undefined> {
    if (!apiKeys.is(key)) return undefined;
    const { rows } = await this.#db.query<{ id: string }>(
      'SELECT id FROM users WHERE key_hash = $1',
      [apiKeys.hash(key)],
    );
    return userColumn.from(rows.at(0)?.id);
  }

  async place(owner: UserId, item: string): Promise<Order> {
    const { rows } = await this.#db.query<{ id: number }>(
      'INSERT INTO orders (owner, item) VALUES ($1, $2) RETURNING id',
      [userColumn.to(owner), item],
    );
    return { id: this.#orderId.encode(rows[0].id), owner, item };
  }

  /** `id` is from a URL. An opaque ID is not access control, so the owner is checked too. */
  async find(owner: UserId, id: string): Promise<Order | undefined> {
    const key = this.#orderId.decode(id);
    if (key === null) return undefined;
    const { rows } = await this.#db.query<{ item: string }>(
      'SELECT item FROM orders WHERE id = $1 AND owner = $2',
      [key, userColumn.to(owner)],
    );
    return rows[0] && { id: this.#orderId.encode(key), owner, item: rows[0].item };
  }

  async joinedBetween(from: Date, to: Date): Promise<UserId[]> {
    const { rows } = await this.#db.query<{ id: string }>(
      'SELECT id FROM users WHERE id BETWEEN $1 AND $2 ORDER BY id',
      [userId.lowerBound(from), userId.upperBound(to)].map(userColumn.toDriver),
    );
    return rows.map(({ id }) => userColumn.fromDriver(id));
  }
}
