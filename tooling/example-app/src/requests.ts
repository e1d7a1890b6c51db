// Validation of requests.
import type { OpaqueIdDefinition } from '@ids/opaque';
import type { Context } from 'hono';
import * as v from 'valibot';

/** The largest body, in bytes. An order is smaller even with every character escaped. */
export const MAX_BODY_SIZE = 4096;

/** PostgreSQL's text cannot contain a NUL or a lone surrogate. */
const ITEM = /^[^\0\ud800-\udfff]{1,200}$/u;
const BAD_ITEM = 'Expected an item of 1 to 200 characters';

export const newOrder = v.object(
  { item: v.pipe(v.string(BAD_ITEM), v.regex(ITEM, BAD_ITEM)) },
  BAD_ITEM,
);

/** Validates the path parameter `id`, and decodes it to its integer key. */
export function idParameter(
  kind: OpaqueIdDefinition,
): v.GenericSchema<{ id: string }, { id: number }> {
  return v.object({
    id: v.pipe(
      v.string(),
      v.transform((text) => kind.decode(text)),
      v.number('Expected an ID'),
    ),
  });
}

/**
 * Responds with 400 and only the messages. Hono's default response repeats the input, and fails if
 * that is deeply nested.
 */
export function rejectInvalid(
  result: { success: true } | { success: false; error: readonly { message: string }[] },
  c: Context,
): Response | undefined {
  if (result.success) return undefined;
  return c.json({ error: result.error.map(({ message }) => ({ message })) }, 400);
}
