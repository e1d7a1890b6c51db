// The statements that create the dropped objects again, and check that they mean what they did before.
//
// A definition names the schema of almost everything in it. But `JOIN … USING`, `NULLIF`, `CASE x WHEN`
// and `IS DISTINCT FROM` have no syntax for their operator's schema, and find it on the search path.
// So each object is created with the schemas of its operators on the path. The caller's path follows,
// because event triggers and the functions in indexes and checks may rely on it.
import { dollarQuoted, literal } from '../../postgres/quote.js';
import { callsQuery, type Trees } from '../read/trees.js';
import { escapeControls } from './comment.js';
import type { Carried } from './objects.js';

/** An SQLSTATE that only this plan raises. */
const CALLS_DIFFER = 'IDS01';

export const USE_EMPTY_PATH = "PERFORM set_config('search_path', '', true)";
export const USE_WORK_PATH = "PERFORM set_config('search_path', work_path, true)";

interface Restoring {
  /** Statements that hold the definitions for the user to edit. They come first, so an unedited plan locks nothing. */
  edits: string[];
  /** Statements to run before the objects are dropped. */
  save: string[];
  restore: string[];
}

function offerForEditing({ label, restore }: Carried, position: number): string[] {
  const message = `Edit the definition of ${escapeControls(label)} for the new key, then delete the line that raises this error.`;
  const definition = dollarQuoted(`\n${restore.map((each) => `    ${each};\n`).join('')}  `);
  return [
    `RAISE EXCEPTION USING MESSAGE = ${literal(message)}`,
    `edited[${position}] := ${definition}`,
  ];
}

export function restoreAll(carried: Carried[], { objects }: Trees, byHand: Set<string>): Restoring {
  const edited = [...byHand].map(
    (label) => carried.find((each) => each.label === label && !each.isFinishing) as Carried,
  );
  const checked = objects.map(({ label }) => label).filter((label) => !byHand.has(label));
  const operatorPaths = Object.fromEntries(
    objects
      .filter(({ operatorSchemas }) => operatorSchemas.length > 0)
      .map(({ label, operatorSchemas }) => [label, ['pg_catalog', ...operatorSchemas].join(', ')]),
  );
  const creates = carried.flatMap((object) => {
    const { label, isFinishing, around: [before, after] = [[], []] } = object;
    const position = isFinishing ? 0 : [...byHand].indexOf(label) + 1;
    if (object.restore.length === 0) return [];
    return [
      `restoring := ${literal(label)}; PERFORM set_config('search_path', coalesce(paths ->> restoring, work_path), true)`,
      ...before,
      ...(position > 0 ? [`EXECUTE edited[${position}]`] : object.restore),
      ...after,
    ];
  });
  return {
    edits: edited.flatMap((object, i) => offerForEditing(object, i + 1)),
    save: [
      `calls_query := ${dollarQuoted(callsQuery(checked))}`,
      'EXECUTE calls_query INTO old_calls',
      `operator_paths := ${literal(JSON.stringify(operatorPaths))}`,
      `paths := (SELECT coalesce(jsonb_object_agg(key, value || ', ' || work_path), '{}') FROM jsonb_each_text(operator_paths))`,
    ],
    // With the caller's `search_path`, a recreated object can resolve to a different function or
    // operator than before. The second attempt creates such objects without that path.
    restore: [
      `FOR attempt IN 1..2 LOOP BEGIN
${creates.map((each) => `  ${each};\n`).join('')}
  -- Each object must use the same operators, functions and casts as before.
  ${USE_EMPTY_PATH};
  EXECUTE calls_query INTO new_calls;
  differing := ARRAY(SELECT key FROM jsonb_each(old_calls || new_calls) WHERE old_calls -> key IS DISTINCT FROM new_calls -> key);
  EXIT WHEN differing = '{}';
  restoring := differing[1];
  RAISE EXCEPTION 'it used [%], and would now use [%]', coalesce(old_calls ->> restoring, 'only built-in operators and functions'),
    coalesce(new_calls ->> restoring, 'only built-in operators and functions') USING ERRCODE = '${CALLS_DIFFER}';
  EXCEPTION WHEN SQLSTATE '${CALLS_DIFFER}' THEN
    IF attempt = 2 THEN RAISE; END IF;
    ${USE_EMPTY_PATH};
    paths := paths || (SELECT jsonb_object_agg(label, coalesce(operator_paths ->> label, '')) FROM unnest(differing) label);
  END; END LOOP`,
    ],
  };
}
