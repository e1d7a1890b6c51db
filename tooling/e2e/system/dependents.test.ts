// Real libraries that depend on uuid, ulid or nanoid, run with ours in their place through
// `overrides`. None uses the network.
import { join } from 'node:path';
import { beforeAll, expect, inject, it } from 'vitest';
import { readJson } from '../test/workspace.js';
import { run } from './commands.js';
import { writeFiles } from './projects.js';

const { scratch, tarballs } = inject('paths');
const ORIGINALS = ['uuid', 'ulid', 'nanoid'];
const UUID = '[\\da-f]{8}-[\\da-f]{4}-\\d[\\da-f]{3}-[89ab][\\da-f]{3}-[\\da-f]{12}';

const project = writeFiles(join(scratch, 'dependents'), {
  'package.json': {
    private: true,
    type: 'module',
    dependencies: {
      '@aws-amplify/core': '6.19.3',
      '@aws-amplify/datastore': '5.1.14',
      '@langchain/core': '1.0.6',
      '@langchain/langgraph': '1.0.2',
      '@langchain/langgraph-checkpoint': '1.0.0',
      exceljs: '4.4.0',
      'node-cron': '3.0.3',
      postcss: '8.5.6',
      sequelize: '6.37.7',
      zod: '4.1.12',
    },
    overrides: {
      '@ids/core': `file:${tarballs.core}`,
      ...Object.fromEntries(ORIGINALS.map((name) => [name, `file:${tarballs[name]}`])),
    },
  },
});

beforeAll(() => {
  // The date pins the other packages' versions. A lockfile cannot, because our tarballs change.
  run(project, 'npm', [
    'install',
    '--no-audit',
    '--no-fund',
    '--ignore-scripts',
    '--before=2026-12-20',
  ]);
});

it('has none of the originals left', () => {
  const names = Object.entries(readJson(project, 'package-lock.json').packages)
    .filter(([path]) => ORIGINALS.some((name) => path.endsWith(`node_modules/${name}`)))
    .map(([, { name }]) => name);
  expect(new Set(names)).toEqual(new Set(ORIGINALS.map((name) => `@ids/${name}`)));
});

it.each([
  [
    'LangGraph',
    `import { Annotation, MemorySaver, StateGraph } from '@langchain/langgraph';
    const graph = new StateGraph(Annotation.Root({ n: Annotation() }))
      .addNode('add', ({ n }) => ({ n: n + 1 })).addEdge('__start__', 'add').compile({ checkpointer: new MemorySaver() });
    const config = { configurable: { thread_id: 't' } };
    for (const n of [1, 5]) await graph.invoke({ n }, config);
    const steps = [];
    for await (const { metadata } of graph.getStateHistory(config)) steps.push(metadata.step);
    const state = await graph.getState(config);
    console.log(state.values.n, steps.join(), state.config.configurable.checkpoint_id);`,
    `6 4,3,2,1,0,-1 ${UUID}`,
  ],
  [
    'Amplify DataStore',
    `import { initSchema } from '@aws-amplify/datastore';
    import { monotonicUlidFactory } from './node_modules/@aws-amplify/datastore/dist/esm/util.mjs';
    const id = { name: 'id', type: 'ID', isRequired: true, isArray: false };
    const { Post } = initSchema({ models: { Post: { name: 'Post', pluralName: 'Posts', syncable: true, fields: { id } } }, enums: {}, version: '1', codegenVersion: '3.4.0' });
    const next = monotonicUlidFactory(1);
    console.log(new Post({}).id, next() < next(), next());
    process.exit();`,
    `${UUID} true 0000000001\\w{16}`,
  ],
  [
    'Sequelize',
    `import { DataTypes, Utils } from 'sequelize';
    console.log(...[DataTypes.UUIDV1, DataTypes.UUIDV4].map((type) => Utils.toDefaultValue(new type())));`,
    `${UUID} ${UUID}`,
  ],
  [
    'PostCSS',
    "import postcss from 'postcss'; console.log(postcss.parse('a {}').source.input.id);",
    '<input css [\\w-]{6}>',
  ],
  [
    'ExcelJS',
    `import ExcelJS from 'exceljs';
    const book = new ExcelJS.Workbook();
    const rule = { type: 'iconSet', iconSet: '3Stars', cfvo: [{ type: 'min' }] };
    book.addWorksheet('a').addConditionalFormatting({ ref: 'A1', rules: [rule] });
    await book.xlsx.writeBuffer();
    console.log(rule.x14Id.toLowerCase());`,
    `\\{${UUID}\\}`,
  ],
  [
    'node-cron',
    "import cron from 'node-cron'; cron.schedule('* * * * *', () => {}, { scheduled: false }); console.log(...cron.getTasks().keys());",
    UUID,
  ],
])('%s works', (_, program, expected) => {
  writeFiles(project, { 'main.js': program });
  expect(run(project, process.execPath, ['main.js']).stdout).toMatch(new RegExp(`^${expected}\n$`));
});
