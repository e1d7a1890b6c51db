import { cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { TOOLBOX } from '@ids/testing/toolbox';
import { inject } from 'vitest';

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
