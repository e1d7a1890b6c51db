// What --rewrite makes of MongoDB's extended JSON, as the driver's own `bson` reads it.
import { fromToolbox } from '@ids/testing/toolbox';
import { expect, it } from 'vitest';
import { ids } from '../test/run.js';

const { EJSON, Long, ObjectId, UUID: Uuid } = fromToolbox('mongoose').mongo.BSON;

const UUID = '017f22e2-79b0-7cc3-98c4-dc0c0c07398f';
const OID = '507f1f77bcf86cd799439011';
const FLAKE = '501438102971408389';

it.each([
  [new ObjectId(OID), 'hex', new ObjectId(OID)],
  [new ObjectId(OID), 'slim', 'J6wUSvnsQCTOFt-G'],
  [Long.fromString(FLAKE), 'decimal', Long.fromString(FLAKE)],
  [Long.fromString(FLAKE), 'tsid', '0DXBQ9H279R05'],
  [new Uuid(UUID), 'base64', new Uuid(UUID)],
  [new Uuid(UUID), 'ulid', '01FWHE4YDGFK1SHH6W1G60EECF'],
  [{ $uuid: UUID }, 'uuid', new Uuid(UUID)],
  [{ $uuid: UUID }, 'hex', UUID.replaceAll('-', '')],
])('turns %o --to %s into what bson reads as %o', (given, to, expected) => {
  for (const indent of [0, 2]) {
    const write = (id) => EJSON.stringify({ id, n: 1 }, undefined, indent, { relaxed: false });
    const { status, stdout } = ids(`convert --rewrite -c id --to ${to}`, write(given));
    expect(status).toBe(0);
    const read = EJSON.parse(stdout, { relaxed: false });
    expect(write(read.id)).toBe(write(expected));
  }
});
