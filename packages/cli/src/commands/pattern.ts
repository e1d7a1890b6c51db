import { patternFor, type SearchOptions } from '@ids/inspect';
import type { Command } from 'commander';
import { forSoughtId, fromOption } from '../forms.js';
import { stdout } from '../output/writer.js';
import { addCommand } from '../program.js';

function printPattern(ids: string[], { from }: SearchOptions): void {
  const patterns = ids.map((id) => forSoughtId(id, () => patternFor(id, { from })));
  stdout.line([...new Set(patterns)].join('|'));
}

export function addPattern(program: Command): void {
  const summary = 'print one regular expression for every spelling of the IDs';
  addCommand(program, 'pattern <id...>', summary, [fromOption()]).action(printPattern);
}
