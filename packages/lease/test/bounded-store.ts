/**
 * A model of the Redis store: servers that each hold a log of writes, behind one address.
 *
 * @param rules - Each that is `false` is not enforced: `cap`, `floor` and `renewals`.
 */
export function boundedStore({ cap = true, floor = true, renewals = true } = {}) {
  let server = 0;
  let log = [];
  let latest = new Map();
  const find = (field) => latest.get(field);
  function write(entry) {
    log.push(entry);
    latest.set(entry.field, entry);
  }
  function keepOnly(entries) {
    log = entries;
    latest = new Map(log.map((entry) => [entry.field, entry]));
  }
  function takeover() {
    if (find('server')?.server !== server) write({ field: 'server', server, at: Date.now() });
    return find('server').at;
  }
  return {
    async read(_, from, to) {
      return Array.from({ length: to - from + 1 }, (_, i) => find(from + i))
        .filter(Boolean)
        .map(({ field, record, end }) => ({ slot: field, record, expired: end <= Date.now() }));
    },
    async swap(_, slot, expected, record, ttlMs) {
      const since = takeover();
      if ((find(slot)?.record ?? null) !== expected) return false;
      const { after, grantedUntil, tag } = JSON.parse(record);
      const horizon = Math.max(ttlMs, 30_000) + 4000;
      if (after !== undefined) {
        if (cap && grantedUntil > Date.now() + horizon) return false;
        if (floor && (renewals || !tag) && after < since + horizon) return false;
      }
      write({ field: slot, record, at: Date.now(), end: Date.now() + ttlMs });
      return true;
    },
    leaseStatus: async () => ({ now: Date.now(), lostAt: takeover(), bounded: true }),
    /** A crash, a promotion or a cut-over: another server, which lacks the writes of the last `ms`. */
    replace(ms) {
      server++;
      keepOnly(log.filter(({ at }) => at <= Date.now() - ms));
    },
    flush() {
      keepOnly([]);
    },
  };
}
