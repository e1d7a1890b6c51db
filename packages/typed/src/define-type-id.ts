import {
  type Bytes,
  checkIdBytes,
  decodeBase32,
  decodeUuid,
  encodeUuid,
  readUint48,
  type Time,
} from '@ids/core/format';
import { decodeTime, lowerBound, upperBound } from '@ids/uuid';
import { encode, isValidTypeId, leadOf, SUFFIX_PATTERN, spellerOf, type TypeId } from './codec.js';
import { define, type IdSchema } from './definition.js';
import { typeid } from './generate.js';

/** A kind of TypeID. Each verb that reads one throws `INVALID_ID` for another prefix. */
export interface TypeIdDefinition<Prefix extends string> extends IdSchema<Prefix, TypeId<Prefix>> {
  /** The ID's UUID, in lower case. */
  readonly toUuid: (id: TypeId<Prefix>) => string;
  /** A UUID of any version, as an ID of this kind. */
  readonly fromUuid: (uuid: string) => TypeId<Prefix>;
  /** The 16 bytes of the ID's UUID. */
  readonly toBytes: (id: TypeId<Prefix>) => Bytes;
  /** The ID of a UUID's 16 bytes. */
  readonly fromBytes: (bytes: Uint8Array) => TypeId<Prefix>;
  /** In Unix milliseconds. It also throws where the UUID is of a version that holds no time. */
  readonly decodeTime: (id: TypeId<Prefix>) => number;
  /** The least ID of a millisecond, for a range query. */
  readonly lowerBound: (time: Time) => TypeId<Prefix>;
  /** The greatest ID of a millisecond, for a range query. */
  readonly upperBound: (time: Time) => TypeId<Prefix>;
}

/**
 * As `defineId`, for TypeIDs. `parse` gives the suffix as `id`.
 *
 * @throws {IdError} `INVALID_OPTION` for a bad prefix.
 */
export function defineTypeId<Prefix extends string>(prefix: Prefix): TypeIdDefinition<Prefix> {
  type Id = TypeId<Prefix>;
  const lead = leadOf(prefix);
  const speller = spellerOf(prefix);
  const schema = define<Prefix, Id>(prefix, lead, () => typeid(prefix), {
    isValid: (body) => isValidTypeId(body, ''),
    pattern: SUFFIX_PATTERN,
  });
  const toBytes = (id: Id): Bytes => decodeBase32(schema.assert(id).slice(lead.length), 'suffix');
  const toUuid = (id: Id): string => encodeUuid(toBytes(id));
  const fromUuid = (uuid: string): Id => encode(speller, decodeUuid(uuid)) as Id;
  return Object.assign(schema, {
    toUuid,
    fromUuid,
    toBytes,
    fromBytes: (bytes: Uint8Array) => encode(speller, checkIdBytes(bytes, 16)) as Id,
    decodeTime(id: Id) {
      const bytes = toBytes(id);
      const isVersion7 = bytes[6] >> 4 === 7 && bytes[8] >> 6 === 0b10;
      return isVersion7 ? readUint48(bytes) : decodeTime(encodeUuid(bytes));
    },
    lowerBound: (time: Time) => fromUuid(lowerBound(time)),
    upperBound: (time: Time) => fromUuid(upperBound(time)),
  });
}
