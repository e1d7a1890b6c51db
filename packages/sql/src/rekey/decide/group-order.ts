// Finds where a result depends on the order in which groups of keys are returned. That may be the order of
// the keys' hashes, which changes even where the keys' own order stays.
import { ARRAY_SUBLINK, changes, type KeyFlow } from './key-flow.js';
import { nodesOf, type TreeNode, targetsIn } from './node-tree.js';
import { UNORDERED, windowOf } from './order-dependency.js';

/** Whether a `UNION`, `INTERSECT` or `EXCEPT`, or one nested in it, compares its rows. */
function comparesRows({ fields: { groupClauses, larg = null, rarg = null } }: TreeNode): boolean {
  return !!groupClauses || nodesOf([larg, rarg]).some(comparesRows);
}

/** Whether a query has no `ORDER BY`, and its rows come from a grouping by the key. */
function isInGroupOrder(flow: KeyFlow, query: TreeNode, seen = new Set<TreeNode>()): boolean {
  const { sortClause, groupClause, distinctClause, windowClause, setOperations, targetList } =
    query.fields;
  if (sortClause || seen.has(query)) return false;
  seen.add(query);
  const clauses = [
    groupClause,
    distinctClause,
    ...nodesOf(windowClause).map(({ fields }) => fields.partitionClause),
  ];
  return (
    clauses.some((clause) => flow.anyChanges(targetsIn(clause, targetList))) ||
    (nodesOf(setOperations).some(comparesRows) && flow.outputsOf(query).some(changes)) ||
    hasGroupedInput(flow, query, seen)
  );
}

function hasGroupedInput(flow: KeyFlow, query: TreeNode, seen = new Set<TreeNode>()): boolean {
  return nodesOf(query.fields.rtable)
    .flatMap((item) => flow.queryOf(item) ?? [])
    .some((input) => isInGroupOrder(flow, input, seen));
}

/** Whether a node limits, numbers or collects such rows. */
export function usesGroupOrder(flow: KeyFlow, node: TreeNode): boolean {
  const { type, fields } = node;
  if (fields.limitCount || fields.limitOffset) return isInGroupOrder(flow, node);
  if (fields.subLinkType === ARRAY_SUBLINK)
    return isInGroupOrder(flow, nodesOf(fields.subselect)[0]);
  if ((type !== 'AGGREF' && type !== 'WINDOWFUNC') || UNORDERED.test(flow.builtInNameOf(node)))
    return false;
  if (fields.aggorder || windowOf(flow, node)?.fields.orderClause) return false;
  const query = flow.enclosingQuery(node);
  // A window function runs after its own query's `GROUP BY`.
  const { groupClause, targetList } = query.fields;
  return (
    (type === 'WINDOWFUNC' && flow.anyChanges(targetsIn(groupClause, targetList))) ||
    hasGroupedInput(flow, query)
  );
}
