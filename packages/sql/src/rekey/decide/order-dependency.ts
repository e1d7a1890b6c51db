// Finds where the order of the keys selects rows or computes values. If that order changes, such an
// object is sure to change too, so the user must edit it and cannot keep it.
import { ARRAY_SUBLINK, type KeyFlow } from './key-flow.js';
import { nodesOf, type TreeNode, targetsIn } from './node-tree.js';

export const INEQUALITY: RegExp = /^~?[<>]=?~?$/;
/** Built-in aggregates whose result is the same for any order of their input. */
export const UNORDERED: RegExp =
  /^(?:count|sum|avg|min|max|every|(?:bool|bit)_\w+|stddev\w*|var\w+)$/;

/** The window of a window function's call. */
export function windowOf(flow: KeyFlow, call: TreeNode): TreeNode | undefined {
  return nodesOf(flow.enclosingQuery(call).fields.windowClause).find(
    ({ fields }) => fields.winref === call.fields.winref,
  );
}

/** Whether a query reads from a subquery, a CTE or a view whose rows come in key order. */
function hasSortedInput(flow: KeyFlow, query: TreeNode, seen = new Set<TreeNode>()): boolean {
  seen.add(query);
  return nodesOf(query.fields.rtable).some((item) => {
    const input = flow.queryOf(item);
    return input && !seen.has(input) && isSorted(flow, input, seen);
  });
}

function isSorted(flow: KeyFlow, query: TreeNode, seen?: Set<TreeNode>): boolean {
  const { sortClause, targetList } = query.fields;
  return sortClause
    ? flow.anyChanges(targetsIn(sortClause, targetList))
    : hasSortedInput(flow, query, seen);
}

function orderDependencyOfQuery(flow: KeyFlow, query: TreeNode): string | false {
  const { limitCount, limitOffset, hasDistinctOn, windowClause, targetList } = query.fields;
  if ((limitCount || limitOffset) && isSorted(flow, query)) return 'LIMIT or OFFSET';
  if (hasDistinctOn === 'true') {
    // Only the sort items after the `DISTINCT ON` items decide which row of a group is kept.
    const groups = targetsIn(query.fields.distinctClause, targetList);
    const deciding = targetsIn(query.fields.sortClause, targetList).filter(
      (each) => !groups.includes(each),
    );
    if (deciding.length > 0 ? flow.anyChanges(deciding) : hasSortedInput(flow, query))
      return 'DISTINCT ON';
  }
  return (
    nodesOf(windowClause).some(({ fields }) =>
      flow.anyChanges(targetsIn(fields.orderClause, targetList)),
    ) && 'a window'
  );
}

/** Returns the construct, such as `LIMIT`, through which a node depends on the order of the keys. */
export function orderDependencyOf(flow: KeyFlow, node: TreeNode): string | false {
  const { type, fields } = node;
  const name = flow.nameOf(node);
  const takesKey = (): boolean => flow.anyChanges(flow.operandsOf(node));
  switch (type) {
    case 'QUERY':
      return orderDependencyOfQuery(flow, node);
    case 'SUBLINK':
      return (
        fields.subLinkType === ARRAY_SUBLINK &&
        isSorted(flow, nodesOf(fields.subselect)[0]) &&
        'ARRAY(… ORDER BY)'
      );
    case 'AGGREF':
    case 'WINDOWFUNC': {
      const query = flow.enclosingQuery(node);
      const isOrdered = fields.aggorder
        ? flow.anyChanges(targetsIn(fields.aggorder, fields.args))
        : !windowOf(flow, node)?.fields.orderClause && hasSortedInput(flow, query);
      const picksKey = /^m(?:in|ax)$/.test(name) && takesKey();
      return ((isOrdered && !UNORDERED.test(name)) || picksKey) && `${name}()`;
    }
    case 'MINMAXEXPR':
      return takesKey() && 'GREATEST or LEAST';
    case 'ROWCOMPAREEXPR':
      return takesKey() && 'a row comparison';
    default:
      return INEQUALITY.test(name) && takesKey() && `the operator ${name}`;
  }
}
