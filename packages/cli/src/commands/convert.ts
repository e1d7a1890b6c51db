import { NIL } from '@ids/uuid';
import { type Command, Option } from 'commander';
import { attempt, invalid, WrongCall } from '../failure.js';
import type { Form } from '../formats/format.js';
import { formats } from '../formats/index.js';
import { Ambiguous, forEachId, type InputFlags, inputOptions } from '../input/index.js';
import { addCommand } from '../program.js';

interface Flags extends InputFlags {
  to: string;
  from?: string;
  prefix?: string;
}

const forms = formats.flatMap((format) => format.forms ?? []);

function namesOf(some: Form[]): string[] {
  return [...new Set(some.map(({ name }) => name))];
}

function createConverter(flags: Flags): (id: string) => string {
  const { to, from, prefix } = flags;
  const targets = new Map(
    forms.filter(({ name }) => name === to).map((form) => [form.family, form]),
  );
  const sources = forms.filter(
    ({ name, family }) => targets.has(family) && (from ?? name) === name,
  );
  if (sources.length === 0)
    throw new WrongCall(`${from} cannot be converted to ${to}: they differ in size`);
  if (prefix !== undefined && to !== 'typeid') throw new WrongCall('--prefix needs --to typeid');
  // Writing any value refuses a bad prefix before an ID is blamed for it.
  targets.get('uuid')?.write(NIL, flags);

  const convertFrom = (form: Form, id: string): string =>
    (targets.get(form.family) as Form).write(form.read(id), flags);
  return (id) => {
    const fitting = sources.filter((form) => form.fits(id.length));
    // Where only one form can be meant, its own error gives the best reason.
    if (fitting.length === 1 || sources.length === 1)
      return convertFrom(fitting[0] ?? sources[0], id);
    const results = fitting.map((form) => attempt(() => convertFrom(form, id)));
    const [result, other] = new Set(results.filter((each) => each !== undefined));
    if (other !== undefined) {
      const names = namesOf(fitting.filter((_, i) => results[i] !== undefined));
      throw new Ambiguous(
        `ambiguous: it reads as ${names.join(' and as ')}; say which with --from`,
      );
    }
    return (
      result ?? invalid(`is in no form that converts to ${to} (${namesOf(sources).join(', ')})`)
    );
  };
}

export function addConvert(program: Command): void {
  addCommand(program, 'convert [id...]', 'spell each ID in another form', [
    new Option('--to <form>', 'the form to write').choices(namesOf(forms)).makeOptionMandatory(),
    new Option('--from <form>', 'the form to read, where that is ambiguous').choices(
      namesOf(forms),
    ),
    new Option('--prefix <text>', 'for --to typeid'),
    ...inputOptions(),
  ]).action(async (ids: string[], flags: Flags) => {
    await forEachId(ids, flags, createConverter(flags));
  });
}
