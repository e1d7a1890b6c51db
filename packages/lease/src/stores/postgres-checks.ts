// Finds risks of duplicate IDs on a PostgreSQL server. No query needs a privilege.
import type { StoreWarning } from './contract.js';
import { toNumber, toText } from './replies.js';
import { losesWrites, OPEN_TRANSACTION, unchecked } from './sql-warnings.js';

/** Runs a query that returns one JSON array, and returns the array. */
export type Ask = (text: string, values: unknown[]) => Promise<unknown[]>;

/** Neon runs with `fsync` off, because its storage servers make each commit durable. */
const IS_UNSYNCED = `SELECT json_build_array(current_setting('fsync') = 'off'
  AND coalesce(current_setting('neon.timeline_id', true), '') = '')::text`;

/** Backup tools and logical subscribers do not count as standbys. */
const HAS_ASYNC_STANDBY = `SELECT json_build_array(current_setting('synchronous_standby_names') = ''
  AND EXISTS (SELECT FROM pg_catalog.pg_stat_replication sender
    WHERE sender.application_name NOT IN ('pg_basebackup', 'pg_receivewal', 'barman_streaming_backup', 'barman_receive_wal')
    AND NOT EXISTS (SELECT FROM pg_catalog.pg_replication_slots
      WHERE active_pid = sender.pid AND slot_type = 'logical')))::text`;

/** Returns the time, this transaction's ID, the table's persistence if it exists, and its namesakes. */
const STATUS = `SELECT json_build_array(
  floor(extract(epoch FROM clock_timestamp()) * 1000)::bigint, txid_current()::text,
  (SELECT relpersistence::text FROM pg_catalog.pg_class WHERE oid = to_regclass($1::text)),
  (SELECT string_agg(relnamespace::regnamespace::text, ', ' ORDER BY oid) FROM pg_catalog.pg_class
    WHERE relname = $2::text AND relkind IN ('r', 'p') AND oid IS DISTINCT FROM to_regclass($1::text)))::text`;

/**
 * A statement cannot tell whether it runs inside `BEGIN`, but the next one can ask whether it has
 * committed.
 */
const ARE_COMMITTED = `SELECT json_build_array(bool_and(txid_status(id::bigint) IS NOT DISTINCT FROM 'committed'))::text
  FROM unnest(string_to_array($1::text, ',')) id`;

const UNSYNCED = /* @__PURE__ */ losesWrites('fsync is off', 'set it to on');
const ASYNC_STANDBY: StoreWarning = {
  risk: 'failover',
  message:
    'this server has a standby and synchronous_standby_names is empty, so a failover can lose a confirmed write: set it to the standbys that may be promoted',
};

export class PostgresChecks {
  readonly #ask: Ask;
  readonly #quoted: string;
  /** The table's name, or '' if it has a schema. Only a bare name can mean two tables. */
  readonly #bareName: string;
  /** The transaction IDs of the writes that have not been checked yet. */
  readonly newWrites = new Set<string>();
  #hasWrittenInTransaction = false;

  constructor(ask: Ask, parts: string[], quoted: string) {
    this.#ask = ask;
    this.#quoted = quoted;
    this.#bareName = parts.length === 1 ? parts[0] : '';
  }

  /** It writes nothing and creates no table, so a claim that fails on its warnings leaves no trace. */
  async status(): Promise<{ now: number; warnings: StoreWarning[]; hasTable: boolean }> {
    const quoted = this.#quoted;
    const [now, transaction, persistence, others] = await this.#ask(STATUS, [
      quoted,
      this.#bareName,
    ]);
    const warnings = (await this.areCommitted([toText(transaction)])) ? [] : [OPEN_TRANSACTION];
    warnings.push(
      ...(await this.warnIf(IS_UNSYNCED, UNSYNCED).catch(unchecked('data-loss', 'fsync'))),
      ...(await this.warnIf(HAS_ASYNC_STANDBY, ASYNC_STANDBY).catch(
        unchecked('failover', "the server's standbys"),
      )),
    );
    if (others) {
      const message = `the schema ${others} has another table ${quoted}, and holders of the two would share machine IDs: choose one with { table: 'schema.name' }`;
      warnings.push({ risk: 'second-table', message });
    }
    if (persistence && persistence !== 'p')
      warnings.push(losesWrites(`${quoted} is not logged`, 'use ALTER TABLE … SET LOGGED'));
    return { now: toNumber(now), warnings, hasTable: persistence !== null };
  }

  /** One connection of a pool may be inside a transaction, so each write is checked too. */
  async afterWrites(): Promise<StoreWarning[]> {
    const transactions = [...this.newWrites];
    if (transactions.length > 0 && !(await this.areCommitted(transactions)))
      this.#hasWrittenInTransaction = true;
    for (const each of transactions) this.newWrites.delete(each);
    return this.#hasWrittenInTransaction ? [OPEN_TRANSACTION] : [];
  }

  private async warnIf(condition: string, warning: StoreWarning): Promise<StoreWarning[]> {
    return (await this.#ask(condition, []))[0] ? [warning] : [];
  }

  private async areCommitted(transactions: string[]): Promise<boolean> {
    return (await this.#ask(ARE_COMMITTED, [transactions.join()]))[0] === true;
  }
}
