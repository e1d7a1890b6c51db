// What a request may hold.
import type { OpaqueIdSchema } from '@ids/opaque';
import type { Context } from 'hono';
import * as v from 'valibot';

/** The largest body, in bytes. An order is smaller even with every character escaped. */
export const MAX_BODY_SIZE = 4096;

/** PostgreSQL's text holds no NUL, and no half of a surrogate pair. */
const ITEM = /^[^\0\ud800-\udfff]{1,200}$/u;
const BAD_ITEM = 'Expected an item of 1 to 200 characters';

export const newOrder = v.object(
  { item: v.pipe(v.string(BAD_ITEM), v.regex(ITEM, BAD_ITEM)) },
  BAD_ITEM,
);

/** The parameter `id`, as its integer key. */
export function idParameter(kind: OpaqueIdSchema): v.GenericSchema<{ id: string }, { id: number }> {
  return v.object({
    id: v.pipe(
      v.string(),
      v.transform((text) => kind.decode(text)),
      v.number('Expected an ID'),
    ),
  });
}

/** Answers 400 with the messages alone. Hono's own answer repeats the input, and fails if that is deep. */
export function rejectInvalid(
  result: { success: true } | { success: false; error: readonly { message: string }[] },
  c: Context,
): Response | undefined {
  if (result.success) return undefined;
  return c.json({ error: result.error.map(({ message }) => ({ message })) }, 400);
}
