// Writes the plan's one `DO` block.
import { portable } from '../../postgres/portable.js';
import { dollarQuoted, literal } from '../../postgres/quote.js';
import type { Catalog, Subject } from '../catalog.js';
import type { Change } from '../decide/change.js';
import { withCasts } from '../decide/expressions.js';
import type { RowCheck } from '../decide/rows.js';
import { BY_HAND_ADVICE } from '../errors.js';
import { SETTINGS } from '../read/client.js';
import { catalogQuery } from '../read/dependents.js';
import type { Trees } from '../read/trees.js';
import { rewriteColumns } from './columns.js';
import { CHECK_ISOLATION, checkCatalog, checkRows, LOCK_SECONDS, lockAll } from './guards.js';
import { carryRights, carryTriggerStates } from './live-state.js';
import { carryAll } from './objects.js';
import { restoreAll, USE_EMPTY_PATH, USE_WORK_PATH } from './restore.js';
import { AWAIT_SNAPSHOTS, AWAIT_SNAPSHOTS_ON_COMMIT, awaitEarlierSnapshots } from './snapshots.js';

interface Input {
  subject: Subject;
  catalog: Catalog;
  digests: Record<string, string>;
  change: Change;
  trees: Trees;
  checks: RowCheck[];
}

type Step = [heading: string, statements: string[]];

/** With `row_security` off, a policy that would hide a row from the plan raises an error instead. */
const PLAN_SETTINGS = {
  ...SETTINGS,
  row_security: 'off',
  default_tablespace: '',
  check_function_bodies: 'on',
  // Compiling the large catalog queries takes longer than running them, and the tables are locked meanwhile.
  jit: 'off',
  lock_timeout: `${LOCK_SECONDS} s`,
};

const setFrom = (json: string): string =>
  `PERFORM pg_catalog.set_config(key, value, true) FROM pg_catalog.jsonb_each_text(${json})`;

/**
 * Fills the materialized views, and collects the statistics that were dropped with their objects.
 * This runs last, so that a view is filled as its owner, under the restored policies.
 */
function refill({ views, indexes, others }: Catalog, { tables }: Change): string[] {
  const populated = views
    .filter(({ isMaterialized, isPopulated }) => isMaterialized && isPopulated)
    .sort((a, b) => a.depth - b.depth);
  const toAnalyze = new Set([
    ...indexes.filter(({ hasExpression }) => hasExpression).map(({ table }) => table),
    ...(others.length > 0 ? tables : []).map(({ name }) => name),
    ...populated.map(({ name }) => name),
  ]);
  return [
    ...populated.map(({ name }) => `REFRESH MATERIALIZED VIEW ${name}`),
    ...[...toAnalyze].map((name) => `ANALYZE ${name}`),
  ];
}

function stepsOf({ subject, digests, change, trees, checks, ...input }: Input): Step[] {
  const isLeavingText = change.from === 'text' && change.to === 'uuid';
  const catalog = isLeavingText
    ? { ...input.catalog, policies: withCasts(input.catalog) }
    : input.catalog;
  const carried = carryAll(catalog);
  const objects = restoreAll(carried, trees, change.byHand);
  const [rights, triggerStates] = [carryRights(catalog), carryTriggerStates()];
  const forced = catalog.tables.filter(({ forcesRowSecurity }) => forcesRowSecurity);
  const force = (words: string): string[] =>
    forced.map(({ name }) => `ALTER TABLE ${name} ${words} ROW LEVEL SECURITY`);
  const finish = setFrom('callers');
  return [
    ['Edit each of these definitions, and delete the RAISE line above it.', objects.edits],
    [
      "Apply settings that do not depend on the client's, and wait for other sessions' snapshots.",
      [setFrom('settings'), CHECK_ISOLATION, ...awaitEarlierSnapshots(change)],
    ],
    ['Lock the tables.', [lockAll(change)]],
    [
      'Stop if the work is done, or if the schema is not the one that was planned for. This step only reads.',
      [`catalog := ${catalogQuery(subject)}`, checkCatalog(digests, change, subject, finish)],
    ],
    [
      'Stop at any row that cannot be carried over.',
      [USE_WORK_PATH, ...force('NO FORCE'), USE_EMPTY_PATH, ...checks.map(checkRows)],
    ],
    ['Record what must stay the same.', [...rights.save, ...triggerStates.save, ...objects.save]],
    [
      'Make the commit wait for the snapshots that are taken until then.',
      [USE_WORK_PATH, AWAIT_SNAPSHOTS_ON_COMMIT],
    ],
    ['Drop what would block the change.', carried.flatMap(({ drop }) => drop).reverse()],
    ['Rewrite the columns.', rewriteColumns(change, catalog)],
    [
      'Restore what was dropped.',
      [
        ...objects.restore,
        'restoring := NULL',
        USE_WORK_PATH,
        ...rights.restore,
        ...triggerStates.restore,
        'restoring_state := NULL',
        ...force('FORCE'),
        finish,
        ...refill(catalog, change),
      ],
    ],
    ['Wait for the snapshots that were taken meanwhile.', [AWAIT_SNAPSHOTS]],
  ];
}

export function writeBlock(input: Input): string {
  const steps = stepsOf(input)
    .filter(([, statements]) => statements.length > 0)
    .map(
      ([heading, statements], i) =>
        `  -- ${i + 1}. ${heading}\n${statements.map((each) => `  ${each};\n`).join('')}`,
    );
  const body = `
#variable_conflict use_column
DECLARE
  settings jsonb := ${literal(JSON.stringify(PLAN_SETTINGS))};
  callers jsonb := (SELECT jsonb_object_agg(key, current_setting(key)) FROM jsonb_each(settings));
  work_path text := concat_ws(', ', 'pg_catalog', nullif(btrim(current_setting('search_path')), ''));
  started timestamptz; snapshots text[];
  catalog jsonb; is_done boolean; is_forced boolean; problem text; restoring text; restoring_state text; command text;
  owners text[]; grants text[]; trigger_states jsonb; edited text[]; routines oid[];
  calls_query text; old_calls jsonb; new_calls jsonb; differing text[]; operator_paths jsonb; paths jsonb;
BEGIN
${steps.join('\n')}EXCEPTION WHEN OTHERS THEN
  IF coalesce(restoring, restoring_state) IS NULL THEN RAISE; END IF;
  RAISE EXCEPTION 'Nothing changed, since % cannot be carried over: %.%', coalesce(restoring, restoring_state), SQLERRM,
    coalesce(' ${BY_HAND_ADVICE} ''' || replace(restoring, '''', ${literal("'\\''")}) || '''', '') USING ERRCODE = SQLSTATE;
END
`;
  return `${portable(`DO ${dollarQuoted(body)}`)};\n`;
}
