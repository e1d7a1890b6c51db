import { Argument, type Command } from 'commander';
import { stdout } from '../output/writer.js';
import { addCommand } from '../program.js';

/**
 * The completions for one command. `path` is the command's full name, such as `ids validate ulid`.
 */
interface Context {
  path: string;
  words: string[];
  flags: string[];
  /** The choices for each flag that takes a value. An empty list means free text or a file name. */
  values: [flag: string, choices: string[]][];
}

function contextsOf(command: Command, path = command.name()): Context[] {
  const help = command.createHelp();
  const options = [...help.visibleOptions(command), ...help.visibleGlobalOptions(command)];
  const namesOf = ({ short, long }: (typeof options)[number]): string[] =>
    [short ?? [], long ?? []].flat();
  const context: Context = {
    path,
    words: [
      ...command.commands.map((each) => each.name()),
      ...command.registeredArguments.flatMap(({ argChoices }) => argChoices ?? []),
    ],
    // Only the top-level program accepts the version flag.
    flags: [...(command.parent ? [] : ['-V', '--version']), ...options.flatMap(namesOf)],
    values: options
      .filter(({ required }) => required)
      .flatMap((option) =>
        namesOf(option).map((flag): [string, string[]] => [flag, option.argChoices ?? []]),
      ),
  };
  return [
    context,
    ...command.commands.flatMap((each) => contextsOf(each, `${path} ${each.name()}`)),
  ];
}

/**
 * Returns a shell function that works in both bash and zsh. It takes the words typed so far, and
 * prints the possible next words. If it prints nothing, the shell completes a file name.
 */
function candidates(contexts: Context[]): string {
  const cases = [
    ...contexts.flatMap(({ path, values }) =>
      values.map(([flag, choices]) => `    '${path}:${flag}') echo '${choices.join(' ')}' ;;`),
    ),
    ...contexts.map(
      ({ path, words, flags }) =>
        `    '${path}:'*) printf '%s\\n' '${[...words, ...flags].join(' ')}' ;;`,
    ),
  ];
  return `_ids_candidates() {
  local at=ids word last=
  for word in "$@"; do
    case "$at $word" in
      ${contexts.map(({ path }) => `'${path}'`).join('|')}) at="$at $word" ;;
    esac
    last=$word
  done
  case "$at:$last" in
${cases.join('\n')}
  esac
}`;
}

function bash(contexts: Context[]): string {
  return `${candidates(contexts)}
_ids() {
  local offered=$(_ids_candidates "\${COMP_WORDS[@]:1:COMP_CWORD-1}")
  COMPREPLY=($(compgen -W "$offered" -- "\${COMP_WORDS[COMP_CWORD]}"))
}
complete -o default -F _ids ids`;
}

function zsh(contexts: Context[]): string {
  return `#compdef ids
${candidates(contexts)}
_ids() {
  local offered=$(_ids_candidates "\${(@)words[2,CURRENT-1]}")
  if [[ -n $offered ]]; then compadd -- \${=offered}; else _files; fi
}
if [[ $funcstack[1] == _ids ]]; then _ids "$@"; else compdef _ids ids; fi`;
}

function fish(contexts: Context[]): string {
  const rules = contexts.flatMap(({ path, words, flags, values }) => {
    const rule = `complete -c ids -n '__ids_at "${path}"'`;
    const flagRules = flags.map((flag) => {
      const choices = values.find(([name]) => name === flag)?.[1];
      const value = choices
        ? choices.length > 0
          ? ` -x -a '${choices.join(' ')}'`
          : ' -r -F'
        : '';
      return `${rule} ${flag.startsWith('--') ? `-l ${flag.slice(2)}` : `-s ${flag.slice(1)}`}${value}`;
    });
    return words.length > 0 ? [`${rule} -a '${words.join(' ')}'`, ...flagRules] : flagRules;
  });
  return `function __ids_at
  set -l at ids
  for word in (commandline -opc)[2..-1]
    contains -- "$at $word" ${contexts.map(({ path }) => `'${path}'`).join(' ')}; and set at "$at $word"
  end
  test "$at" = "$argv[1]"
end
complete -c ids -f
${rules.join('\n')}`;
}

const SHELLS = { bash, zsh, fish };

export function addCompletions(program: Command): void {
  addCommand(
    program,
    'completions',
    "print a completion script, to source from the shell's start-up file",
  )
    .addArgument(new Argument('<shell>').choices(Object.keys(SHELLS)))
    .action((shell: keyof typeof SHELLS) => stdout.line(SHELLS[shell](contextsOf(program))));
}
