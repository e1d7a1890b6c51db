// Finds risks of duplicate IDs in a SQL server's settings.

export const OPEN_TRANSACTION =
  'a lease was written inside an open transaction, whose rollback would undo the grant: give the store a pool of its own';

/**
 * Runs at most one check at a time, so that many concurrent claims do not flood the pool. A call
 * that arrives during a check returns the previous findings. So does a call whose check fails,
 * because leases must still work on a host that hides its settings.
 */
export function oneAtATime(check: () => Promise<string[]>): () => Promise<string[]> {
  let findings: string[] = [];
  let isChecking = false;
  return async () => {
    if (isChecking) return findings;
    isChecking = true;
    findings = await check().catch(() => findings);
    isChecking = false;
    return findings;
  };
}

function losesWrites(setting: string, fix: string): string {
  return `${setting}, so a crash can lose a confirmed write: ${fix}`;
}

export interface PostgresSettings {
  synchronousCommit: string;
  fsync: string;
  /** The value of `synchronous_standby_names`. */
  standbyNames: string;
  hasStandby: boolean;
  /** Neon runs with `fsync` off, because its storage servers make each commit durable. */
  isNeon?: boolean;
}

export function postgresWarnings(settings: PostgresSettings): string[] {
  const { synchronousCommit, fsync, standbyNames, hasStandby, isNeon } = settings;
  const warnings: string[] = [];
  if (synchronousCommit === 'off')
    warnings.push(losesWrites('synchronous_commit is off', "turn it on for the store's role"));
  if (fsync === 'off' && !isNeon) warnings.push(losesWrites('fsync is off', 'turn it on'));
  if (hasStandby && (standbyNames === '' || synchronousCommit === 'local')) {
    warnings.push(
      'this server has an asynchronous standby, and a failover to it can lose a confirmed write: set synchronous_standby_names with synchronous_commit on, or never promote it under a running fleet',
    );
  }
  return warnings;
}

/**
 * @param variables - The server's variables, by name. A missing variable causes no warning.
 * @param definition - The output of `SHOW CREATE TABLE`.
 */
export function mysqlWarnings(variables: Record<string, string>, definition: string): string[] {
  const { innodb_flush_log_at_trx_commit: flush, log_bin, sync_binlog = '1' } = variables;
  const engine = /^\) ENGINE=(MEMORY|MyISAM|Aria)\b/m.exec(definition)?.[1];
  const warnings: string[] = [];
  if (flush === '0' || flush === '2')
    warnings.push(losesWrites(`innodb_flush_log_at_trx_commit is ${flush}`, 'set it to 1'));
  // Recovery rolls back a transaction that the binary log lacks.
  if (log_bin === 'ON' && sync_binlog !== '1')
    warnings.push(losesWrites(`sync_binlog is ${sync_binlog}`, 'set it to 1'));
  if (engine)
    warnings.push(
      losesWrites(`the table's engine is ${engine}`, 'use ALTER TABLE … ENGINE = InnoDB'),
    );
  return warnings;
}
