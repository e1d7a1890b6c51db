// Finds risks of duplicate IDs in a SQL server's settings.
import { answerWithin } from '../timers.js';
import type { Risk, StoreWarning } from './contract.js';

/** This has no `risk`, so it cannot be accepted. */
export const OPEN_TRANSACTION: StoreWarning = {
  message:
    "the store's connection is inside an open transaction, whose rollback would undo a grant: give the store a pool of its own",
};

/** How long a batch waits for the one before it, whose connection may be hanging. */
const MAX_QUEUE_MS = 500;

/**
 * Returns a function that runs `check` once for each batch of concurrent callers, so that they do not
 * flood the pool. Every caller gets the result of a run that started after its call.
 */
export function batched<Result>(check: () => Promise<Result>): () => Promise<Result> {
  let running: Promise<unknown> | undefined;
  let queued: Promise<Result> | undefined;
  function start(): Promise<Result> {
    const result = check();
    const finish = (): void => {
      if (running === run) running = undefined;
    };
    const run = result.then(finish, finish);
    [running, queued] = [run, undefined];
    return result;
  }
  return () => {
    const current = running;
    if (current) queued ??= answerWithin(() => current, MAX_QUEUE_MS, false).then(start, start);
    return queued ?? start();
  };
}

/** A check that fails is a warning itself, since the risk may be there. */
export function unchecked(risk: Risk, subject: string): (error: Error) => StoreWarning[] {
  return (error) => [{ risk, message: `${subject} could not be checked (${error?.message})` }];
}

export function losesWrites(setting: string, fix: string): StoreWarning {
  return {
    risk: 'data-loss',
    message: `${setting}, so a crash can lose a confirmed write: ${fix}`,
  };
}

/**
 * @param variables - The server's variables, by name. A missing variable causes no warning.
 * @param definition - The output of `SHOW CREATE TABLE`.
 */
export function mysqlWarnings(
  variables: Record<string, string>,
  definition: string,
): StoreWarning[] {
  const { innodb_flush_log_at_trx_commit: flush, log_bin, sync_binlog = '1' } = variables;
  const engine = /^\) ENGINE=(MEMORY|MyISAM|Aria)\b/m.exec(definition)?.[1];
  const warnings: StoreWarning[] = [];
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
