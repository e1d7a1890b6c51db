import { sValidator } from '@hono/standard-validator';
import { and, eq, isNull } from 'drizzle-orm';
import { Hono } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import type { Database } from './database.js';
import type { AccountId, Ids } from './ids.js';
import { describeApi } from './openapi.js';
import { idParameter, MAX_BODY_SIZE, newOrder, rejectInvalid } from './requests.js';
import { accounts, keys, orders } from './schema.js';

type Env = { Variables: { account: AccountId } };

export function createApp(db: Database, ids: Ids): Hono<Env> {
  const { order: orderId, key: keyId, apiKey } = ids;
  const app = new Hono<Env>();
  const showOrder = ({ id, item }: typeof orders.$inferSelect): object => ({
    id: orderId.encode(id),
    item,
  });

  /** Creates an API key. This response is the only time that the key itself is shown. */
  async function issueKey(into: Database, account: AccountId): Promise<object> {
    const { key, hash, hint } = apiKey.generate();
    const [{ id }] = await into.insert(keys).values({ account, hash, hint }).returning();
    return { id: keyId.encode(id), account, key, hint };
  }

  app.use(bodyLimit({ maxSize: MAX_BODY_SIZE }));

  app.get('/openapi.json', (c) => c.json(describeApi(ids)));

  app.post('/accounts', async (c) => {
    const issued = await db.transaction(async (transaction) => {
      const [{ id }] = await transaction.insert(accounts).values({}).returning();
      return issueKey(transaction, id);
    });
    return c.json(issued, 201);
  });

  // Every route below needs a key. A mistyped key fails its checksum, so it costs no query.
  app.use(async (c, next) => {
    const key = /^Bearer (.*)$/i.exec(c.req.header('authorization') ?? '')?.[1];
    const [found] = apiKey.is(key)
      ? await db
          .select()
          .from(keys)
          .where(and(eq(keys.hash, apiKey.hash(key)), isNull(keys.revokedAt)))
      : [];
    if (!found)
      return c.json({ error: 'Expected a live API key' }, 401, { 'www-authenticate': 'Bearer' });
    c.set('account', found.account);
    return next();
  });

  app.post('/keys', async (c) => c.json(await issueKey(db, c.var.account), 201));

  app.get('/keys', async (c) => {
    const isLive = and(eq(keys.account, c.var.account), isNull(keys.revokedAt));
    const rows = await db.select().from(keys).where(isLive).orderBy(keys.id);
    return c.json(rows.map(({ id, hint }) => ({ id: keyId.encode(id), hint })));
  });

  // An opaque ID is not access control, so each query checks the account too.
  app.delete('/keys/:id', sValidator('param', idParameter(keyId), rejectInvalid), async (c) => {
    const isOwn = and(eq(keys.id, c.req.valid('param').id), eq(keys.account, c.var.account));
    const revoked = await db.update(keys).set({ revokedAt: new Date() }).where(isOwn).returning();
    return revoked.length > 0 ? c.body(null, 204) : c.notFound();
  });

  app.post('/orders', sValidator('json', newOrder, rejectInvalid), async (c) => {
    const values = { account: c.var.account, item: c.req.valid('json').item };
    return c.json(showOrder((await db.insert(orders).values(values).returning())[0]), 201);
  });

  app.get('/orders/:id', sValidator('param', idParameter(orderId), rejectInvalid), async (c) => {
    const isOwn = and(eq(orders.id, c.req.valid('param').id), eq(orders.account, c.var.account));
    const [order] = await db.select().from(orders).where(isOwn);
    return order ? c.json(showOrder(order)) : c.notFound();
  });

  return app;
}
