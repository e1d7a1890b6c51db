// Runs the manual. In a `js` block, `expression; // => value` is asserted, and `// throws CODE` too.
// In a `console` block each `$` line runs, and must print the lines under it, if there are any.
// A block under `<!-- run by: FILE -->` is run by that system test. One under `<!-- needs: … -->`
// is a fragment, or wants what CI lacks, and is only parsed.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { transformSync } from 'esbuild';
import { describe, expect, it } from 'vitest';
import { CLI, PACKAGES, ROOT } from './workspace.js';

const PAGES = [
  'README.md',
  'tooling/example-app/README.md',
  ...[...PACKAGES, 'web'].map((name) => `packages/${name}/README.md`),
  ...readdirSync(join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

/** The manual reads its secret from the environment. */
const SECRET = createHash('sha256').update('the manual').digest('hex');
const env = { ...process.env, ID_SECRET: SECRET, IDS_SECRET: SECRET };

function runScript(source) {
  const checked = source
    .replace(/^(.*); \/\/ => (.*)$/gm, 'assert.deepStrictEqual($1, $2);')
    .replace(/^(.*); \/\/ throws (\w+)$/gm, "assert.throws(() => $1, { code: '$2' });");
  const input = `import assert from 'node:assert';\n${transformSync(checked, { loader: 'ts' }).code}`;
  const { status, stderr } = spawnSync(process.execPath, ['--input-type=module'], {
    input,
    env,
    encoding: 'utf8',
  });
  expect([status, stderr, /\/\/ (?:=>|throws)/.test(checked)]).toEqual([0, '', false]);
}

function runSession(text) {
  for (const step of text.split(/^\$ /m).slice(1)) {
    const [command, ...expected] = step.trimEnd().split('\n');
    const script = `exec 2>&1; ids() { "${process.execPath}" "${CLI}" "$@"; }; ${command}`;
    const { status, stdout } = spawnSync('bash', ['-c', script], { encoding: 'utf8' });
    if (expected.length > 0) expect(stdout.trimEnd()).toBe(expected.join('\n'));
    else expect(status, stdout).toBe(0);
  }
}

describe.each(PAGES)('%s', (page) => {
  const text = readFileSync(join(ROOT, page), 'utf8');

  for (const block of text.matchAll(
    /(?:<!-- (needs|run by): (.*) -->\n)?^```(js|ts|sql|console)\n([\s\S]*?)^```/gm,
  )) {
    const [, kind, needs, language, source] = block;
    const line = text.slice(0, block.index).split('\n').length;
    if (kind === 'run by') {
      it(`leaves the example at line ${line} to a test that reads this page`, () => {
        expect(readFileSync(join(ROOT, needs), 'utf8')).toContain(page);
      });
    } else if (needs) {
      it(`parses the example at line ${line}, which needs ${needs}`, () => {
        expect(transformSync(source, { loader: 'ts' }).warnings).toEqual([]);
      });
    } else {
      it(`runs the example at line ${line}`, () =>
        (language === 'console' ? runSession : runScript)(source));
    }
  }

  it('links only to files that exist', () => {
    const links = [...text.matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, path]) => path);
    expect(links.filter((path) => !existsSync(join(ROOT, dirname(page), path)))).toEqual([]);
  });
});

it.each(PACKAGES.filter((name) => name !== 'cli'))(
  'the README of @ids/%s names each export',
  async (name) => {
    const text = readFileSync(join(ROOT, 'packages', name, 'README.md'), 'utf8');
    const names = Object.keys(await import(`@ids/${name}`));
    expect(names.filter((each) => !new RegExp(`\\b${each}\\b`).test(text))).toEqual([]);
  },
);
