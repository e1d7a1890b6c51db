// Code that the SQL stores share.

/** Returns the server's error code. Bun's client puts it in `errno`, and its own code in `code`. */
export function codeOf(error: unknown): string {
  const { code, errno } = (error ?? {}) as { code?: string; errno?: unknown };
  return String(code === 'ERR_POSTGRES_SERVER_ERROR' ? errno : code);
}

export function noKey(table: string, cause?: unknown): Error {
  const message = `${table} has no key, so two holders can take one machine ID: add PRIMARY KEY (namespace, slot)`;
  return new Error(message, { cause });
}

/** The driver's codes for each way in which a statement or its table can fail. */
export interface ErrorCodes {
  missingTable: string;
  /** `IF NOT EXISTS` does not cover two sessions that create a table at the same moment. */
  createdMeanwhile: string[];
  /** The statement lost a race, and changed nothing. */
  conflict: string[];
}

const MAX_TRIES = 20;

/**
 * Runs a statement. It retries if the statement loses a race, and creates the table if it is
 * missing.
 */
export async function runOnTable<Result>(
  statement: () => Promise<Result>,
  create: () => Promise<unknown>,
  codes: ErrorCodes,
): Promise<Result> {
  for (let tries = 1, isCreated = false; ; tries++) {
    try {
      return await statement();
    } catch (error) {
      if (codes.conflict.includes(codeOf(error)) && tries < MAX_TRIES) continue;
      if (codeOf(error) !== codes.missingTable || isCreated) throw error;
    }
    isCreated = true;
    await create().catch((cause: Error) => {
      if (codes.createdMeanwhile.includes(codeOf(cause))) return;
      const message = `the table is missing, and cannot be made (${cause.message}): have its owner run createTableSql()`;
      throw Object.assign(new Error(message, { cause }), { code: codeOf(cause) });
    });
  }
}
