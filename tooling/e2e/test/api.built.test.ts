// A program written against a release must keep working. A line may be added to a snapshot, but
// removing or changing one may break someone.
import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import ts from 'typescript';
import { expect, it } from 'vitest';
import { checker, exportsOf, program, resolve } from './declarations.js';
import { CLI, ENTRIES } from './workspace.js';

const printer = ts.createPrinter({ removeComments: true });

/** An entry's exports, and the declaration of each, with every type of ours that they mention. */
function describeEntry({ specifier, types }) {
  const exported = exportsOf(types);
  const texts = new Map();
  const visit = (node) => {
    const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    if (symbol) add(resolve(symbol));
    ts.forEachChild(node, visit);
  };
  function add(symbol) {
    const declarations = (symbol.declarations ?? []).filter(
      (node) =>
        !program.isSourceFileDefaultLibrary(node.getSourceFile()) &&
        (ts.isSourceFile(node.parent) || ts.isVariableDeclaration(node)),
    );
    if (texts.has(symbol) || declarations.length === 0) return;
    const text = declarations
      .map((node) => printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()))
      .join('\n');
    texts.set(symbol, text.replace(/^ *#?private\b.*\n/gm, '').replace(/^declare /gm, ''));
    declarations.forEach(visit);
  }
  exported.map(resolve).forEach(add);
  const names = exported.map(({ name }) => `export ${name}`).sort();
  return [`# ${specifier}`, ...names, '', ...[...new Set(texts.values())].sort(), ''].join('\n');
}

it.each([...new Set(ENTRIES.map(({ folder }) => folder))])(
  '@ids/%s has the API in its snapshot',
  async (name) => {
    const text = ENTRIES.filter(({ folder }) => folder === name)
      .map(describeEntry)
      .join('\n');
    await expect(text).toMatchFileSnapshot(`../api/${name}.txt`);
  },
);

it.each(ENTRIES)('$specifier exports the same names from ESM and CJS', async ({ specifier }) => {
  expect(Object.keys(createRequire(import.meta.url)(specifier)).sort()).toEqual(
    Object.keys(await import(specifier)).sort(),
  );
});

it('ids has the commands, flags and choices in its snapshot', async () => {
  const script = execFileSync(process.execPath, [CLI, 'completions', 'bash'], { encoding: 'utf8' });
  const lines = [...script.matchAll(/^ +'(ids.*?):(.*?)'\*?\) .*'(.*)' ;;$/gm)].map(
    ([, path, flag, words]) => `${path} ${flag}`.trim().concat(': ', words).trim(),
  );
  await expect(`${lines.sort().join('\n')}\n`).toMatchFileSnapshot('../api/cli.txt');
});
