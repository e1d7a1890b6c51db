import type { Format } from './format.js';

/**
 * All formats, for the commands, the help and the completions. Each is loaded only when it is
 * needed.
 */
export const formats: Record<string, () => Promise<Format>> = {
  nanoid: async () => (await import('./nanoid.js')).nanoid,
  ulid: async () => (await import('./ulid.js')).ulid,
  uuid: async () => (await import('./uuid.js')).uuid,
  snowflake: async () => (await import('./snowflake.js')).snowflake,
  objectid: async () => (await import('./objectid.js')).objectid,
  legid: async () => (await import('./legid.js')).legid,
  token: async () => (await import('./token.js')).token,
  compact: async () => (await import('./compact.js')).compact,
  typeid: async () => (await import('./typeid.js')).typeid,
  sqids: async () => (await import('./sqids.js')).sqids,
  cuid2: async () => (await import('./cuid2.js')).cuid2,
  ksuid: async () => (await import('./ksuid.js')).ksuid,
  apikey: async () => (await import('./apikey.js')).apikey,
  code: async () => (await import('./code.js')).code,
  opaque: async () => (await import('./opaque.js')).opaque,
};

export function allFormats(): Promise<[name: string, format: Format][]> {
  return Promise.all(
    Object.entries(formats).map(
      async ([name, load]): Promise<[string, Format]> => [name, await load()],
    ),
  );
}
