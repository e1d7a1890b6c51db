import { spawnSync } from 'node:child_process';
import { systemProgram } from '@ids/testing/toolbox';
import { describe, expect, it } from 'vitest';
import { CLI, ids } from '../test/run.js';

/** All that a command writes to a real terminal. */
function onTerminal(args, env = {}, feed = '') {
  const { NO_COLOR: _, ...inherited } = process.env;
  const command = `${feed}'${process.execPath}' '${CLI}' ${args}`;
  const options = { encoding: 'utf8', env: { ...inherited, TERM: 'xterm', ...env } };
  return spawnSync(systemProgram('script', 'bsdutils'), ['-qec', command, '/dev/null'], options)
    .stdout;
}

it('uses colour on a terminal, but not under NO_COLOR', () => {
  const call = 'inspect 01ARZ3NDEKTSV4RRFFQ69G5FAV';
  expect(onTerminal(call)).toContain('\x1b[36m01ARZ3NDEK\x1b[0m');
  expect(onTerminal(call, { NO_COLOR: '1' }).replaceAll('\r', '')).toBe(ids(call).stdout);
});

it('shows the control characters and broken bytes of its input on a terminal, and keeps them in a pipe', () => {
  const id = '01ARZ3NDEKTSV4RRFFQ69G5FAV';
  const feed = `printf 'id,note\\n${id},\\033]0;title\\007\\t\\377\\302\\233é\\r,\\n' | `;
  for (const call of [`grep ${id}`, 'convert --to ulid -c id --rewrite']) {
    expect(onTerminal(call, {}, feed)).toContain(
      `${id},\\u001b]0;title\\u0007\t\\xff\\u009bé\\u000d,\r\n`,
    );
    expect(onTerminal(`${call} | cat`, {}, feed)).toContain('\x1b]0;title\x07');
  }
  const url = "printf 'https://x.com/\\033c/status/175928847299117063' | ";
  expect(onTerminal('inspect', {}, url)).toContain('x.com/\\u001bc/');
});

it('shows progress where only standard error is a terminal, and clears it', () => {
  const shown = onTerminal('ulid -n 2e7 > /dev/null');
  expect(shown).toMatch(/\r[\d,]+ of 20,000,000 \(\d+%\) IDs/);
  expect(shown.endsWith('\r\x1b[K')).toBe(true);
});

/** Each shell's way to print what it offers for `words`. zsh's `compadd` needs a line editor. */
const ASK = {
  bash: (words) =>
    `COMP_WORDS=(${words.map((word) => `'${word}'`).join(' ')}); COMP_CWORD=${words.length - 1}; _ids; echo "\${COMPREPLY[@]}"`,
  zsh: (words) =>
    `compadd() { shift; print -l -- \${(M)@:#${words.at(-1)}*} }; words=(${words.join(' ')}); CURRENT=${words.length}; $_comps[ids]`,
  fish: (words) => `complete -C '${words.join(' ')}'`,
};

describe.each(Object.keys(ASK))('completions for %s', (name) => {
  it.each([
    ['ids va', 'validate'],
    ['ids validate --unique sn', 'snowflake'],
    ['ids validate snowflake --layout d', 'discord default'],
    ['ids validate ulid --un', '--unique'],
    ['ids sqids e', 'encode'],
    ['ids completions f', 'fish'],
  ])('offer for "%s"', (line, expected) => {
    const setUp = name === 'zsh' ? 'autoload -U compinit; compinit -u -D\n' : '';
    const script = `${setUp}${ids(`completions ${name}`).stdout}\n${ASK[name](line.split(' '))}\n`;
    const { stdout, stderr } = spawnSync(systemProgram(name, name), ['-c', script], {
      encoding: 'utf8',
    });
    expect([stdout.trim().split(/\s+/).sort(), stderr]).toEqual([expected.split(' ').sort(), '']);
  });
});
