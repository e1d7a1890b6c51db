// `ids sql rekey` must reach the database that psql reaches with the same URL and variables.
import { execFile, execFileSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { postgresFunctions } from '@ids/sql';
import { freePort, scratchFolder } from '@ids/testing/loopback';
import { startPostgres } from '@ids/testing/servers';
import { systemProgram } from '@ids/testing/toolbox';
import { afterAll, beforeAll, expect, it } from 'vitest';

const cwd = scratchFolder('connection');
const port = await freePort();
const DATABASES = ['shop', 'other', 'tls_only', 'cleartext'];
const ACCESS = `local all ids trust
local all app scram-sha-256
hostnossl tls_only all all reject
host cleartext all all password
host all all all scram-sha-256
`;
let server;

/** Creates `name.key` and `name.crt`. Without an issuer, the certificate is a self-signed authority. */
function certify(name, issuer) {
  const signing = issuer
    ? `-CA ${issuer}.crt -CAkey ${issuer}.key -addext basicConstraints=CA:FALSE -addext subjectAltName=DNS:${name}`
    : '';
  const args = `req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -days 2 -subj /CN=${name} -keyout ${name}.key -out ${name}.crt ${signing}`;
  execFileSync(systemProgram('openssl', 'openssl'), args.trim().split(' '), { cwd, stdio: 'pipe' });
}

beforeAll(async () => {
  certify('authority');
  certify('db.test', 'authority');
  const read = (name) => readFileSync(join(cwd, name), 'utf8');
  server = await startPostgres(undefined, {
    port,
    settings: ['ssl=on', 'fsync=off'],
    files: {
      'server.crt': read('db.test.crt'),
      'server.key': read('db.test.key'),
      'pg_hba.conf': ACCESS,
    },
  });
  const tables = `${postgresFunctions()} CREATE SCHEMA "Sales"; GRANT USAGE ON SCHEMA "Sales" TO app;
    CREATE TABLE public.users (code uuid PRIMARY KEY); CREATE TABLE "Sales".users (token uuid PRIMARY KEY)`;
  server.shell('-c', "CREATE USER app PASSWORD 'p@ss+w:rd'", '-d', 'template1', '-c', tables);
  for (const name of DATABASES) server.shell('-c', `CREATE DATABASE ${name}`);
  const service = `# A comment\n[other]\ndbname=nowhere\n[live]\nhost=127.0.0.1\nport=${port}\nuser=app\npassword=p@ss+w:rd\ndbname=other\n`;
  const files = {
    'services.conf': service,
    psqlrc: '\\quit\n',
    passwords: `*:*:other:app:wrong\n127.0.0.1:${port}:*:app:p@ss+w\\:rd\n`,
  };
  for (const [name, text] of Object.entries(files))
    writeFileSync(join(cwd, name), text, { mode: 0o600 });
});
afterAll(() => {
  rmSync(cwd, { recursive: true });
  return server.stop();
});

/** Replaces the placeholders, which keep the tests' names the same from run to run. */
function fill(text) {
  return text
    .replace('LOGIN', 'app:p%40ss+w%3Ard')
    .replaceAll('SERVER', '127.0.0.1:PORT')
    .replaceAll('PORT', port)
    .replace('SOCKET', encodeURIComponent(server.address.host))
    .replace('CWD', cwd);
}

function run(program, args, variables) {
  // These defaults keep both programs on this test's server and files, whatever a row leaves out.
  const all = {
    HOME: 'CWD',
    PGSYSCONFDIR: 'CWD',
    PGHOST: '127.0.0.1',
    PGPORT: 'PORT',
    ...variables,
  };
  const env = Object.fromEntries(Object.entries(all).map(([name, value]) => [name, fill(value)]));
  return new Promise((done) =>
    execFile(
      program,
      args,
      { cwd, env: { PATH: process.env.PATH, ...env } },
      (error, stdout, stderr) => done({ status: error?.code ?? 0, stdout, stderr }),
    ),
  );
}

/** Each returns the database and the schema in which it finds `users`, or null if it cannot connect. */
async function askPsql(url, variables) {
  const query = `SELECT current_database() || ' ' || relnamespace::regnamespace FROM pg_class WHERE oid = 'users'::regclass`;
  const args = ['-XwAtc', query, ...(url ? [fill(url)] : [])];
  return (await run(systemProgram('psql', 'postgresql'), args, variables)).stdout.trim() || null;
}

async function askIds(url, variables) {
  const args = [resolve('dist/ids.cjs'), ...'sql rekey users --to ulid'.split(' ')];
  if (url) args.push('--url', fill(url));
  const { status, stdout, stderr } = await run(process.execPath, args, variables);
  const found = /^-- Changes column (\S+)\.users.*\n.* database "(\w+)"/.exec(stdout);
  expect([status, stderr.includes('ss+w')]).toEqual([found ? 0 : 2, false]);
  return { place: found && `${found[2]} ${found[1]}`, stderr };
}

const URL = 'postgres://LOGIN@SERVER';
const NAMED = 'postgres://LOGIN@db.test:PORT/shop?hostaddr=127.0.0.1';
const LOGIN = { PGUSER: 'app', PGPASSWORD: 'p@ss+w:rd' };
const SHOP = 'shop public';

it.each([
  [`${URL}/shop`, {}, SHOP],
  [`${URL}/tls_only?sslmode=disable`, {}, null, 'pg_hba.conf'],
  [`${URL}/shop?sslMode=verify-full`, {}, null, 'sslMode'],
  [`${URL}/shop?ssl=require`, {}, null, '"ssl"'],
  [`${URL}/shop?sslmode=verify-full&sslrootcert=authority.crt`, {}, null, 'does not match'],
  [`${NAMED}&sslmode=verify-full`, { PGSSLROOTCERT: 'authority.crt' }, SHOP],
  [`${URL}/cleartext`, {}, 'cleartext public'],
  [`${URL}/cleartext?channel_binding=require`, {}, null, 'channel binding'],
  ['postgresql:///shop?host=SOCKET&user=app&password=p%40ss+w:rd', { PGPASSWORD: 'wrong' }, SHOP],
  ['postgres://', { ...LOGIN, PGDATABASE: 'other' }, 'other public'],
  ['', { PGSERVICE: 'live', PGSERVICEFILE: 'services.conf', PGDATABASE: 'shop' }, 'other public'],
  ['postgres://app@SERVER/shop', { PGPASSFILE: 'passwords' }, SHOP],
  ['postgres://app@SERVER/shop', {}, null, 'no password supplied'],
  ['postgres://LOGIN@SOCKET%2Fnone:PORT,SERVER/shop?target_session_attrs=primary', {}, SHOP],
  [`${URL}/shop`, { PGOPTIONS: '-c search_path="Sales"', PSQLRC: 'psqlrc' }, 'shop "Sales"'],
])('agrees with psql on %j with %j', async (url, variables, place, message) => {
  const [psql, ids] = await Promise.all([askPsql(url, variables), askIds(url, variables)]);
  expect([psql, ids]).toEqual([place, { place, stderr: expect.stringMatching(message ?? /^$/) }]);
});

it("accepts Prisma's parameters, which psql rejects", async () => {
  const url = `${URL}/shop?schema=Sales&connection_limit=1&pgbouncer=true`;
  expect([await askPsql(url), await askIds(url)]).toEqual([
    null,
    { place: 'shop "Sales"', stderr: '' },
  ]);
});
