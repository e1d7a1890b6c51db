// Sends queries through one psql process, so that URLs, variables and files mean what they do there.
import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { createInterface } from 'node:readline';
import type { Target } from './psql-url.js';

export interface Psql {
  /**
   * Runs one statement, and returns the last field of each row. The fields must contain no line break.
   *
   * @throws The server's message, with its SQLSTATE as `code`.
   */
  query(sql: string): Promise<string[]>;
  close(): void;
}

const NO_PSQL =
  "psql is not on the PATH. Install PostgreSQL's client, or call planRekey of @ids/sql/rekey with your own driver.";

/** @param target - Without one, psql reads only its variables and files. */
export function startPsql(target?: Target): Psql {
  const flags = '-X --no-password --quiet --tuples-only --no-align --field-separator-zero';
  const child = spawn('psql', [...flags.split(' '), ...(target ? ['--dbname', target.url] : [])], {
    env: { ...process.env, ...(target?.password && { PGPASSWORD: target.password }) },
  });
  let messages = '';
  child.stderr.setEncoding('utf8').on('data', (text) => {
    messages += text;
  });
  // If psql has exited, a write fails, and the end of its output reports why.
  child.stdin.on('error', () => {});
  const ended = new Promise<string>((resolve) => {
    child.on('error', (error: NodeJS.ErrnoException) =>
      resolve(error.code === 'ENOENT' ? NO_PSQL : `psql did not start: ${error.message}`),
    );
    child.on('close', (status, signal) =>
      resolve(messages.trim() || `psql ended with ${signal ?? `status ${status}`}.`),
    );
  });
  const lines = createInterface({ input: child.stdout, crlfDelay: Infinity })[
    Symbol.asyncIterator
  ]();
  const mark = randomUUID();

  async function readToMark(): Promise<string[]> {
    const found: string[] = [];
    for (;;) {
      const { value, done } = await lines.next();
      if (done) throw new Error(await ended);
      if (value === mark) return found;
      found.push(value);
    }
  }

  return {
    async query(sql) {
      child.stdin.write(
        `${sql};\n\\echo ${mark}\n\\echo :SQLSTATE\n\\echo :LAST_ERROR_MESSAGE\n\\echo ${mark}\n`,
      );
      const rows = await readToMark();
      const [code, ...message] = await readToMark();
      messages = '';
      if (code !== '00000') throw Object.assign(new Error(message.join('\n')), { code });
      return rows.map((row) => row.slice(row.lastIndexOf('\0') + 1));
    },
    close: () => child.stdin.end(),
  };
}
