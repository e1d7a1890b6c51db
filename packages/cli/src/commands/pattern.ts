import { patternFor, type SearchOptions } from '@ids/inspect';
import type { Command } from 'commander';
import { buildSearch, fromOption } from '../forms.js';
import { stdout } from '../output/writer.js';
import { addCommand } from '../program.js';

function printPattern(ids: string[], { from }: SearchOptions): void {
  const patterns = ids.map((id) => buildSearch(id, from, (options) => patternFor(id, options)));
  stdout.line([...new Set(patterns)].join('|'));
}

export function addPattern(program: Command): void {
  const summary = 'print one regular expression that matches every form of the IDs';
  addCommand(program, 'pattern <id...>', summary, [fromOption()]).action(printPattern);
}
