// The forms that `convert` reads and writes.
import { encodeUuid } from '@ids/core/format';
import * as ksuids from '@ids/ksuid';
import * as objectids from '@ids/objectid';
import { toHex } from '../binary.js';
import type { Family, Form, FormName } from './form.js';
import { otherForms } from './others.js';
import { OTHER_SHORT_FORMS, SHORT_LENGTH } from './short.js';
import { uuidForms, versionOf } from './uuid.js';

/**
 * For each byte count: the family of that size, and a function that encodes the bytes in its
 * standard form.
 */
export const BY_BYTE_COUNT: Record<number, [Family, (bytes: Uint8Array) => string] | undefined> = {
  8: ['snowflake', (bytes) => `${BigInt(`0x${toHex(bytes)}`)}`],
  12: ['objectid', objectids.fromBytes],
  16: ['uuid', encodeUuid],
  20: ['ksuid', ksuids.fromBytes],
};

let forms: Form[] | undefined;

export function allForms(): Form[] {
  forms ??= [...uuidForms(), ...otherForms()];
  return forms;
}

const byFamily: Partial<Record<Family, Map<FormName, Form>>> = {};

export function formOf(name: FormName, family: Family): Form {
  byFamily[family] ??= new Map(
    allForms()
      .filter((form) => form.family === family)
      .map((form) => [form.name, form]),
  );
  return byFamily[family].get(name) as Form;
}

/**
 * Returns each short form of another library in which `text` has valid version bits, with the
 * decoded UUID.
 */
export function shortReadings(text: string): [keyof typeof OTHER_SHORT_FORMS, string][] {
  if (text.length !== SHORT_LENGTH) return [];
  return (Object.keys(OTHER_SHORT_FORMS) as (keyof typeof OTHER_SHORT_FORMS)[]).flatMap((name) => {
    const { test, read } = formOf(name, 'uuid');
    return test(text) && versionOf(read(text)) > 0 ? [[name, read(text)]] : [];
  });
}
