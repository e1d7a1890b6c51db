// Finds the objects whose results depend on the order of the keys, or on their text.
import type { Trees } from '../read/trees.js';
import { KeyFlow, type ScopedQuery, type Scopes } from './key-flow.js';
import { childrenOf, nodesOf, type Tree, type TreeNode } from './node-tree.js';

export interface KeyUse {
  label: string;
  /** The construct, such as `LIMIT`, through which the keys' order selects rows or computes values. */
  orderDependency?: string;
  /** Whether it sorts by the key. Without an `orderDependency`, that only changes the order of its output. */
  sorts: boolean;
  convertsToText: boolean;
}

const INEQUALITY = /^~?[<>]=?~?$/;
const TO_TEXT = /^(?:concat|concat_ws|format|quote_literal|quote_nullable|array_to_string)$/;
/** Built-in aggregates whose result is the same for any order of their input. */
const UNORDERED = /^(?:count|sum|avg|min|max|every|(?:bool|bit)_\w+|stddev\w*|var\w+)$/;
const ARRAY_SUBLINK = '6';

/** The expressions that the items of an `ORDER BY` or `DISTINCT` clause refer to. */
function expressionsIn(clause: Tree | undefined, targets: Tree | undefined): Tree[] {
  const refs = nodesOf(clause).map(({ fields }) => fields.tleSortGroupRef);
  return nodesOf(targets)
    .filter(({ fields }) => refs.includes(fields.ressortgroupref))
    .map(({ fields }) => fields.expr ?? null);
}

/** Whether a query reads from a subquery, a CTE or a view whose rows come in key order. */
function hasSortedInput(flow: KeyFlow, [query, outer]: ScopedQuery, seen: Set<TreeNode>): boolean {
  return nodesOf(query.fields.rtable).some((item) => {
    const input = flow.queryOf(item, [query, ...outer]);
    return input && !seen.has(input[0]) && isSorted(flow, input, seen);
  });
}

function isSorted(flow: KeyFlow, scoped: ScopedQuery, seen = new Set<TreeNode>()): boolean {
  const [query, outer] = scoped;
  const { sortClause, targetList } = query.fields;
  seen.add(query);
  return sortClause
    ? flow.holdsKey(expressionsIn(sortClause, targetList), [query, ...outer])
    : hasSortedInput(flow, scoped, seen);
}

function orderDependencyOfQuery(flow: KeyFlow, scoped: ScopedQuery): string | false {
  const [query, outer] = scoped;
  const { limitCount, limitOffset, hasDistinctOn, windowClause, targetList } = query.fields;
  const holdsKey = (expressions: Tree[]): boolean => flow.holdsKey(expressions, [query, ...outer]);
  const sortedInput = hasSortedInput(flow, scoped, new Set([query]));
  if ((limitCount || limitOffset) && isSorted(flow, scoped)) return 'LIMIT or OFFSET';
  if (hasDistinctOn === 'true') {
    // Only the sort items after the `DISTINCT ON` items decide which row of a group is kept.
    const groups = expressionsIn(query.fields.distinctClause, targetList);
    const deciding = expressionsIn(query.fields.sortClause, targetList).filter(
      (each) => !groups.includes(each),
    );
    if (deciding.length > 0 ? holdsKey(deciding) : sortedInput) return 'DISTINCT ON';
  }
  return (
    nodesOf(windowClause).some(({ fields }) =>
      holdsKey(expressionsIn(fields.orderClause, targetList)),
    ) && 'a window'
  );
}

function orderDependencyOf(flow: KeyFlow, node: TreeNode, scopes: Scopes): string | false {
  const { type, fields } = node;
  const name = flow.nameOf(node);
  const takesKey = (): boolean => flow.holdsKey(fields.args ?? fields.largs, scopes);
  const followsInputOrder = (): boolean =>
    !UNORDERED.test(name) && hasSortedInput(flow, [scopes[0], scopes.slice(1)], new Set());
  switch (type) {
    case 'QUERY':
      return orderDependencyOfQuery(flow, [node, scopes]);
    case 'SUBLINK':
      return (
        fields.subLinkType === ARRAY_SUBLINK &&
        isSorted(flow, [nodesOf(fields.subselect)[0], scopes]) &&
        'ARRAY(… ORDER BY)'
      );
    case 'AGGREF':
    case 'WINDOWFUNC': {
      const window = nodesOf(scopes[0].fields.windowClause).find(
        (each) => each.fields.winref === fields.winref,
      );
      const isOrdered = fields.aggorder
        ? !UNORDERED.test(name) &&
          flow.holdsKey(expressionsIn(fields.aggorder, fields.args), scopes)
        : !window?.fields.orderClause && followsInputOrder();
      return (isOrdered || (/^m(?:in|ax)$/.test(name) && takesKey())) && `${name}()`;
    }
    case 'MINMAXEXPR':
      return takesKey() && 'GREATEST or LEAST';
    case 'ROWCOMPAREEXPR':
      return takesKey() && 'a row comparison';
    default:
      return INEQUALITY.test(name) && takesKey() && `the operator ${name}`;
  }
}

export function findKeyUses(trees: Trees): KeyUse[] {
  const flow = new KeyFlow(trees);
  return trees.objects.map(({ label, relation }) => {
    const use: KeyUse = { label, sorts: false, convertsToText: false };
    function visit(node: TreeNode, scopes: Scopes): void {
      const { type, fields } = node;
      const name = flow.nameOf(node);
      use.orderDependency ??= orderDependencyOf(flow, node, scopes) || undefined;
      if (type === 'QUERY') use.sorts ||= isSorted(flow, [node, scopes]);
      // `array_agg(DISTINCT id)` sorts its input to find the duplicates.
      if (fields.aggdistinct && !UNORDERED.test(name))
        use.sorts ||= flow.holdsKey(fields.args, scopes);
      if (type === 'COERCEVIAIO' || TO_TEXT.test(name))
        use.convertsToText ||= flow.holdsKey(fields.arg ?? fields.args, scopes);
      for (const child of childrenOf(node))
        visit(child, type === 'QUERY' ? [node, ...scopes] : scopes);
    }
    // An expression on a table refers to it as item 1. A trigger has `OLD` and `NEW` as items 1 and 2.
    const table: TreeNode = { type: 'RANGETBLENTRY', fields: { relid: relation } };
    const tableScope: TreeNode = { type: 'QUERY', fields: { rtable: [table, table] } };
    for (const root of flow.trees.get(label) ?? [])
      visit(root, root.type === 'QUERY' ? [] : [tableScope]);
    return use;
  });
}
