// Finds risks of duplicate IDs in Redis's `INFO` and settings.

const NO_INFO =
  'scripts have no INFO command on this Redis, so a restart or a failover that loses only the latest writes goes unseen, and can repeat IDs: if an ACL withholds it, grant +info; if the host does, lease from PostgreSQL or MySQL';
const UNFENCED =
  'this Redis has a replica and no min-replicas-to-write, so after a failover it can go on granting beside its successor: run two replicas, and set min-replicas-to-write 1 and min-replicas-max-lag 3';

/** The highest `min-replicas-max-lag`, in seconds, at which an old primary stops granting in time. */
const MAX_LAG = 3;

/** Whether the server has a replica, and stops writing when it loses contact with its replicas. */
export function isFenced(info: string): boolean {
  return /^slave\d+:.*state=online/m.test(info) && /^min_slaves_good_slaves:/m.test(info);
}

/** @param reply - The reply to `CONFIG GET min-replicas-max-lag`: a list, an object or a `Map`, by the driver. */
export function lagWarnings(reply: unknown): string[] {
  const values = reply instanceof Map ? [...reply.values()] : Object.values(reply ?? {});
  const seconds = Number(String(values.at(-1)));
  if (!(seconds > MAX_LAG)) return [];
  return [
    `this Redis has min-replicas-max-lag ${seconds}, so after a failover it can keep granting leases alongside the new primary: set it to ${MAX_LAG}`,
  ];
}

function notDurable(reason: string): string {
  return `this Redis is called durable, but ${reason}, so it can lose a confirmed write: remove { durable: true }`;
}

/** @param info - The sections `server` and `replication`; if `isDurable`, `persistence` and `memory` too. */
export function redisWarnings(info: string, isDurable: boolean): string[] {
  // A backup is also listed as a replica, but never reaches the state `online`.
  const hasReplica = /^slave\d+:.*state=online/m.test(info);
  const warnings: string[] = [];
  if (isDurable) {
    const evicts = /^maxmemory:[1-9]/m.test(info) && /^maxmemory_policy:allkeys/m.test(info);
    if (/^aof_enabled:0/m.test(info)) warnings.push(notDurable('appendonly is off'));
    if (evicts) warnings.push(notDurable('its maxmemory-policy evicts any key'));
    if (hasReplica) warnings.push(notDurable('it has a replica to fail over to'));
    return warnings;
  }
  if (!/^(?:run_id|master_replid):/m.test(info)) warnings.push(NO_INFO);
  // Redis reports this count only if `min-replicas-to-write` and `min-replicas-max-lag` are both
  // set.
  if (hasReplica && !/^min_slaves_good_slaves:/m.test(info)) warnings.push(UNFENCED);
  return warnings;
}
