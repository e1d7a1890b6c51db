// Makes each kind of mistake in each argument that it fits. The declarations say which those are.
import { alphabets } from '@ids/core';
import { resetState } from '@ids/core/non-secure';
import * as lease from '@ids/lease';
import * as ulid from '@ids/ulid';
import * as uuid from '@ids/uuid';
import { customAlphabet } from 'nanoid';
import { ulid as theirUlid, decodeTime as ulidTime } from 'ulid';
import { nanoid as unikuNanoid } from 'uniku/nanoid';
import { ulid as unikuUlid } from 'uniku/ulid';
import { v7 as theirV7 } from 'uuid';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { checker, exportsOf, resolve } from './declarations.js';
import { SIGNATURES } from './signatures.js';
import { ENTRIES } from './workspace.js';

const SECONDS = 1_750_000_000;
const TIME = SECONDS * 1000;
const SHUFFLED = `a-z${alphabets.url.replace(/[az-]/g, '')}`;
const REAL = ['ATCG', '-_', '01', 'xeh', '09-', alphabets.base58, SHUFFLED];
const NAMES = ['hex', 'base58', 'flickr58', 'alphanumeric', '0-9', 'A-Z', '[a-z]', '\\d', 'a-f0-9'];
/** Those that are valid as symbols, since none occurs twice. */
const READABLE = NAMES.filter((name) => new Set(name).size === name.length);

class Row {
  name = 'a';
}
const always = (value) => () => value;

/** For each role: arguments that must work, and arguments that must throw. */
const ROLES = {
  $more: [[{}], [{ oldSecret: 1 }, { machineIDs: [0, 1] }, { customEpoch: 1 }, { bit: 256 }]],
  $loose: [[always({}), always({ mine: 1 })], [(key) => ({ [key.toUpperCase()]: 1 })]],
  $document: [[always(new Row())], [(field) => Object.assign(new Row(), { [field]: 'a' })]],
  $unused: [
    [undefined, 3, new Event('click'), new Row()],
    [new Date(TIME), TIME],
  ],
  $notOptions: [
    [undefined, new Event('click'), new Row()],
    [new Date(TIME), TIME, 16],
  ],
  $alphabet: [REAL, NAMES],
  $bitAlphabet: [['ATCG', '-_', '01', SHUFFLED], NAMES],
  $longAlphabet: [
    [alphabets.base58, alphabets.numbers, SHUFFLED],
    [...NAMES, 'sk_live'],
  ],
  $slimAlphabet: [[SHUFFLED], NAMES],
  $storedAlphabet: [[...REAL, ...READABLE], []],
  $sqidsAlphabet: [['ATCG', ...READABLE.filter(({ length }) => length > 2)], []],
  $choice: [[(name) => name], [always('0-9')]],
  $checked: [[(value) => value], [always('x')]],
  $size: [[22], [0, Number.NaN, -1]],
  $sizeOr0: [[22, 0], [-1]],
  $time: [[TIME, new Date(TIME)], [SECONDS]],
  $date: [
    [new Date(TIME), undefined, 3],
    [TIME, SECONDS, '2025-01-01', { msecs: TIME }],
  ],
  $seconds: [[SECONDS, TIME, new Date(TIME)], [-1]],
  $epoch: [
    [1.6e12, new Date(1.6e12)],
    [1.6e9, 2024],
  ],
};

/** The roles that a call must have, by the name of a parameter or an option. */
const NEEDS: [RegExp, RegExp][] = [
  [/^alphabet$/, /\$\w*[aA]lphabet|\$choice/],
  [/^(?:size|defaultSize|length|approximateLength|bits)$/, /\$size/],
  [/^(?:time|msecs|date)$/, /\$(?:time|seconds|date)/],
  [/^(?:options|config|sources|layout)$/, /\$(?:more|loose)/],
];

const roleNames = Object.keys(ROLES);
const SOUND = roleNames.map((role) => ROLES[role][0][0]);
const OTHER_NAMES = { default: 'Sqids' };
/** A store's methods are for `leaseSnowflake` to call. */
const NOT_FOR_USERS = /Error$|^(?:read|swap|leaseStatus|leaseWarnings)$/;

/** Runs a call with sound arguments, except that the `index`th use of a role gets `value`. */
async function run(module, call, index, value) {
  let seen = 0;
  const source = call.replace(/\$\w+/g, (role) => (seen++ === index ? 'value' : role));
  const body = `with ({ lease, ulid, uuid, ...module }) return ${source}`;
  const make = new Function('module', 'lease', 'ulid', 'uuid', 'value', ...roleNames, body);
  return make(module, lease, ulid, uuid, value, ...SOUND);
}

/** Returns each function under a type, with the names of its parameters and options. */
function functionsIn(name, type, found = new Map()) {
  const signatures = [...type.getCallSignatures(), ...type.getConstructSignatures()];
  if (signatures.length === 0 || NOT_FOR_USERS.test(name)) return found;
  const names = found.get(name) ?? new Set();
  found.set(name, names);
  for (const signature of signatures) {
    for (const parameter of signature.parameters) {
      names.add(parameter.name);
      if (parameter.name !== 'options') continue;
      const options = checker.getTypeOfSymbol(parameter).getNonNullableType();
      // An option named `time` is a column's name.
      for (const option of options.getProperties())
        if (option.name !== 'time') names.add(option.name);
    }
    const result = checker.getAwaitedType(signature.getReturnType());
    if (result !== type) functionsIn(name, result, found);
    for (const member of result.getProperties()) {
      const isOurs = member.declarations?.[0].getSourceFile().fileName.includes('/dist/');
      if (isOurs) functionsIn(`.${member.name}`, checker.getTypeOfSymbol(member), found);
    }
  }
  return found;
}

beforeEach(() => void vi.stubEnv('MISTAKES_MACHINE_ID', '1'));
afterEach(() => resetState());

// The tiny entries have no `IdError`, and each package tests its own. The other two are internal.
const entries = ENTRIES.filter(({ specifier }) => !/\/(?:tiny|format|tables)$/.test(specifier));

describe.each(entries)('$specifier', async ({ specifier, types }) => {
  const module = await import(specifier);
  const calls = SIGNATURES[specifier.slice('@ids/'.length)] ?? [];

  it('has a call in signatures.ts for each function, with a role for each risky argument', () => {
    const functions = new Map();
    for (const symbol of exportsOf(types).filter(({ name }) => name in module)) {
      const type = checker.getTypeOfSymbol(resolve(symbol));
      functionsIn(OTHER_NAMES[symbol.name] ?? symbol.name, type, functions);
    }
    const missing = [...functions].flatMap(([name, parameters]) => {
      const start = name.startsWith('.') ? `\\${name}\\(` : `(?<![\\w.])${name}\\(`;
      const text = calls.flatMap((call) => new RegExp(`${start}.*`, 's').exec(call) ?? []).join();
      if (!text) return NOT_FOR_USERS.test(name.slice(1)) ? [] : name;
      return [...parameters]
        .filter((each) => NEEDS.some(([risky, role]) => risky.test(each) && !role.test(text)))
        .map((each) => `${name}: ${each}`);
    });
    expect(missing).toEqual([]);
  });

  it.each(calls)('%s', async (call) => {
    const outcome = (index, value) =>
      run(module, call, index, value).then(
        () => 'passes',
        ({ name, message }) => (name === 'IdError' ? 'throws' : message),
      );
    const wrong = [];
    for (const [index, role] of (call.match(/\$\w+/g) ?? []).entries()) {
      for (const [i, expected] of ['passes', 'throws'].entries()) {
        for (const value of ROLES[role][i]) {
          const got = await outcome(index, value);
          if (got !== expected) wrong.push(`${role} as ${JSON.stringify(value)}: ${got}`);
        }
      }
    }
    expect([await outcome(-1), wrong]).toEqual(['passes', []]);
  });

  it('quotes at most 12 characters of a secret that is passed as an ID', async () => {
    const secret = 'Acme_4Xq7Lr2Vb9Kd4Tm6Wz8Hs3Np5Jc1Gf0Yu7Ea2.';
    const leaks = [];
    for (const [name, f] of Object.entries(module)) {
      // The name of a table or a variable is shown whole.
      if (typeof f !== 'function' || /^(?:createTableSql|machineIdFrom)/.test(name)) continue;
      for (const args of [[secret], ['a', secret], [[secret]]]) {
        const error = await (async () => f(...args))().catch((error) => error);
        if (error instanceof Error && error.message.includes(secret.slice(0, 13))) leaks.push(name);
      }
    }
    expect(leaks).toEqual([]);
  });
});

it('has an entry point for each list of calls', () => {
  const names = entries.map(({ specifier }) => specifier.slice('@ids/'.length));
  expect(names).toEqual(expect.arrayContaining(Object.keys(SIGNATURES)));
});

it("matches the README's account of the other libraries", () => {
  const year = (time) => new Date(time).getUTCFullYear();
  for (const id of [customAlphabet('0-9', 500)(), unikuNanoid({ alphabet: '0-9', size: 500 })])
    expect(new Set(id)).toEqual(new Set('0-9'));
  const times = [
    uuid.decodeTime(theirV7({ msecs: SECONDS })),
    ulidTime(theirUlid(SECONDS)),
    ulidTime(unikuUlid({ msecs: SECONDS })),
  ];
  expect(times.map(year)).toEqual([1970, 1970, 1970]);
});
