import { InvalidArgumentError, Option } from 'commander';
import { WrongCall } from '../failure.js';
import type { AlphabetFlags } from '../options.js';
import { unescapeName } from '../output/escape.js';

export interface InputFlags extends AlphabetFlags {
  file?: string[];
  column?: string[];
  encoding?: string;
  quotes?: boolean;
  rewrite?: boolean;
  required?: boolean;
  allowEmpty?: boolean;
  allowFormulas?: boolean;
}

function addFile(path: string, earlier: string[] = []): string[] {
  return [...earlier, path];
}

function addColumn(text: string, earlier: string[] = []): string[] {
  return [...new Set([...earlier, unescapeName(text)])];
}

export function encodingOption(): Option {
  const description = "the input's encoding, if it is not UTF-8 and has no byte-order mark";
  return new Option('--encoding <name>', description).argParser((name) => {
    try {
      return new TextDecoder(name).encoding;
    } catch {
      throw new InvalidArgumentError(
        'Expected a name such as utf-16le, windows-1251 or shift_jis.',
      );
    }
  });
}

export function inputOptions(): Option[] {
  return [
    new Option(
      '-f, --file <path>',
      'read this file instead of standard input; may be repeated',
    ).argParser(addFile),
    new Option(
      '-c, --column <name>',
      'read this column of a table or CSV, or this dotted path of JSON',
    ).argParser(addColumn),
    new Option('--quotes', 'in a CSV or TSV, " quotes a cell, even one that contains whole rows'),
    new Option('--no-quotes', 'in a CSV or TSV, " is an ordinary character'),
    encodingOption(),
    new Option('--allow-empty', 'exit with 0 if the input has no IDs'),
  ];
}

/** @throws {WrongCall} If flags conflict with each other, or with IDs given as arguments. */
export function checkFlags(flags: InputFlags, hasArguments: boolean, takesColumns: boolean): void {
  const { file = [], column = [], rewrite } = flags;
  if (hasArguments && file.length + column.length > 0)
    throw new WrongCall('give IDs as arguments or in a file, not both');
  if (hasArguments && rewrite)
    throw new WrongCall('--rewrite needs --file or standard input, and takes no IDs');
  if (rewrite && file.length > 1)
    throw new WrongCall('--rewrite takes one --file: run it once for each');
  if (column.length > 1 && !takesColumns)
    throw new WrongCall('only validate and convert --rewrite take more than one --column');
}
