// The manual's recipes as they are written, each followed by a few lines that use it.
import { startRedis } from '@ids/testing/servers';
import { blankPage, fromToolbox, launchChromium } from '@ids/testing/toolbox';
import { buildSync } from 'esbuild';
import { expect, it, onTestFinished } from 'vitest';
import { frameworkProject, recipe, runTypeScript } from './projects.js';

it("protobuf.js writes a bigint as 0, but not by either of the manual's fixes", () => {
  const Row = fromToolbox('protobufjs')
    .parse('syntax = "proto3"; message Row { uint64 id = 1; }')
    .root.lookupType('Row');
  const id = 2n ** 60n + 1n;
  const sent = [{ id }, { id: `${id}` }, Row.fromObject({ id })];
  expect(sent.map((row) => `${Row.decode(Row.encode(row).finish()).id}`)).toEqual([
    '0',
    `${id}`,
    `${id}`,
  ]);
});

it("Chromium reverses a code's groups in Arabic text, but not with the README's fixes", async () => {
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await blankPage(browser);
  const code = '<span>1234</span>-<span>5671</span>';
  const isInOrder = (html) =>
    page.evaluate((text) => {
      document.body.innerHTML = `<p dir="rtl">رمز ${text}</p>`;
      const [first, second] = document.querySelectorAll('span');
      return first.offsetLeft < second.offsetLeft;
    }, html);
  expect([
    await isInOrder(code),
    await isInOrder(`<bdi dir="ltr">${code}</bdi>`),
    await isInOrder(`\u2066${code}\u2069`),
  ]).toEqual([false, true, true]);
});

it('Mongoose returns each document an ID, and is told how where the generator is not wrapped', () => {
  const program = `${recipe('docs/runtimes.md', 'Mongoose')}
    const order = new Order();
    await order.validate();
    console.log(order._id);
    const Bare = model('Bare', new Schema({ _id: { type: String, default: ulid as () => string } }));
    try { await new Bare().validate(); } catch (error) { console.log(String(error)); }`;
  expect(runTypeScript('mongoose', program)).toMatch(/^[0-9A-Z]{26}\n.*\(\) => ulid\(\)/);
});

it("never reads Mongoose's document as options", () => {
  const program = `import { generateId } from '@ids/compact';
    import { v4, v7 } from '@ids/uuid';
    import { model, Schema } from 'mongoose';
    let count = 0;
    const outcome = async (generate: unknown, schema: object) => {
      const Row = model('Row' + count++, new Schema({ ...schema, key: { type: String, default: generate as () => string } }));
      const [one, other] = [0, 1].map(() => new Row({ input: 'a', msecs: 1, random: Buffer.alloc(16) }));
      // Mongoose reports a default's error when it validates.
      try { await one.validate(); } catch (error) { return /write (.*?\\w\\(\\))/.exec(String(error))?.[1]; }
      return one.key === other.key ? 'repeats' : 'distinct';
    };
    for (const schema of [{ input: String, msecs: Number, random: Buffer }, { name: String }])
      console.log((await Promise.all([generateId, v4, v7].map((generate) => outcome(generate, schema)))).join());`;
  expect(runTypeScript('mongoose', program)).toBe(
    '() => generateId(),() => v4(),() => v7()\ndistinct,distinct,distinct\n',
  );
});

it("React hydrates the manual's component, but not one that makes an ID as it renders", async () => {
  const project = frameworkProject('react', {
    'main.jsx': `${recipe('docs/runtimes.md', 'React')}
      import { hydrateRoot } from 'react-dom/client';
      import { renderToString } from 'react-dom/server';
      import { useEffect } from 'react';
      function Ready({ done, children }) { useEffect(done, []); return children; }
      async function hydrate(element) {
        const errors = [];
        console.error = (message) => errors.push(message);
        const root = document.createElement('div');
        await new Promise((done) => {
          const tree = <Ready done={done}>{element}</Ready>;
          root.innerHTML = renderToString(tree);
          hydrateRoot(root, tree);
        });
        document.body.append(root);
        root.querySelector('button').click();
        return errors.length;
      }
      const Control = () => <button id={nanoid()} />;
      const added = [];
      globalThis.result = (async () => [await hydrate(<AddButton onAdd={({ id }) => added.push(id.length)} />), await hydrate(<Control />), added])();`,
  });
  const options = { absWorkingDir: project, entryPoints: ['main.jsx'], jsx: 'automatic' };
  const [script] = buildSync({ ...options, bundle: true, write: false }).outputFiles;
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await blankPage(browser);
  expect(await page.evaluate(`${script.text}; result`)).toEqual([0, 1, [21]]);
});

it('Chromium finds an element whose ID starts with a digit only if the ID is escaped', async () => {
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await blankPage(browser);
  await page.evaluate("document.body.id = '01ARZ3NDEKTSV4RRFFQ69G5FAV'");
  const find = recipe('docs/runtimes.md', 'IDs in a page');
  expect(await page.evaluate(`${find}; find(document.body.id).tagName`)).toBe('BODY');
  await expect(page.evaluate("document.querySelector('#' + document.body.id)")).rejects.toThrow(
    'not a valid selector',
  );
});

it('NestJS releases its lease before the client closes', async () => {
  const redis = await startRedis();
  onTestFinished(redis.stop);
  const program = `import 'reflect-metadata';
    ${recipe('docs/runtimes.md', 'NestJS')}
    import { Injectable } from '@nestjs/common';
    import { NestFactory } from '@nestjs/core';
    @Injectable() class Orders { constructor(readonly ids: Ids) {} }
    @Module({ imports: [IdsModule], providers: [Orders] }) class App {}
    const app = await NestFactory.createApplicationContext(App, { logger: ['error'] });
    const { lease } = app.get(Orders).ids;
    console.log(lease.machineId, lease.nextIdString());
    await app.close();`;
  const [slot, id] = runTypeScript('nest', program, {
    REDIS_URL: `redis://127.0.0.1:${redis.address.port}`,
  }).split(' ');
  expect([id, redis.shell('hget', 'ids:lease:default', slot)]).toEqual([
    expect.stringMatching(/^\d+\n$/),
    expect.stringContaining('"holder":null'),
  ]);
});

it("compiles programs that were written against the originals' types", () => {
  const program = `import { leaseSnowflake, type Lease } from '@ids/lease';
    import { mysqlStore } from '@ids/lease/mysql';
    import { postgresStore } from '@ids/lease/postgres';
    import Sqids, { type SqidsOptions } from '@ids/sqids';
    import { monotonicFactory, type PRNG, type ULIDFactory, ulid } from '@ids/ulid';
    import { stringify, type V1Options, type V4Options, v1, v4, v5 } from '@ids/uuid';
    import mysql from 'mysql2';
    import mysqlPromises from 'mysql2/promise';
    import postgres from 'postgres';
    ${recipe('docs/migrating.md', 'From crypto.randomUUID').replace(/import . v4.*/, '')}
    const typed: ReturnType<typeof crypto.randomUUID> = randomUUID();
    const f: ULIDFactory = (t?: number) => ulid(t);
    const g: ULIDFactory = monotonicFactory(Math.random satisfies PRNG);
    const isBlocked = (options: SqidsOptions) => options.blocklist?.has('a');
    const listed: SqidsOptions = { blocklist: ['abc'] };
    const random: V4Options = { random: Array<number>(16).fill(1) };
    const dated: V1Options = { msecs: new Date(), node: [1, 2, 3, 4, 5, 6] };
    const bytes: number[] = v4(null, [] as number[]);
    const texts: string[] = [f(1), g(new Date()), v4(random), v1(dated), stringify(bytes), v5([1], bytes), new Sqids(listed).encode([1]), ...[1, 2].map(ulid), await Promise.resolve().then(() => v4())];
    const make: () => string = v4;
    const mocks: ReturnType<typeof v4>[] = ['mocked', new Uint8Array(16)];
    const unused = () => [postgresStore(postgres()), mysqlStore(mysql.createPool({})), mysqlStore(mysqlPromises.createPool({}))].map((store): Promise<Lease> => leaseSnowflake({ store }));
    console.log(texts.length, isBlocked({ blocklist: new Set(['a']) }));`;
  expect(runTypeScript('types', program)).toBe('10 true\n');
});
