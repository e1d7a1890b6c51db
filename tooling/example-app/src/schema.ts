// The definitions of the tables. After a change, run `npm run migration` to write the SQL.
import { type DrizzleTypes, textColumn } from '@ids/sql';
import { customType, index, pgTable, serial, text, timestamp } from 'drizzle-orm/pg-core';
import { plainIds } from './ids.js';

const accountId = customType<DrizzleTypes<typeof plainIds.account>>(
  textColumn(plainIds.account, { dataType: 'text COLLATE "C"' }),
);

export const accounts = pgTable('accounts', {
  id: accountId().primaryKey().$defaultFn(plainIds.account.generate),
});

export const keys = pgTable(
  'api_keys',
  {
    id: serial().primaryKey(),
    account: accountId()
      .notNull()
      .references(() => accounts.id),
    hash: text().notNull().unique(),
    hint: text().notNull(),
    revokedAt: timestamp('revoked_at', { withTimezone: true }),
  },
  (table) => [index().on(table.account)],
);

export const orders = pgTable('orders', {
  id: serial().primaryKey(),
  account: accountId()
    .notNull()
    .references(() => accounts.id),
  item: text().notNull(),
});
