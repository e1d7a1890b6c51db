// The kinds of key. Each provides a table's IDs, the column under test, and the type that a
// database stores them as.
import * as snowflake from '@ids/snowflake';
import { bigintColumn, binaryColumn, textColumn, uuidColumn } from '@ids/sql';
import { defineTypeId } from '@ids/typed';

const START = Date.UTC(2030, 0);
const TEXT = {
  postgres: 'text COLLATE "C"',
  mariadb: 'varchar(64) COLLATE ascii_bin',
  sqlite: 'text',
};

function typeIds(prefix, toColumn, toStored) {
  const format = defineTypeId(prefix);
  return {
    format,
    column: toColumn(format),
    generate: format.generate,
    nth: (n) => format.upperBound(START + n),
    range: (from, to) => [format.lowerBound(START + from), format.upperBound(START + to)],
    wrong: defineTypeId('other').generate(),
    toStored: (id) => toStored(format, id),
  };
}

export const KEYS = {
  /** Plain strings, and none of our code. */
  control: {
    types: TEXT,
    of(prefix) {
      const nth = (n) => `${prefix}-${1000 + n}`;
      const generate = () => `${prefix}-${crypto.randomUUID()}`;
      return { generate, nth, range: (from, to) => [nth(from), nth(to)], toStored: (id) => id };
    },
  },
  textColumn: { types: TEXT, of: (prefix) => typeIds(prefix, textColumn, (_, id) => id) },
  uuidColumn: {
    types: { postgres: 'uuid' },
    of: (prefix) => typeIds(prefix, uuidColumn, (format, id) => format.toUuid(id)),
  },
  binaryColumn: {
    types: { postgres: 'bytea', mariadb: 'binary(16)', sqlite: 'blob' },
    of: (prefix) => typeIds(prefix, binaryColumn, (format, id) => Buffer.from(format.toBytes(id))),
  },
  bigintColumn: {
    types: { postgres: 'bigint', mariadb: 'bigint', sqlite: 'bigint' },
    of(prefix) {
      // Neighbours, so that whatever compares them as doubles finds them all equal.
      const nth = (n) => String(1_600_000_000_000_000_001n + BigInt(100 * prefix.length + n));
      return {
        column: bigintColumn(),
        generate: snowflake.createGenerator({ machineId: prefix.length }).nextIdString,
        nth,
        range: (from, to) => [nth(from), nth(to)],
        wrong: 'user_1',
        toStored: (id) => id,
      };
    },
  },
};
