// Under --rewrite, a wrapper is kept if it is valid for the new form, and removed otherwise.
import { expect, it } from 'vitest';
import { runHere } from './in-process.js';

const UUID = '017f22e2-79b0-7cc3-98c4-dc0c0c07398f';
const HEX = UUID.replaceAll('-', '');
const ULID = '01FWHE4YDGFK1SHH6W1G60EECF';
const BASE64 = 'AX8i4nmwfMOYxNwMDAc5jw==';
const DOTNET = 'e2227f01b079c37c98c4dc0c0c07398f';
const OID = '507f1f77bcf86cd799439011';
const SLIM = 'J6wUSvnsQCTOFt-G';
const FLAKE = '501438102971408389';

async function rewrite(flags, input) {
  const { status, output } = await runHere(
    `convert --rewrite --allow-formulas -c id --to ${flags}`,
    Buffer.from(input),
  );
  expect(status).toBe(0);
  return `${output}`;
}

it.each([
  [`urn:uuid:${UUID}`, 'ulid', ULID],
  [`[urn:uuid:${UUID}]`, 'hex', `[${HEX}]`],
  [`urn:uuid:${UUID.toUpperCase()}`, 'uuid', `urn:uuid:${UUID}`],
  [`0x${HEX}`, 'dotnet', `0x${DOTNET}`],
  [`0x${DOTNET}`, 'hex --from dotnet', `0x${HEX}`],
  [`0x${HEX}`, 'uuid', UUID],
  [`UNHEX('${HEX}')`, 'dotnet', `UNHEX('${DOTNET}')`],
  [`'\\x${HEX}'::bytea`, 'dotnet', `'\\x${DOTNET}'::bytea`],
  [`'\\x${HEX}'::bytea`, 'ulid', `'${ULID}'`],
  [`'${UUID}'::uuid`, 'hex', `'${HEX}'::uuid`],
  [`'${UUID}'::uuid`, 'dotnet', `'${DOTNET}'`],
  [`'${UUID}'::text`, 'ulid', `'${ULID}'::text`],
  [`uuid '${UUID}'`, 'ulid', `'${ULID}'`],
  [`UUID("${UUID}")`, 'ulid', ULID],
  [`ObjectId("${OID}")`, 'slim', SLIM],
  [`ObjectId("${OID.toUpperCase()}")`, 'hex', `ObjectId("${OID}")`],
  [`NumberLong(${FLAKE})`, 'tsid', '0DXBQ9H279R05'],
  [`BinData(4,"${BASE64}")`, 'base64', `BinData(4,"${BASE64}")`],
  [`HexData(4,"${HEX}")`, 'dotnet', DOTNET],
  [`{"$oid":"${OID}"}`, 'slim', SLIM],
  [`evt_${ULID}`, 'uuid', UUID],
])('writes %s --to %s as %s, in a CSV and in a string of JSON', async (given, flags, expected) => {
  for (const write of [
    (text) => `n,id\n1,"${text.replaceAll('"', '""')}"\n`,
    (text) => `${JSON.stringify({ n: 1, id: text })}\n`,
  ]) {
    expect(await rewrite(flags, write(given))).toBe(write(expected));
  }
});
