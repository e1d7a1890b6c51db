// Matches what the planner cannot decide alone with the user's `keep` and `byHand`.
import type { Catalog } from '../catalog.js';
import { type Finding, shellWord, suggestByHand } from '../errors.js';
import type { Change } from './change.js';
import type { KeyUses } from './key-uses.js';

/** The labels of the objects that `byHand` can replace. */
function editableLabels(catalog: Catalog): string[] {
  const { checks, indexes, foreignKeys, views, policies, triggers, defaults } = catalog;
  return [
    ...[...checks, ...triggers].filter(({ isInherited }) => !isInherited),
    ...[...indexes, ...foreignKeys, ...views, ...policies, ...defaults],
    ...catalog.others.filter(({ drop }) => drop),
    ...catalog.involved.filter(({ isEditable }) => isEditable),
  ].map(({ label }) => label);
}

export function describeFinding({ label, reason, canKeep, also }: Finding, canEdit = true): string {
  if (!canKeep) return `${reason} ${suggestByHand(label)}`;
  const choices = [
    ...(also ? [`--also ${shellWord(also)} to change it too`] : []),
    ...(canEdit ? [`--by-hand ${shellWord(label)} to edit it inside the plan`] : []),
    `--keep ${shellWord(label)} to leave it as it is`,
  ];
  return `${reason} Add ${choices.join(', or ')}.`;
}

/** The objects with a use of the key that is not on the safe list, and those that only look involved. */
export function findingsOfUses(uses: KeyUses[], { involved }: Catalog): Finding[] {
  return [
    ...uses
      .filter(({ unsafe }) => unsafe.length > 0)
      .map(({ label, unsafe }) => ({ label, reason: unsafe.join(', and ') })),
    ...involved,
  ].map(({ label, reason }) => ({ label, reason: `${label} ${reason}.`, canKeep: true }));
}

function isDecided({ label, canKeep }: Finding, { keep, byHand }: Change): boolean {
  return byHand.has(label) || (!!canKeep && keep.has(label));
}

/** The findings that no flag settles, with one for each object that can be kept. */
export function findUndecided(findings: Finding[], change: Change): Finding[] {
  const open = findings.filter((each) => !isDecided(each, change));
  const rejected = open.filter(({ canKeep }) => !canKeep);
  const questions = new Map<string, Finding>();
  for (const finding of open) {
    const { label, reason } = finding;
    if (rejected.some((each) => each.label === label)) continue;
    const earlier = questions.get(label);
    questions.set(label, earlier ? { ...earlier, reason: `${earlier.reason} ${reason}` } : finding);
  }
  return [
    ...rejected.map((each) =>
      change.keep.has(each.label) ? { ...each, reason: `${each.reason} It cannot be kept.` } : each,
    ),
    ...questions.values(),
  ];
}

/**
 * Returns a message for each undecided finding, and for each flag that names nothing it applies to.
 * `keep` may name an object that needs no decision, because that can differ between databases.
 *
 * @param columns - The labels of the columns that could refer to the key.
 */
export function problemsOfDecisions(
  findings: Finding[],
  columns: string[],
  catalog: Catalog,
  change: Change,
): string[] {
  const { keep, byHand } = change;
  const editable = new Set(editableLabels(catalog));
  const known = new Set([...editable, ...columns, ...findings.map(({ label }) => label)]);
  return [
    ...[...byHand]
      .filter((label) => !editable.has(label))
      .map(
        (label) =>
          `--by-hand ${label} names no object that this plan can replace. The choices are: ${[...editable].join(', ')}.`,
      ),
    ...[...keep].flatMap((label) => {
      if (byHand.has(label)) return `${label} has both --keep and --by-hand. Choose one.`;
      if (catalog.columns.some((each) => each.label === label))
        return `${label} changes with the key, so it cannot be kept.`;
      return known.has(label)
        ? []
        : `--keep ${label} names no object that this plan can leave as it is. Remove it, or copy the name from the planner's error.`;
    }),
    ...findUndecided(findings, change).map((each) =>
      describeFinding(each, editable.has(each.label)),
    ),
  ];
}
