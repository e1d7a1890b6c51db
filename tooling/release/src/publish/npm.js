// Runs npm against one registry, with npm's own credentials.
import { spawnSync } from 'node:child_process';
import { NPM, ROOT } from '../../../bootstrap/src/workspace.js';
import { UserError } from '../user-error.js';

/** @typedef {{ registry: string, scope: string }} Target */

const LIMITS = ['--loglevel=error', '--fetch-retries=0', '--fetch-timeout=60000', '--color=false'];
/** Registries answer a duplicate with 403 or 409, so only the text tells it from a denial. */
const DUPLICATE =
  /publish over|previously published|already (?:exists|present)|code (?:E409|EPUBLISH)/i;

/** @type {(output: string, code: string, target: Target) => string} */
function causeOf(output, code, { registry, scope }) {
  if (code === 'EOTP') return `${registry} needs a one-time password: pass --otp <code>`;
  if (DUPLICATE.test(output))
    return `${registry} has or once had this version, so it cannot be published again`;
  if (/^E(?:401|403|NEEDAUTH)$/.test(code))
    return `${registry} denied access. Run \`npm login --registry ${registry}\`, as a user who may publish to ${scope}`;
  const isNetwork = /^E(?:CONN|NOTFOUND|AI_AGAIN|TIMEDOUT|HOST|NET)|TIMEOUT|^FETCH_ERROR/.test(
    code,
  );
  return isNetwork ? `${registry} is unreachable` : `npm failed for ${registry}`;
}

/**
 * @param {string[]} args
 * @param {Target} target
 * @returns {string} What npm printed, or `''` if it looked for a version that is not there.
 */
export function npm(args, target) {
  // A scope's registry in the user's configuration would take priority over `--registry`.
  const flags = [`--registry=${target.registry}`, `--${target.scope}:registry=${target.registry}`];
  const isPublish = args[0] === 'publish';
  const [program, ...words] = [...NPM, ...args, ...flags, '--prefer-online', ...LIMITS];
  const { status, stdout, stderr, error } = spawnSync(program, words, {
    cwd: ROOT,
    encoding: 'utf8',
    // `npm publish` needs the terminal to ask for a one-time password.
    stdio: ['inherit', isPublish ? 'inherit' : 'pipe', 'pipe'],
  });
  if (status === 0) return stdout?.trim() ?? '';
  const code = /^npm (?:error|ERR!) code (\S+)/m.exec(stderr)?.[1] ?? '';
  if (!isPublish && /^E(?:404|TARGET|NOVERSIONS)$/.test(code)) return '';
  // npm's own message follows, without the stack trace that it prints for a network error.
  const detail = error ?? stderr.split(/^npm error +at /m)[0].trim();
  const cause = causeOf(stderr, code, target);
  throw new UserError(`${cause}. It is safe to run this command again.\n${detail}`);
}
