// The Lua that the Redis store runs. A namespace is one hash, and so one hash slot in a cluster. Each
// field is a slot, whose value is its expiry in Unix milliseconds, a space, and the record. The field
// `server` has the run ID and replication ID of the server that the hash is on, and the time of its
// takeover. An ID that the server does not give is written as 0.
import { LEAST_SPAN_MS, SKEW_MS } from '../protocol/bounds.js';

const NOW = `
local time = redis.call('TIME')
local now = time[1] * 1000 + math.floor(time[2] / 1000)`;

/** Gives a section of `INFO`, or '' where an ACL or the host withholds it. */
const INFO = `
local function info(section)
  local text = redis.pcall('INFO', section)
  return type(text) == 'string' and text or ''
end`;

/**
 * Sets a field. At `maxmemory` Redis refuses `HSET`, unless the script has already run a write. To
 * replace a value needs next to no memory, so an `HDEL` of a field that never exists clears the way.
 */
const WRITE = `
local function write(field, value)
  if type(redis.pcall('HSET', KEYS[1], field, value)) == 'number' then return end
  if redis.call('HGET', KEYS[1], field) then redis.pcall('HDEL', KEYS[1], 'none') end
  redis.call('HSET', KEYS[1], field, value)
end`;

/**
 * Sets `takeover`: the time since which the hash has named this server. Where it names another or
 * none, that is now. It stays nil on a server that is called durable. An ID that this caller cannot
 * see is taken to be unchanged, so that callers with and without `INFO` can share a hash.
 */
const TAKEOVER = `${NOW}${INFO}${WRITE}
local takeover
if ARGV[1] ~= 'durable' then
  local named = redis.call('HGET', KEYS[1], 'server') or ''
  local namedRun, namedHistory, since = string.match(named, '^(%x+) (%x+) (%d+)$')
  local run = string.match(info('server'), 'run_id:(%x+)') or namedRun or '0'
  local history = string.match(info('replication'), 'master_replid:(%x+)') or namedHistory or '0'
  if run == namedRun and history == namedHistory then
    takeover = tonumber(since)
  else
    takeover = now
    write('server', string.format('%s %s %.0f', run, history, now))
  end
end`;

/** Takes the first and the last slot. Gives a row of slot, record and expired for each that is in use. */
export const READ: string = `${NOW}
local found = {}
for slot = tonumber(ARGV[1]), tonumber(ARGV[2]) do
  local field = string.format('%.0f', slot)
  local value = redis.call('HGET', KEYS[1], field)
  if value then
    local expiry, record = string.match(value, '^(%d+) (.*)$')
    found[#found + 1] = { field, record, tonumber(expiry) <= now and 1 or 0 }
  end
end
return found`;

/**
 * Takes the mode, the slot, the expected record, the new one and the TTL. Gives 1 if it wrote. The bounds
 * are read from the record itself, so that a wrapper of `swap` cannot drop them.
 */
export const SWAP: string = `${TAKEOVER}
local slot, expected, record, ttl = ARGV[2], ARGV[3], ARGV[4], tonumber(ARGV[5])
local value = redis.call('HGET', KEYS[1], slot)
if (value and string.match(value, '^%d+ (.*)$') or '') ~= expected then return 0 end
local isJson, grant = pcall(cjson.decode, record)
if takeover and isJson and type(grant) == 'table' and type(grant.after) == 'number' then
  local horizon = math.max(ttl, ${LEAST_SPAN_MS}) + ${SKEW_MS}
  if grant.grantedUntil > now + horizon then return 0 end
  if grant.after < takeover + horizon then return 0 end
end
write(slot, string.format('%.0f ', now + ttl) .. record)
return 1`;

/** Takes the mode. Gives the time, the text of `INFO`, and the takeover unless the mode is durable. */
export const STATUS: string = `${TAKEOVER}
local told = info('server') .. info('replication')
if not takeover then
  return { string.format('%.0f', now), told .. info('persistence') .. info('memory') }
end
return { string.format('%.0f', now), told, string.format('%.0f', takeover) }`;
