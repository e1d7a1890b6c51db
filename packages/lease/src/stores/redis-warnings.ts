// Finds risks of duplicate IDs in Redis's `INFO` and settings.
import type { StoreWarning } from './contract.js';

/** Returns a setting's value, or `undefined` if an ACL or the host denies `CONFIG GET`. */
export type ReadSetting = (name: string) => Promise<string | undefined>;

/** The highest `min-replicas-max-lag`, in seconds, at which an old primary stops granting in time. */
const MAX_LAG = 3;

const NO_INFO: StoreWarning = {
  risk: 'data-loss',
  message:
    'scripts have no INFO command on this Redis, so a restart or a failover that loses only the latest writes goes unseen, and can repeat IDs: if an ACL withholds it, grant +info; if the host does, lease from PostgreSQL or MySQL',
};

function keepsGranting(setting: string, fix: string): StoreWarning {
  const message = `this Redis has a replica, and ${setting}, so after a failover it may keep granting leases alongside the new primary: ${fix}`;
  return { risk: 'failover', message };
}

function notDurable(risk: 'data-loss' | 'failover', reason: string, fix: string): StoreWarning {
  const message = `this Redis is called durable, but ${reason}, so it can lose a confirmed write: ${fix}, or remove { durable: true }`;
  return { risk, message };
}

/** A backup is also listed as a replica, but never reaches the state `online`. */
function hasReplica(info: string): boolean {
  return /^slave\d+:.*state=online/m.test(info);
}

/** @param info - The sections `server`, `replication`, `persistence` and `memory`. */
export async function durableWarnings(info: string, read: ReadSetting): Promise<StoreWarning[]> {
  const warnings: StoreWarning[] = [];
  if (/^aof_enabled:0/m.test(info))
    warnings.push(notDurable('data-loss', 'appendonly is no', 'set it to yes'));
  // A setting that cannot be read is taken on trust, since the user has declared the server durable.
  const sync = (await read('appendfsync')) ?? 'always';
  if (sync !== 'always')
    warnings.push(notDurable('data-loss', `appendfsync is ${sync}`, 'set it to always'));
  if (/^maxmemory:[1-9]/m.test(info) && /^maxmemory_policy:allkeys/m.test(info))
    warnings.push(
      notDurable('data-loss', 'its maxmemory-policy evicts any key', 'set it to noeviction'),
    );
  if (hasReplica(info))
    warnings.push(notDurable('failover', 'it has a replica to fail over to', 'detach the replica'));
  return warnings;
}

/** @param info - The sections `server` and `replication`. */
export async function boundedWarnings(info: string, read: ReadSetting): Promise<StoreWarning[]> {
  if (!/^(?:run_id|master_replid):/m.test(info)) return [NO_INFO];
  if (!hasReplica(info)) return [];
  // Redis reports this count only if `min-replicas-to-write` and `min-replicas-max-lag` are both set.
  if (!/^min_slaves_good_slaves:/m.test(info)) {
    const fix = `run two replicas, and set min-replicas-to-write 1 and min-replicas-max-lag ${MAX_LAG}`;
    return [keepsGranting('no min-replicas-to-write', fix)];
  }
  const lag = await read('min-replicas-max-lag');
  if (lag === undefined)
    return [
      keepsGranting(
        'its min-replicas-max-lag cannot be read',
        `set it to ${MAX_LAG}, and grant +config|get`,
      ),
    ];
  return Number(lag) <= MAX_LAG
    ? []
    : [keepsGranting(`min-replicas-max-lag ${lag}`, `set it to ${MAX_LAG}`)];
}
