import { IdError } from '@ids/core';
import { type ConvertOptions, createConverter, FORM_NAMES } from '@ids/inspect';
import { type Command, Option } from 'commander';
import { WrongCall } from '../failure.js';
import { fromOption, withFlag } from '../forms.js';
import { Ambiguous, forEachId, type InputFlags, inputOptions } from '../input/index.js';
import { addCommand } from '../program.js';

type Flags = InputFlags & ConvertOptions;

async function convertAll(ids: string[], flags: Flags): Promise<void> {
  if (flags.prefix !== undefined && flags.to !== 'typeid')
    throw new WrongCall('--prefix needs --to typeid');
  const convert = createConverter({ to: flags.to, from: flags.from, prefix: flags.prefix });
  function convertOne(id: string): string {
    try {
      return convert(id);
    } catch (error) {
      if (!(error instanceof IdError)) throw error;
      // The options were validated earlier, so this error means that the ID needs a flag.
      if (error.code === 'INVALID_OPTION') throw new Ambiguous(withFlag(error.message));
      throw Object.assign(error, { message: withFlag(error.message) });
    }
  }
  await forEachId(ids, flags, convertOne, {
    rewriteTo: flags.rewrite ? flags.to : undefined,
    keepsLines: !flags.rewrite,
    readsNumbers: true,
  });
}

export function addConvert(program: Command): void {
  addCommand(program, 'convert [id...]', 'convert each ID to another form', [
    new Option('--to <form>', 'the form to write').choices(FORM_NAMES).makeOptionMandatory(),
    fromOption(),
    new Option('--prefix <text>', "the prefix for --to typeid (default: each ID's own)"),
    new Option(
      '--rewrite',
      'print the whole input, with the IDs of each --column changed and the rest kept',
    ),
    new Option('--allow-formulas', 'let --rewrite write CSV cells that start with + or -'),
    ...inputOptions(),
  ]).action(convertAll);
}
