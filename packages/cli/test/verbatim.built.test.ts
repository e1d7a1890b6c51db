// Text that only resembles an API key must reach the user unchanged.
import { expect, it } from 'vitest';
import { ids } from './run.js';

const KEY = 'acme_0000000000000000000000000000002C8GjS';
const NAME = 'report_QuarterlyRevenueByRegionAndProduct24';
const TOKEN = 'cs_a1B2c3D4e5F6g7H8i9J0k1L2m3N4o5P6q7R8s9T0u1V2w3X4';
const inputOf = (command, text) => JSON.parse(ids(`${command} --json`, `${text}\n`).stdout).input;

it.each([NAME, TOKEN, 'my_LongName...'])('keeps %s in the input field', (text) => {
  for (const command of ['validate ulid', 'inspect'])
    expect(inputOf(command, `a ${text}`)).toBe(`a ${text}`);
});

it.each([
  ['valid', KEY],
  ['valid, with text after it', `${KEY}andMore`],
  ['with a wrong character', KEY.replace('00', '01')],
  ['with a character missing', KEY.replace('00', '0')],
])('masks a key in the input field that is %s', (_, key) => {
  expect(inputOf('validate ulid', `a ${key}`)).toBe(`a acme_…${key.slice(-4)}`);
});

it.each([
  [`find ${TOKEN}.log`, '', TOKEN],
  [`validate ulid -f ${TOKEN}.csv`, '', TOKEN],
  [`validate ulid -c ${TOKEN}`, 'a,b\n1,2\n', TOKEN],
  [`convert --to uuid --rewrite -c a -c ${TOKEN}`, `a,${TOKEN}\n1,2\n`, TOKEN],
  ['validate ulid', `{"${TOKEN}":1,"b":2}\n`, TOKEN],
  ['validate ulid -c id', `${NAME},b\n1,2\n`, NAME],
])('keeps the name in the message of ids %s', (call, input, name) => {
  expect(ids(call, input).stderr).toContain(name);
});

it('masks a key in a name, and a token anywhere else in a message', () => {
  expect(ids(`validate ulid -c a -c ${KEY}`, `a,${KEY}\n1,2\n`).stdout).toContain(
    'column acme_…8GjS:',
  );
  for (const call of ['convert --to uuid', 'convert --to uuid -c id'])
    expect(ids(call, `${TOKEN}\n`).stderr).toContain('cs_…w3X4');
});
