// The SQL versions of `v8From` and `v7From` from @ids/uuid.
import { readTime, version7Head } from './clock.js';
import { type SqlFunction, uuidOf } from './function.js';

const SUM = "sum bytea := sha256(uuid_send(namespace) || convert_to(name, 'UTF8'));";

/**
 * The statement that returns a UUID made of `head` and bytes 9 to 16 of the hash, with the variant
 * bits set.
 */
function returnAfter(head: string): string {
  return `RETURN ${uuidOf(`${head}
    || set_byte(substr(sum, 9, 8), 0, (get_byte(sum, 8) & 63) | 128)`)}`;
}

export function derived(): SqlFunction[] {
  return [
    {
      signature: 'uuid_v8_from(name text, namespace uuid) RETURNS uuid',
      variables: SUM,
      statements: [returnAfter('set_byte(substr(sum, 1, 8), 6, (get_byte(sum, 6) & 15) | 128)')],
    },
    {
      signature: 'uuid_v7_from(at timestamptz, name text, namespace uuid) RETURNS uuid',
      variables: `${SUM} us bigint;`,
      statements: [
        ...readTime(),
        returnAfter(version7Head('((get_byte(sum, 6) & 15) << 8) | get_byte(sum, 7)')),
      ],
    },
  ];
}
