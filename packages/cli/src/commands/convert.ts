import { IdError } from '@ids/core';
import { type ConvertOptions, createConverter, FORM_NAMES } from '@ids/inspect';
import { type Command, Option } from 'commander';
import { WrongCall } from '../failure.js';
import { Ambiguous, forEachId, type InputFlags, inputOptions } from '../input/index.js';
import { addCommand } from '../program.js';

type Flags = InputFlags & ConvertOptions;

async function convertAll(ids: string[], flags: Flags): Promise<void> {
  if (flags.prefix !== undefined && flags.to !== 'typeid')
    throw new WrongCall('--prefix needs --to typeid');
  const convert = createConverter(flags);
  await forEachId(ids, flags, (id) => {
    try {
      return convert(id);
    } catch (error) {
      // The options have passed, so this one is about an option that the ID needs.
      const needsFrom = error instanceof IdError && error.code === 'INVALID_OPTION';
      throw needsFrom ? new Ambiguous(error.message.replace(/from$/, '--from')) : error;
    }
  });
}

export function addConvert(program: Command): void {
  addCommand(program, 'convert [id...]', 'spell each ID in another form', [
    new Option('--to <form>', 'the form to write').choices(FORM_NAMES).makeOptionMandatory(),
    new Option(
      '--from <form>',
      "the form to read, where that is ambiguous or a vendor's byte order",
    ).choices(FORM_NAMES),
    new Option('--prefix <text>', 'for --to typeid'),
    ...inputOptions(),
  ]).action(convertAll);
}
