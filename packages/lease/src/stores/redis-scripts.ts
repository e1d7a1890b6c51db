// The Lua scripts of the Redis store. A namespace is one hash, so it is in one hash slot of a
// cluster. Each field is a slot, whose value is its expiry in Unix milliseconds, a space, and the
// record. The field `server` has the run ID and the replication ID of the server that the hash is
// on, and the time of its takeover. An ID that the server does not reveal is stored as 0.
import { LEAST_SPAN_MS, SKEW_MS } from '../protocol/bounds.js';

const NOW = `
local time = redis.call('TIME')
local now = time[1] * 1000 + math.floor(time[2] / 1000)`;

/** Defines `info`, which returns a section of `INFO`, or '' if an ACL or the host denies it. */
const INFO = `
local function info(section)
  local text = redis.pcall('INFO', section)
  return type(text) == 'string' and text or ''
end`;

/**
 * Defines `write`, which sets a field. At `maxmemory`, Redis rejects `HSET` unless the script has
 * already run a write. Replacing a value needs almost no memory, so the script first runs `HDEL` on
 * a field that never exists.
 */
const WRITE = `
local function write(field, value)
  if type(redis.pcall('HSET', KEYS[1], field, value)) == 'number' then return end
  if redis.call('HGET', KEYS[1], field) then redis.pcall('HDEL', KEYS[1], 'none') end
  redis.call('HSET', KEYS[1], field, value)
end`;

/**
 * Sets `takeover` to the time since which the hash has recorded this server. If the hash records
 * another server or none, that time is now. In durable mode it stays nil. An ID that this caller
 * cannot see is assumed to be unchanged, so that callers with and without `INFO` can share a hash.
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

/**
 * Arguments: the first and the last slot. Returns `[slot, record, expired]` for each slot that has
 * a record.
 */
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
 * Arguments: the mode, the slot, the expected record, the new record and the TTL. Returns 1 if it
 * wrote. The grant's start and end are read from the record itself, so that a wrapper around `swap`
 * cannot drop them.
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

/**
 * Argument: the mode. Returns the time, the text of `INFO`, and the takeover time unless the mode
 * is durable.
 */
export const STATUS: string = `${TAKEOVER}
local told = info('server') .. info('replication')
if not takeover then
  return { string.format('%.0f', now), told .. info('persistence') .. info('memory') }
end
return { string.format('%.0f', now), told, string.format('%.0f', takeover) }`;
