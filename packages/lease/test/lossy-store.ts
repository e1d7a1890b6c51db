/** A store in memory that can lose its last writes, as Redis does in a crash or a failover. */
export function lossyStore() {
  let log = [];
  let lostAt = 0;
  const find = (namespace, slot) =>
    log.findLast((each) => each.slot === slot && each.namespace === namespace);
  return {
    async read(namespace, from, to) {
      return Array.from({ length: to - from + 1 }, (_, i) => find(namespace, from + i))
        .filter(Boolean)
        .map(({ slot, record, expiresAt }) => ({ slot, record, expired: expiresAt <= Date.now() }));
    },
    async swap(namespace, slot, expected, record, ttlMs) {
      if ((find(namespace, slot)?.record ?? null) !== expected) return false;
      log.push({ namespace, slot, record, expiresAt: Date.now() + ttlMs });
      return true;
    },
    leaseStatus: async () => ({ now: Date.now(), lostAt }),
    lose(count = log.length) {
      log = log.slice(0, Math.max(0, log.length - count));
      lostAt = Date.now();
    },
  };
}
