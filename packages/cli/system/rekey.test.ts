// The commands of docs/rekey.md, in a real shell and on a real server.
import { spawnSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { planRekey } from '@ids/sql/rekey';
import { scratchFolder } from '@ids/testing/loopback';
import { startPostgres } from '@ids/testing/servers';
import { fromToolbox } from '@ids/testing/toolbox';
import { afterAll, beforeAll, expect, it } from 'vitest';

const [, COMMANDS] = /```sh\nexport .*\n([^`]*)```/.exec(
  readFileSync('../../docs/rekey.md', 'utf8'),
);
const cwd = scratchFolder('rekey');
let server;
let url;

function bash(script, env) {
  const ids = `ids() { "${process.execPath}" "${resolve('dist/ids.cjs')}" "$@"; }`;
  return spawnSync('bash', ['--norc', '-ec', `${ids}\nless() { test -s "$1"; }\n${script}`], {
    cwd,
    encoding: 'utf8',
    env: { PATH: process.env.PATH, HOME: cwd, PGHOST: server.address.host, ...env },
  });
}

beforeAll(async () => {
  server = await startPostgres();
  url = `postgres://ids:hunter2@${encodeURIComponent(server.address.host)}/postgres`;
  server.shell(
    '-c',
    `ALTER DATABASE postgres SET search_path = public; CREATE TABLE users (id serial PRIMARY KEY, created_at timestamp); CREATE TABLE orders (owner int REFERENCES users);
    INSERT INTO users VALUES (41, '2019-03-01 12:00'); INSERT INTO orders VALUES (41)`,
  );
});
afterAll(() => {
  rmSync(cwd, { recursive: true });
  return server.stop();
});

it("changes a key by the manual's commands", () => {
  expect(bash(COMMANDS, { DATABASE_URL: url })).toMatchObject({ status: 0, stderr: '' });
  expect(server.shell('-Atc', 'TABLE orders')).toBe('01693920-1e00-7b3c-8761-ff54dbb10b81\n');
});

it("fails at the manual's first line where the script fails", () => {
  const { status, stderr } = bash(COMMANDS.split('\n')[0], {
    DATABASE_URL: url,
    PGOPTIONS: '-c default_transaction_read_only=on',
  });
  expect([status, stderr]).toEqual([3, expect.stringContaining('read-only')]);
});

it('takes --url, then DATABASE_URL, then the PG variables', () => {
  const { host, user, database } = server.address;
  const variables = { PGHOST: host, PGUSER: user, PGDATABASE: database };
  const command = 'ids sql rekey users --to ulid';
  const wrong = { ...variables, DATABASE_URL: `${url}_missing` };
  const plan = bash(command, variables).stdout;
  expect([plan, bash(`${command} --url ${url}`, wrong).stdout]).toEqual([
    expect.stringMatching(/^-- Changes/),
    plan,
  ]);
  const { status, stderr } = bash(command, wrong);
  expect([status, stderr.includes('hunter2'), stderr]).toEqual([
    2,
    false,
    expect.stringContaining('"postgres_missing" does not exist'),
  ]);
});

it('prints the plan of planRekey, under any client encoding and string syntax', async () => {
  server.shell(
    '-c',
    `CREATE TABLE "bücher" (id uuid PRIMARY KEY); CREATE VIEW v AS SELECT id, E'gelöscht \\\\ :USER\\n\\n\\\\\\\\q\\r' AS text FROM "bücher"`,
  );
  const client = new (fromToolbox('pg').Client)(server.address);
  await client.connect();
  const plan = await planRekey(client, { table: 'bücher', to: 'ulid' }).finally(() => client.end());
  const variables = {
    PGCLIENTENCODING: 'WIN1252',
    PGOPTIONS: '-c standard_conforming_strings=off',
  };
  expect(bash(`ids sql rekey bücher --to ulid --url ${url}`, variables)).toMatchObject({
    stdout: plan,
    stderr: '',
  });
});

it('prints a line for each object in the way', () => {
  server.shell(
    '-c',
    'CREATE STATISTICS a ON id, created_at FROM users; CREATE MATERIALIZED VIEW b AS TABLE orders',
  );
  const { status, stdout, stderr } = bash(`ids sql rekey users --to ulid --url ${url}`);
  expect([status, stdout, stderr.trim().split('\n').slice(1)]).toEqual([
    2,
    '',
    [
      expect.stringContaining('ids: materialized view public.b depends'),
      expect.stringContaining('ids: statistics object public.a depends'),
    ],
  ]);
});

it('accepts the --by-hand flags that its error prints', () => {
  server.shell(
    '-c',
    `CREATE TABLE teams (id uuid PRIMARY KEY); CREATE MATERIALIZED VIEW "Ann's" AS TABLE teams;
    CREATE POLICY own ON teams USING (id = current_setting('app.team')::uuid)`,
  );
  const command = `ids sql rekey teams --to ulid --url ${url}`;
  const flags = bash(command)
    .stderr.match(/--by-hand .*/g)
    .join(' ');
  const run = (edit) =>
    bash(`${command} ${flags} | sed '${edit}' | psql -v ON_ERROR_STOP=1 ${url}`);
  expect([run(''), run('/RAISE.*Edit the definition/d; /CREATE POLICY/s/::uuid//')]).toMatchObject([
    { status: 3, stderr: expect.stringContaining('Edit the definition of materialized view') },
    { status: 0, stderr: '' },
  ]);
});

it('accepts the --keep and --also flags that its error prints', () => {
  server.shell(
    '-c',
    `CREATE TABLE tags (id serial PRIMARY KEY, at timestamp); CREATE TABLE "Post's" ("tagId" int);
    CREATE VIEW "Ann's
      $tags" AS SELECT id::text FROM tags; CREATE VIEW "_PostToTagAndEverythingElseThatIsLong" AS SELECT to_jsonb(tags) FROM tags`,
  );
  const command = `ids sql rekey tags --to ulid --time at --time-zone Asia/Tokyo --namespace $(ids uuid) --url ${url}`;
  const { status, stderr } = bash(command);
  const flags = stderr.match(/--also .*?(?= to change)|--keep \$?'view.*(?= to leave)/g);
  expect([status, flags.length]).toEqual([2, 3]);
  expect(
    bash(`set -o pipefail; ${command} ${flags.join(' ')} | psql -v ON_ERROR_STOP=1 ${url}`),
  ).toMatchObject({ status: 0, stderr: '' });
});
