import { cpSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '@ids/testing/loopback';
import { installToolbox } from '@ids/testing/toolbox';
import { ROOT } from '../test/workspace.js';
import { emptyProject, run } from './commands.js';

/** Packs every package, and installs the tarballs into a project outside the checkout. */
export default function setUp({ provide }) {
  installToolbox();
  const scratch = scratchFolder('e2e');
  const packed = join(scratch, 'tarballs');
  run(ROOT, 'pnpm', [
    '--filter',
    './packages/*',
    '--filter',
    '!@ids/web',
    'pack',
    '--pack-destination',
    packed,
  ]);
  const tarballs = Object.fromEntries(
    readdirSync(packed).map((file) => [file.split('-')[1], join(packed, file)]),
  );
  const consumer = emptyProject(join(scratch, 'consumer'));
  run(consumer, 'npm', ['install', '--offline', ...Object.values(tarballs)]);
  cpSync(new URL('./consumer/', import.meta.url), consumer, { recursive: true });
  provide('paths', { scratch, tarballs, consumer });
  return () => rmSync(scratch, { recursive: true, force: true });
}
