import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const FILE = 'THIRD-PARTY-NOTICES.txt';
const RULE = `\n${'-'.repeat(72)}\n\n`;
const PACKAGE_FOLDER = /^.*node_modules\/(?:@[^/]+\/)?[^/]+/;

/**
 * @param {string} folder
 * @returns {string}
 */
function noticeOf(folder) {
  const { name, version } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const read = (/** @type {RegExp} */ pattern) => {
    const file = readdirSync(folder).find((each) => pattern.test(each));
    return file ? readFileSync(join(folder, file), 'utf8') : '';
  };
  // Some packages have the licence's text only at the end of their README.
  const licence =
    read(/^licen[cs]e/i) || /^#+ *licen[cs]e\s(.*Copyright.*)/ims.exec(read(/^readme/i))?.[1];
  if (!licence) throw new Error(`${name} is bundled, but ships no licence`);
  return `${name} ${version}\n\n${licence.trim()}\n`;
}

/**
 * Returns the licence notice for a bundled third-party file. For a built file of ours, returns the
 * notices of what it bundles.
 *
 * @param {string} input
 * @returns {string[]}
 */
function noticesFor(input) {
  const folder = PACKAGE_FOLDER.exec(input)?.[0];
  if (folder) return [noticeOf(folder)];
  const inherited = join(dirname(input), FILE);
  return existsSync(inherited) ? readFileSync(inherited, 'utf8').split(RULE) : [];
}

/**
 * Writes the licence of every third-party package that a build bundles.
 *
 * @returns {import('esbuild').Plugin}
 */
export function thirdPartyNotices() {
  return {
    name: 'third-party-notices',
    setup(build) {
      build.initialOptions.metafile = true;
      build.onEnd(({ metafile }) => {
        const inputs = Object.keys(metafile?.inputs ?? {});
        const notices = new Set(inputs.flatMap(noticesFor));
        if (notices.size === 0) return;
        mkdirSync('dist', { recursive: true });
        writeFileSync(join('dist', FILE), [...notices].sort().join(RULE));
      });
    },
  };
}
