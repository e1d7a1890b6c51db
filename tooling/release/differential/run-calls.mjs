// `node run-calls.mjs FOLDER SEED`: explores each export of the build in FOLDER, and prints each call
// with its outcome. With `--replay`, it makes the calls that such a list on standard input has.
// A call is source text, such as `load("uuid").v7(null)`, so both builds get the very same one.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { generateValues, NOW, seeded } from './values.mjs';

const [folder, seed, mode] = process.argv.slice(2);
const require = createRequire(import.meta.url);
/** The lease needs a store and timers, so its own system tests compare it with the releases. */
const LEFT_OUT = ['cli', 'web', 'lease'];
/** These change the process for every later call. */
const GLOBAL = ['setRandomSource'];

let hasDrawn = false;
for (const [host, name] of [
  [globalThis.crypto, 'getRandomValues'],
  [Math, 'random'],
]) {
  const original = host[name].bind(host);
  host[name] = (...args) => {
    hasDrawn = true;
    return original(...args);
  };
}
// The clock stands still during a call, unless the call waits for it.
let [time, readings] = [NOW, 0];
Date.now = () => time + Math.floor(readings++ / 1000);

function manifestOf(name) {
  return JSON.parse(readFileSync(join(folder, 'packages', name, 'package.json'), 'utf8'));
}

const loaded = {};
function load(entry) {
  const [name, file = 'index'] = entry.split('/');
  loaded[entry] ??= require(join(folder, 'packages', name, 'dist', `${file}.cjs`));
  return loaded[entry];
}

function source() {
  const draw = seeded(7);
  return (size) => Uint8Array.from({ length: size }, () => draw(256));
}

/**
 * Formats a result as text. For a random result, only its shape is kept. Methods are compared
 * separately, by calling them.
 */
function show(value, isRandom, depth = 0) {
  if (value instanceof Date) return `Date(${value.getTime()})`;
  if (ArrayBuffer.isView(value)) return `bytes(${isRandom ? value.length : value.join()})`;
  if (Object(value) === value) {
    if (depth > 5) return 'object';
    const fields = Object.entries(value).filter(
      ([, field]) => typeof field !== 'function' && field !== undefined,
    );
    const shown = fields.map(([key, field]) => `${key}: ${show(field, isRandom, depth + 1)}`);
    return `{ ${(Array.isArray(value) ? shown : shown.sort()).join(', ')} }`;
  }
  if (typeof value !== 'string')
    return isRandom ? typeof value : `${value}${typeof value === 'bigint' ? 'n' : ''}`;
  if (isRandom) return `string(${[...value].length})`;
  return value.length > 500
    ? createHash('sha256').update(value).digest('hex')
    : JSON.stringify(value);
}

/** The length of a legid is itself random. */
function shapeOf(call, value) {
  const shape = show(value, true);
  return call.includes('load("legid")') ? shape.replace(/\d+/g, '') : shape;
}

async function evaluate(call) {
  load('core').reseed();
  [time, readings, hasDrawn] = [time + 1000, 0, false];
  try {
    const value = await new Function('load', 'source', 'bytes', `return ${call}`)(
      load,
      source,
      (size) => source()(size),
    );
    return {
      value,
      outcome: show(value, hasDrawn),
      shape: shapeOf(call, value),
      isRandom: hasDrawn,
    };
  } catch (error) {
    // A message may be improved. A code may not change.
    return { outcome: `throws ${error.code ?? error.name}`, hasThrown: true };
  }
}

const results = [];
async function record(call) {
  const { value, hasThrown, ...result } = await evaluate(call);
  results.push({ call, ...result });
  return { value, isUseful: !hasThrown && value !== false && value != null };
}

const values = generateValues(Number(seed));
const draw = seeded(Number(seed));
const sample = (list, count) =>
  list.length <= count ? list : Array.from({ length: count }, () => list[draw(list.length)]);

function methodsOf(value) {
  if (
    Object(value) !== value ||
    ArrayBuffer.isView(value) ||
    Array.isArray(value) ||
    value instanceof Date
  )
    return [];
  const isInstance = typeof value === 'object' && value.constructor && value.constructor !== Object;
  const names = [
    ...Object.keys(value),
    ...(isInstance ? Object.getOwnPropertyNames(Object.getPrototypeOf(value)) : []),
  ];
  return [...new Set(names)].filter(
    (name) => name !== 'constructor' && typeof value[name] === 'function' && !PRIVATE.test(name),
  );
}
/** Methods that the types mark as private. */
const PRIVATE = /^(?:advanceLane|composeId|timeOfTick|waitForTick)$/;

/**
 * Calls a function with each first argument, adds more arguments to some of the calls, and then
 * explores the functions that they returned.
 */
async function explore(callee, depth) {
  const useful = [];
  const attempt = async (...args) => {
    const call = `${callee}(${args.join(', ')})`;
    const { value, isUseful } = await record(call);
    if (isUseful) useful.push({ call, args, value });
  };
  await attempt();
  for (const first of values.first) await attempt(first);
  const firsts = new Set([
    ...sample(
      useful.flatMap(({ args }) => args),
      2,
    ),
    '"user"',
    '21',
    '1645557742000',
  ]);
  for (const first of depth === 0 ? firsts : [])
    for (const second of values.later) await attempt(first, second);
  for (const { args } of sample(
    useful.filter(({ args }) => args.length === 2),
    1,
  ))
    for (const third of values.later) await attempt(...args, third);
  if (depth > 0) return;
  const made = useful.filter(
    ({ value }) => typeof value === 'function' || methodsOf(value).length > 0,
  );
  // Prefers a generator with a seeded source or a secret, since its IDs can be compared exactly.
  const own = made.filter(({ call }) => /source\(\)|secret/.test(call));
  for (const { call, value } of new Set([...sample(made, 1), ...own.slice(0, 2)])) {
    const callees = [
      ...(typeof value === 'function' ? [''] : []),
      ...methodsOf(value).map((name) => `.${name}`),
    ];
    for (const each of callees) {
      await explore(`(${call})${each}`, depth + 1);
      // A run of IDs, across the refills of any buffer.
      await record(`((made) => Array.from({ length: 300 }, () => made${each}()).join())(${call})`);
    }
  }
}

if (mode === '--replay') {
  for (const { call } of JSON.parse(readFileSync(0, 'utf8'))) await record(call);
} else {
  for (const name of readdirSync(join(folder, 'packages')).filter(
    (each) => !LEFT_OUT.includes(each),
  )) {
    const entries = Object.keys(manifestOf(name).exports).map((key) => name + key.slice(1));
    for (const entry of entries) {
      const file = join(folder, 'packages', name, 'dist', `${entry.split('/')[1] ?? 'index'}.cjs`);
      // `core/format` assumes checked arguments, and the formats' calls cover it.
      if (!existsSync(file) || entry === 'core/format') continue;
      for (const [key, value] of Object.entries(load(entry))) {
        const path = `load("${entry}").${key}`;
        if (typeof value !== 'function') await record(path);
        else if (!GLOBAL.includes(key) && key !== 'IdError')
          await explore(/^class\b/.test(String(value)) ? `new (${path})` : path, 0);
      }
    }
  }
}
console.log(JSON.stringify(results));
