// `@ids/lease/mysql`, for MySQL and MariaDB. Text is sent and received as hex, so that no character
// set, collation, SQL mode or driver option can change it.
import { checkFunction, checkInteger, toUtf8 } from '@ids/core/format';
import type { LeaseStore, StoreWarning } from './contract.js';
import { quoteParts, readOptions, type TableOptions, toTableParts } from './options.js';
import { toNumber, toStoredSlot, toText, unsupported } from './replies.js';
import { batched, mysqlWarnings, OPEN_TRANSACTION, unchecked } from './sql-warnings.js';
import { codeOf, type ErrorCodes, noKey, runOnTable } from './table.js';

/** A pool of `mysql2` or of `mysql2/promise`, with autocommit on. */
export interface MysqlPool {
  query(options: { sql: string }): unknown;
}

const CODES: ErrorCodes = {
  missingTable: 'ER_NO_SUCH_TABLE',
  createdMeanwhile: ['ER_TABLE_EXISTS_ERROR'],
  conflict: ['ER_LOCK_DEADLOCK', 'ER_CHECKREAD'],
};

/**
 * The time in Unix milliseconds. `UNIX_TIMESTAMP(NOW())` is off by an hour once a year in a zone
 * with daylight saving time.
 */
const NOW = "(TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(6)) DIV 1000)";

const SHOW_VARIABLES = `SHOW GLOBAL VARIABLES
  WHERE Variable_name IN ('innodb_flush_log_at_trx_commit', 'log_bin', 'sync_binlog')`;

/** Reads the bit of a reply's `serverStatus` that says that the connection is inside a transaction. */
function isInTransaction(reply: unknown): boolean {
  return ((reply as { serverStatus: number }).serverStatus & 1) === 1;
}

function literal(text: string): string {
  return `X'${Array.from(toUtf8(text), (byte) => byte.toString(16).padStart(2, '0')).join('')}'`;
}

function integer(value: number): number {
  return checkInteger(value, 'a slot or a TTL', -1, Number.MAX_SAFE_INTEGER);
}

function fromHex(hex: unknown): string {
  return decodeURIComponent(toText(hex).replace(/../g, '%$&'));
}

/**
 * Returns the SQL that creates the lease table, for an owner to run if the app's user lacks the
 * privilege. `expires_at` is in Unix milliseconds.
 *
 * @throws {IdError} `INVALID_OPTION`.
 */
export function createTableSql(table?: string): string {
  return `CREATE TABLE IF NOT EXISTS ${quoteParts(toTableParts(table), '`')} (
  namespace VARBINARY(768) NOT NULL,
  slot BIGINT NOT NULL,
  record BLOB NOT NULL,
  expires_at BIGINT NOT NULL,
  PRIMARY KEY (namespace, slot)
) ENGINE = InnoDB ROW_FORMAT = DYNAMIC`;
}

/**
 * Stores leases in a MySQL table, which it creates if it is missing. You must close the pool
 * yourself.
 *
 * @throws {IdError} `INVALID_OPTION`.
 */
export function mysqlStore(pool: MysqlPool, options: TableOptions = {}): LeaseStore {
  checkFunction(pool?.query, 'pool.query');
  const driver = ((pool as { promise?(): unknown }).promise?.() ?? pool) as {
    query(options: object): Promise<[unknown]>;
  };
  const { table } = readOptions(options, 'table');
  const parts = toTableParts(table);
  const quoted = quoteParts(parts, '`');
  let isChecked = false;
  let hasWrittenInTransaction = false;

  async function query(sql: string): Promise<unknown> {
    const reply = await driver.query({ sql, rowsAsArray: true, nestTables: false });
    if (!Array.isArray(reply)) throw unsupported('a pool of mysql2');
    return reply[0];
  }
  const run = (sql: string): Promise<unknown> =>
    runOnTable(
      () => query(sql),
      () => query(createTableSql(table)),
      CODES,
    );

  /** Checks that the table has its key and that autocommit is on, and returns the server's time. */
  async function check(): Promise<number> {
    const [[now, autocommit]] = (await run(
      `SELECT ${NOW}, @@autocommit, (SELECT 1 FROM ${quoted} LIMIT 1)`,
    )) as unknown[][];
    if (toNumber(autocommit) !== 1) throw new Error('autocommit is off, so no grant would last');
    const indexes = new Map<string, string[]>();
    for (const [, isRepeatable, name, , column] of (await run(
      `SHOW INDEX FROM ${quoted}`,
    )) as unknown[][]) {
      if (toNumber(isRepeatable) === 0)
        indexes.set(`${name}`, [...(indexes.get(`${name}`) ?? []), `${column}`]);
    }
    if (![...indexes.values()].some((columns) => columns.sort().join() === 'namespace,slot'))
      throw noKey(quoted);
    isChecked = true;
    return toNumber(now);
  }

  async function readWarnings(): Promise<StoreWarning[]> {
    const replies = await Promise.all([query(SHOW_VARIABLES), run(`SHOW CREATE TABLE ${quoted}`)]);
    const [variables, [[, definition]]] = replies as unknown[][][];
    const byName = Object.fromEntries(variables.map((row) => row.map(String)));
    return mysqlWarnings(byName, toText(definition));
  }

  return {
    async read(namespace, from, to) {
      const rows = (await run(`SELECT slot, HEX(record), expires_at <= ${NOW} FROM ${quoted}
        WHERE namespace = ${literal(namespace)} AND slot BETWEEN ${integer(from)} AND ${integer(to)}`)) as unknown[][];
      return rows.map(([slot, record, expired]) => toStoredSlot(slot, fromHex(record), expired));
    },
    async swap(namespace, slot, expected, record, ttlMs) {
      if (!isChecked) await check();
      const values = `record = ${literal(record)}, expires_at = ${NOW} + ${integer(ttlMs)}`;
      const key = [`namespace = ${literal(namespace)}`, `slot = ${integer(slot)}`];
      const sql =
        expected === null
          ? `INSERT INTO ${quoted} SET ${key.join(', ')}, ${values}`
          : `UPDATE ${quoted} SET ${values} WHERE ${key.join(' AND ')} AND record = ${literal(expected)}`;
      try {
        const reply = (await run(sql)) as { affectedRows: number };
        hasWrittenInTransaction ||= isInTransaction(reply);
        return toNumber(reply.affectedRows) === 1;
      } catch (error) {
        if (codeOf(error) === 'ER_DUP_ENTRY') return false;
        throw error;
      }
    },
    leaseStatus: batched(async () => {
      // Creating the table would commit an open transaction, so that is looked for first.
      if (isInTransaction(await query('DO 0')))
        return {
          now: toNumber(((await query(`SELECT ${NOW}`)) as unknown[][])[0][0]),
          warnings: [OPEN_TRANSACTION],
        };
      const now = await check();
      return {
        now,
        warnings: await readWarnings().catch(unchecked('data-loss', "the server's settings")),
      };
    }),
    leaseWarnings: async () => (hasWrittenInTransaction ? [OPEN_TRANSACTION] : []),
  };
}
