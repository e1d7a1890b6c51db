import { sValidator } from '@hono/standard-validator';
import type { InferId } from '@ids/typed';
import { and, eq, isNull } from 'drizzle-orm';
import { Hono } from 'hono';
import * as v from 'valibot';
import { accounts, type Database, keys, orders } from './database.js';
import { type accountId, apiKey, type PublicIds } from './ids.js';
import { describeApi } from './openapi.js';

type AccountId = InferId<typeof accountId>;
type Env = { Variables: { account: AccountId } };

/** PostgreSQL's text holds no NUL. */
const newOrder = v.object({ item: v.pipe(v.string(), v.regex(/^[^\0]{1,200}$/)) });

/** The parameter `id`, as its integer key. A bad ID is a 400. */
function idParameter(
  id: PublicIds[keyof PublicIds],
): v.GenericSchema<{ id: string }, { id: number }> {
  const isId = v.check((text: string) => id.is(text), 'Expected an ID');
  return v.object({
    id: v.pipe(
      v.string(),
      isId,
      v.transform((text) => id.decodeOrThrow(text)),
    ),
  });
}

export function createApp(db: Database, ids: PublicIds): Hono<Env> {
  const { orderId, keyId } = ids;
  const app = new Hono<Env>();
  const showOrder = ({ id, item }: typeof orders.$inferSelect): object => ({
    id: orderId.encode(id),
    item,
  });

  /** The key itself is shown this once. */
  async function issueKey(account: AccountId): Promise<object> {
    const { key, hash, hint } = apiKey.generate();
    const [{ id }] = await db.insert(keys).values({ account, hash, hint }).returning();
    return { id: keyId.encode(id), account, key, hint };
  }

  app.get('/openapi.json', (c) => c.json(describeApi(ids)));

  app.post('/accounts', async (c) => {
    const [{ id }] = await db.insert(accounts).values({}).returning();
    return c.json(await issueKey(id), 201);
  });

  // Every route below needs a key. A mistyped one is turned away with no query.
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

  app.post('/keys', async (c) => c.json(await issueKey(c.var.account), 201));

  app.get('/keys', async (c) => {
    const isLive = and(eq(keys.account, c.var.account), isNull(keys.revokedAt));
    const rows = await db.select().from(keys).where(isLive).orderBy(keys.id);
    return c.json(rows.map(({ id, hint }) => ({ id: keyId.encode(id), hint })));
  });

  // An opaque ID is not access control, so each query checks the account too.
  app.delete('/keys/:id', sValidator('param', idParameter(keyId)), async (c) => {
    const isOwn = and(eq(keys.id, c.req.valid('param').id), eq(keys.account, c.var.account));
    const revoked = await db.update(keys).set({ revokedAt: new Date() }).where(isOwn).returning();
    return revoked.length > 0 ? c.body(null, 204) : c.notFound();
  });

  app.post('/orders', sValidator('json', newOrder), async (c) => {
    const values = { account: c.var.account, item: c.req.valid('json').item };
    return c.json(showOrder((await db.insert(orders).values(values).returning())[0]), 201);
  });

  app.get('/orders/:id', sValidator('param', idParameter(orderId)), async (c) => {
    const isOwn = and(eq(orders.id, c.req.valid('param').id), eq(orders.account, c.var.account));
    const [order] = await db.select().from(orders).where(isOwn);
    return order ? c.json(showOrder(order)) : c.notFound();
  });

  return app;
}
