import {
  type Accepted,
  CROCKFORD,
  checkBoolean,
  checkFunction,
  checkInteger,
  checkOptions,
  checkRandomBytes,
  checkUnused,
  IdError,
  pool,
  take,
  throwInvalid,
} from '@ids/core/format';
import { blocklistPattern } from './blocklist.js';
import { nextChecksum } from './checksum.js';
import { toStoredForm } from './normalize.js';
import type { CodeDefinition, CodeOptions } from './types.js';

const MAX_LENGTH = 64;

/**
 * Defines a kind of code for people to read out and type. The checksum detects any one wrong
 * symbol, and any swap of two adjacent symbols.
 *
 * @throws {IdError} `INVALID_SIZE` for a bad `length`; `INVALID_OPTION` for another bad option.
 * @example defineCode().normalize('7k3m 9qxd 2f44') // '7K3M9QXD2F44'
 */
export function defineCode(options: CodeOptions = {}): CodeDefinition {
  const {
    length = 12,
    alphabet = 'crockford',
    group = 4,
    check = true,
    blocklist = [],
    random,
  } = checkOptions(options, ['length', 'alphabet', 'group', 'check', 'blocklist', 'random']);
  const base =
    alphabet === 'crockford'
      ? 32
      : alphabet === 'digits'
        ? 10
        : throwInvalid('INVALID_OPTION', 'alphabet', 'crockford or digits', alphabet);
  // The digits are Crockford's first ten symbols.
  const symbols = CROCKFORD.slice(0, base);
  const randomLength =
    checkInteger(length, 'length', 4, MAX_LENGTH, 'INVALID_SIZE') - +checkBoolean(check, 'check');
  // `\B` fails at the end of the code, so the last group gets no hyphen.
  const innerGroup = RegExp(`.{${checkInteger(group, 'group', 0, MAX_LENGTH) || length}}\\B`, 'g');
  const blockedSource = blocklistPattern(blocklist);
  const blockedWord = RegExp(blockedSource);
  if (random !== undefined) checkFunction(random, 'random');
  // Bytes from this value up are skipped, since they would favour the first symbols.
  const byteLimit = 256 - (256 % base);
  const pattern = `^[${symbols}]{${length}}$`;

  function generate(unused?: unknown, index?: unknown): string {
    if (unused !== undefined) checkUnused(unused, index, 'pass options to defineCode');
    // The number of attempts before giving up. Even if the blocklist rejects 39 codes in 40, the
    // chance that all fail is 1 in 10^11.
    const maxDraws = 1000;
    for (let draws = 0, code = '', checksum = 0; draws < maxDraws; draws++) {
      let missing = randomLength - code.length;
      const bytes = random ? checkRandomBytes(random(missing), missing) : pool;
      for (let at = random ? 0 : take(missing); missing--; at++) {
        if (bytes[at] >= byteLimit) continue;
        const value = bytes[at] % base;
        code += symbols[value];
        checksum = nextChecksum(checksum, value, base);
      }
      if (code.length < randomLength) continue;
      if (check) code += symbols[checksum];
      if (!(blockedSource && blockedWord.test(code))) return code;
      code = '';
      checksum = 0;
    }
    throw new IdError('INVALID_OPTION', 'every code tried had a blocked word, or random is stuck');
  }

  function is(value: unknown): value is Accepted<string> {
    if (typeof value !== 'string' || value.length !== length) return false;
    let checksum = 0;
    for (const symbol of value) {
      const digit = symbols.indexOf(symbol);
      if (digit < 0) return false;
      checksum = nextChecksum(checksum, digit, base);
    }
    return !(check && checksum);
  }

  function normalize(typed: unknown): string | null {
    // Longer text is rejected without being read.
    const maxLength = 1024;
    if (is(typed)) return typed;
    const code = typeof typed === 'string' && typed.length <= maxLength && toStoredForm(typed);
    return is(code) ? code : null;
  }

  return {
    bits: randomLength * Math.log2(base),
    generate,
    format: (code) =>
      is(code)
        ? code.replace(innerGroup, '$&-')
        : throwInvalid('INVALID_ID', 'code', 'valid', code),
    normalize,
    is,
    pattern,
    '~standard': {
      version: 1,
      vendor: 'ids',
      validate(typed) {
        const value = normalize(typed);
        return value ? { value } : { issues: [{ message: 'Invalid code' }] };
      },
      // These schemas mean the same in every draft and in OpenAPI, so the target is ignored.
      jsonSchema: {
        // No portable pattern covers all that a person may type.
        input: () => ({ type: 'string' }),
        output: () => ({ type: 'string', pattern }),
      },
    },
  };
}
