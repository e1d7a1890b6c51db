import { Sqids } from '@ids/sqids';
import { type Command, Option } from 'commander';
import { invalid } from '../failure.js';
import { forEachId, type InputFlags, inputOptions } from '../input/index.js';
import { type AlphabetFlags, alphabetOf, alphabetOptions, jsonOption } from '../options.js';
import { toJson } from '../output/escape.js';
import { stdout } from '../output/writer.js';
import { addCommand } from '../program.js';
import { toCount } from '../values.js';
import type { Format } from './format.js';

interface Flags extends AlphabetFlags, InputFlags {
  minLength?: number;
  blocklist?: string | false;
  lenient?: boolean;
  json?: boolean;
}

function shapeOptions(): Option[] {
  return [
    ...alphabetOptions(),
    new Option('--min-length <n>', 'pad IDs to this length').argParser(toCount),
    new Option(
      '--blocklist <words>',
      'comma-separated words to block, instead of the default list',
    ).argParser((words, earlier?: string | false) => (earlier ? `${earlier},${words}` : words)),
    new Option('--no-blocklist', 'do not block any word'),
  ];
}

function sqidsOf(flags: Flags): Sqids {
  const { minLength, blocklist } = flags;
  const words = blocklist === false ? [] : blocklist?.split(',').map((word) => word.trim());
  return new Sqids({ alphabet: alphabetOf(flags), minLength, blocklist: words });
}

function decode(sqids: Sqids, id: string, isLenient = false): bigint[] {
  const numbers = sqids.decodeBigInt(id);
  if (numbers.length === 0) invalid('holds no numbers in this alphabet');
  if (!isLenient && sqids.encode(numbers) !== id)
    invalid('is not the ID that its numbers encode to');
  return numbers;
}

const GROUPED =
  'it may be one number with thousands separators: remove them, or separate numbers with a comma and a space';

function toNumbers(text: string): bigint[] {
  return text
    .split(/[\s,]+/)
    .map((word) =>
      /^\d{1,39}$/.test(word)
        ? BigInt(word)
        : invalid('each number must be a whole number, 0 or more, below 2^128'),
    );
}

function record(id: string, numbers: bigint[]): string {
  return toJson({ id, numbers: numbers.map(String) });
}

function extend(parent: Command): void {
  const options = (): Option[] => [...shapeOptions(), jsonOption(), ...inputOptions()];
  addCommand(
    parent,
    'encode [number...]',
    'print one ID for the numbers, or for each line of input',
    options(),
  ).action(async (words: string[], flags: Flags) => {
    const sqids = sqidsOf(flags);
    const encode = (text: string): string => {
      const numbers = toNumbers(text);
      const id = sqids.encode(numbers);
      return flags.json ? record(id, numbers) : id;
    };
    if (words.length > 0 && flags.file === undefined) stdout.line(encode(words.join(' ').trim()));
    else {
      // In a list, spaces separate numbers, since that is how `decode` prints them.
      const grouped = flags.column ? /^\d{1,3}(?:[,\s]\d{3})+$/ : /^\d{1,3}(?:,\d{3})+$/;
      const encodeCell = (text: string): string =>
        grouped.test(text) ? invalid(GROUPED) : encode(text);
      await forEachId(words, flags, encodeCell, { keepsLines: !flags.json });
    }
  });
  const lenient = new Option('--lenient', 'also decode text that encode would not produce');
  addCommand(parent, 'decode [id...]', 'print the numbers in each ID', [
    ...options(),
    lenient,
  ]).action(async (ids: string[], flags: Flags) => {
    const sqids = sqidsOf(flags);
    const print = (id: string): string => {
      const numbers = decode(sqids, id, flags.lenient);
      return flags.json ? record(id, numbers) : numbers.join(' ');
    };
    await forEachId(ids, flags, print, { keepsLines: !flags.json });
  });
}

export const sqids: Format<Flags> = {
  summary: 'short IDs that encode numbers',
  shapeOptions,
  validate: {
    create(flags) {
      const sqids = sqidsOf(flags);
      return (id) => decode(sqids, id).join();
    },
  },
  extend,
};
