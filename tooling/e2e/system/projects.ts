import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { TOOLBOX } from '@ids/testing/toolbox';
import { inject } from 'vitest';
import { ROOT } from '../test/workspace.js';
import { run } from './commands.js';

export function writeFiles(folder, files) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), typeof text === 'string' ? text : JSON.stringify(text));
  }
  return folder;
}

/** A user's project: our tarballs are installed in it, and the toolbox's frameworks just above it. */
export function frameworkProject(name, files) {
  const folder = join(TOOLBOX, '.projects', name);
  rmSync(folder, { recursive: true, force: true });
  cpSync(join(inject('paths').consumer, 'node_modules/@ids'), join(folder, 'node_modules/@ids'), {
    recursive: true,
  });
  return writeFiles(folder, { 'package.json': { name, private: true, type: 'module' }, ...files });
}

/** The first block of code under a heading of the manual. */
export function recipe(page, heading) {
  const text = readFileSync(join(ROOT, page), 'utf8');
  return /^```\w+\n([\s\S]*?)^```/m.exec(text.split(`# ${heading}\n`)[1])[1];
}

/** Returns the first inline code after a heading of the manual that begins with `start`. */
export function inlineCode(page, heading, start) {
  const text = readFileSync(join(ROOT, page), 'utf8').split(`# ${heading}\n`)[1];
  const at = text.indexOf(`\`${start}`);
  if (at < 0) throw new Error(`${page} has no \`${start}\` under ${heading}`);
  return text.slice(at + 1, text.indexOf(text[at - 1] === '`' ? '``' : '`', at + 1));
}

/** Compiles a project's files under `strict`, with the frameworks' own types. */
export function compile(project, files) {
  const compilerOptions = {
    strict: true,
    module: 'nodenext',
    target: 'es2022',
    skipLibCheck: true,
    experimentalDecorators: true,
    emitDecoratorMetadata: true,
    types: ['node'],
  };
  writeFiles(project, { 'tsconfig.json': { compilerOptions, files } });
  run(project, join(ROOT, 'node_modules/.bin/tsc'), []);
}

/** Compiles a program, runs it, and returns what it prints. */
export function runTypeScript(name, source, env) {
  const project = frameworkProject(name, { 'main.ts': source });
  compile(project, ['main.ts']);
  return run(project, process.execPath, ['main.js'], env).stdout;
}
