import { createSearch, type SearchOptions } from '@ids/inspect';
import { type Command, Option } from 'commander';
import { buildSearch, fromOption } from '../forms.js';
import { encodingOption } from '../input/flags.js';
import { scanMatchingLines } from '../input/text/matching-lines.js';
import { type Scanner, scanFiles } from '../input/text/scan.js';
import { escapeControls } from '../output/escape.js';
import { stderr, stdout } from '../output/writer.js';
import { addCommand } from '../program.js';

interface Flags extends SearchOptions {
  lineNumber?: boolean;
  count?: boolean;
  filename: boolean;
  encoding?: string;
}

async function grep(id: string, files: string[], flags: Flags): Promise<void> {
  const { from, lineNumber = false, count, filename } = flags;
  // The input is searched as bytes, so literal text that is not ASCII must be in bytes too.
  const bytes = Buffer.from(id).toString('latin1');
  const search = buildSearch(id, from, (options) =>
    createSearch(options.literal ? bytes : id, options),
  );
  let hasFound = false;
  stdout.encoding = 'latin1';

  function createScanner(file: string, isInArchive: boolean): Scanner {
    const label = isInArchive || files.length > 1 ? `${escapeControls(file)}:` : '';
    const name = filename ? Buffer.from(label).toString('latin1') : '';
    let matched = 0;
    function print(text: string, line: number, isCut: boolean): void {
      hasFound = true;
      matched++;
      if (count) return;
      stdout.line(`${name}${lineNumber ? `${line}:` : ''}${text}`);
      if (!isCut) return;
      const place = `${label && `${label} `}${lineNumber ? `line ${line}` : 'a line'}`;
      stderr.line(`ids: ${place} is over 1 MiB, so only the text around its first match is shown`);
    }
    const scan = scanMatchingLines(search, print, lineNumber, bytes.length);
    return (chunk, isAtEnd) => {
      scan(chunk, isAtEnd);
      if (isAtEnd && count) stdout.line(`${name}${matched}`);
    };
  }

  await scanFiles(files, flags.encoding, createScanner, () => hasFound);
}

export function addGrep(program: Command): void {
  const summary = 'print each line that contains the ID, in any of its forms';
  const command = addCommand(program, 'grep <id> [file...]', summary).helpOption('--help');
  command
    .addOption(new Option('-n, --line-number', 'print the line number before each line'))
    .addOption(new Option('-c, --count', 'print only how many lines match'))
    .addOption(
      new Option('-h, --no-filename', 'omit file names; with no other arguments, show this help'),
    )
    .addOption(fromOption())
    .addOption(encodingOption())
    .on('option:no-filename', () => {
      if (program.args.join(' ') === 'grep -h') command.help();
    })
    .action(grep);
}
