import { apikey } from './apikey.js';
import { compact } from './compact.js';
import { cuid2 } from './cuid2.js';
import type { Format } from './format.js';
import { ksuid } from './ksuid.js';
import { legid } from './legid.js';
import { nanoid } from './nanoid.js';
import { objectid } from './objectid.js';
import { opaque } from './opaque.js';
import { snowflake } from './snowflake.js';
import { sqids } from './sqids.js';
import { token } from './token.js';
import { typeid } from './typeid.js';
import { ulid } from './ulid.js';
import { uuid } from './uuid.js';

/** The one table behind every command, the help and the completions. */
export const formats: Format[] = [
  nanoid,
  ulid,
  uuid,
  snowflake,
  objectid,
  legid,
  token,
  compact,
  typeid,
  sqids,
  cuid2,
  ksuid,
  apikey,
  opaque,
];
