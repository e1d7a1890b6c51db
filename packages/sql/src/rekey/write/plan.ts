// Writes the plan: a comment for its reviewer, and one `DO` block. Pure.
import { dollarQuoted, literal } from '../../postgres/quote.js';
import type { Catalog, Context, Subject } from '../catalog.js';
import type { Change } from '../decide/change.js';
import { findTextReaders, withCasts } from '../decide/expressions.js';
import { rowChecks } from '../decide/rows.js';
import { SETTINGS } from '../read/client.js';
import { catalogQuery } from '../read/dependents.js';
import { rewriteColumns } from './columns.js';
import {
  CHECK_ISOLATION,
  carryRights,
  checkCatalog,
  checkRows,
  LOCK_SECONDS,
  lockAll,
} from './guards.js';
import { carryAll } from './objects.js';

interface Input {
  subject: Subject;
  catalog: Catalog;
  digests: Record<string, string>;
  context: Context;
  change: Change;
}

/** With `row_security` off, a policy that would hide a row is an error. */
const PLAN_SETTINGS = {
  ...SETTINGS,
  row_security: 'off',
  default_tablespace: '',
  lock_timeout: `${LOCK_SECONDS} s`,
};

/** A name may hold a line break, which would end the comment. */
function comment(line: string): string {
  return `-- ${line.replace(/\p{Cc}/gu, (char) => JSON.stringify(char).slice(1, -1))}`.trimEnd();
}

function opening({ catalog, context, change }: Input): string {
  const { key, referrers, to, oldKey } = change;
  const list = (heading: string, items: string[]): string[] => [
    '',
    heading,
    ...(items.length > 0 ? items : ['(none)']).map((item) => `  ${item}`),
  ];
  const { mentions, suspects, publications } = context;
  return [
    `Changes ${key.label} from ${key.type} to ${to}.${oldKey ? ` The old key stays as ${oldKey}.` : ''}`,
    'It is atomic, and a second run changes nothing. No one can read or write these tables while it runs.',
    ...list(
      'These columns change with the key:',
      referrers.map(({ table, name }) => `${table}.${name}`),
    ),
    '',
    'CHECK BY HAND what the catalog cannot show: keys inside JSON or arrays, in other services, and these.',
    ...list(
      'Functions that mention a changed table, or are its triggers. Their bodies stay as they are:',
      mentions,
    ),
    ...list(
      'Columns whose names suggest a reference. They do not change unless you name them with --also:',
      suspects,
    ),
    ...list(
      'Objects that read the key as text, and will see its new spelling:',
      findTextReaders(catalog),
    ),
    ...(publications.length > 0
      ? list('Publications, whose subscribers are not sent the rewritten rows:', publications)
      : []),
  ]
    .map(comment)
    .join('\n');
}

export function writePlan(input: Input): string {
  const { subject, digests, change } = input;
  const isLeavingText = change.from === 'text' && change.to === 'uuid';
  const catalog = isLeavingText
    ? { ...input.catalog, policies: withCasts(input.catalog) }
    : input.catalog;
  const carried = carryAll(catalog);
  const rights = carryRights(catalog);
  const forced = catalog.tables.filter(({ forcesRowSecurity }) => forcesRowSecurity);
  const force = (words: string): string[] =>
    forced.map(({ name }) => `ALTER TABLE ${name} ${words} ROW LEVEL SECURITY`);
  const setFrom = (json: string): string =>
    `PERFORM pg_catalog.set_config(key, value, true) FROM pg_catalog.jsonb_each_text(${json})`;
  const finish = setFrom('callers');
  const steps: [heading: string, statements: string[]][] = [
    [
      "Lock the tables, under settings that do not depend on the client's.",
      [setFrom('settings'), CHECK_ISOLATION, lockAll(change)],
    ],
    [
      'Stop if the work is done, or if the schema is not the one that was planned for. This step only reads.',
      [`catalog := ${catalogQuery(subject)}`, checkCatalog(digests, change, subject, finish)],
    ],
    [
      'Stop at any row that cannot be carried.',
      [...force('NO FORCE'), ...rowChecks(change).map(checkRows)],
    ],
    [
      'Drop what would block the change.',
      [...rights.save, ...carried.flatMap(({ drop }) => drop).reverse()],
    ],
    ['Rewrite the columns.', rewriteColumns(change, catalog)],
    [
      'Restore what was dropped.',
      [
        ...carried.flatMap(({ label, restore }) =>
          restore.length > 0 ? [`restoring := ${literal(label)}`, ...restore] : [],
        ),
        ...(rights.restore.length > 0
          ? ["restoring := 'the owners and grants of the views'", ...rights.restore]
          : []),
        ...force('FORCE'),
        finish,
      ],
    ],
  ];
  const body = `
#variable_conflict use_column
DECLARE
  settings jsonb := ${literal(JSON.stringify(PLAN_SETTINGS))};
  callers jsonb := (SELECT jsonb_object_agg(key, current_setting(key)) FROM jsonb_each(settings));
  started timestamptz := clock_timestamp();
  catalog jsonb; is_done boolean; fault text; restoring text; command text; owners text[]; grants text[];
BEGIN
${steps.map(([heading, statements], i) => `  -- ${i + 1}. ${heading}\n${statements.map((each) => `  ${each};\n`).join('')}`).join('\n')}EXCEPTION WHEN OTHERS THEN
  IF restoring IS NULL THEN RAISE; END IF;
  RAISE EXCEPTION 'Nothing changed, since % cannot be carried over: %', restoring, SQLERRM USING ERRCODE = SQLSTATE,
    HINT = 'Drop it, make a new plan, and create it again for the new key afterwards.';
END
`;
  return `${opening(input)}\nDO ${dollarQuoted(body)};\n`;
}
