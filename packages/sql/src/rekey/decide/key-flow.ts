// Follows the changed columns through parse trees: across aliases, joins, subqueries, CTEs and views.
import type { Trees } from '../read/trees.js';
import { childrenOf, nodesOf, parseTree, type Tree, type TreeNode } from './node-tree.js';

/** The queries that enclose an expression, innermost first. */
export type Scopes = TreeNode[];

/** A query, with the queries that enclose it. */
export type ScopedQuery = [query: TreeNode, outer: Scopes];

const BOOLEAN_OID = '16';
/** Functions whose result does not depend on which keys they receive. */
const COUNTING = /^(?:count|cardinality|array_length|jsonb?_array_length|num_(?:non)?nulls)$/;

export class KeyFlow {
  /** Each object's parsed tree, by label. */
  readonly trees: Map<string, TreeNode[]> = new Map();
  private readonly views = new Map<string, TreeNode>();
  private readonly names: Record<string, string> = {};
  private readonly cache = new Map<TreeNode, boolean>();
  private readonly columns: Trees['columns'];

  constructor({ objects, columns }: Trees) {
    this.columns = columns;
    for (const { label, relation, tree, names } of objects) {
      const roots = nodesOf(parseTree(tree));
      this.trees.set(label, roots);
      if (roots[0]?.type === 'QUERY') this.views.set(relation, roots[0]);
      Object.assign(this.names, names);
    }
  }

  /** The name of the operator or function that a node calls, or an empty string. */
  nameOf({ fields: { opno, funcid, aggfnoid, winfnoid } }: TreeNode): string {
    return (
      this.names[opno ? `operator ${opno}` : `function ${funcid ?? aggfnoid ?? winfnoid}`] ?? ''
    );
  }

  /** The query behind a `FROM` item of `scopes[0]`, if the item is a subquery, a CTE or an affected view. */
  queryOf({ fields }: TreeNode, scopes: Scopes): ScopedQuery | undefined {
    const [subquery] = nodesOf(fields.subquery);
    if (subquery) return [subquery, scopes];
    if (fields.ctename) {
      const outer = scopes.slice(Number(fields.ctelevelsup));
      const cte = nodesOf(outer[0].fields.cteList).find(
        (each) => each.fields.ctename === fields.ctename,
      );
      return cte && [nodesOf(cte.fields.ctequery)[0], outer];
    }
    const view = this.views.get(String(fields.relid));
    // Before PostgreSQL 16, a view's tree also lists the view itself, as `OLD` and `NEW`.
    return view && !scopes.includes(view) ? [view, []] : undefined;
  }

  /** Whether the value of an expression is a key, or is built from one. */
  holdsKey(tree: Tree | undefined, scopes: Scopes): boolean {
    return nodesOf(tree).some((node) => {
      if (!this.cache.has(node)) {
        // The provisional entry ends the recursion of a recursive CTE.
        this.cache.set(node, false);
        this.cache.set(node, this.nodeHoldsKey(node, scopes));
      }
      return this.cache.get(node);
    });
  }

  private nodeHoldsKey(node: TreeNode, scopes: Scopes): boolean {
    const { type, fields } = node;
    const resultType = fields.opresulttype ?? fields.funcresulttype ?? fields.aggtype;
    if (resultType === BOOLEAN_OID || COUNTING.test(this.nameOf(node))) return false;
    switch (type) {
      case 'VAR':
        return this.columnHoldsKey(node, scopes.slice(Number(fields.varlevelsup)));
      case 'SUBLINK':
        // Type 0 is `EXISTS`, and a test expression means `IN`, `ANY` or `ALL`. These are booleans.
        return (
          fields.subLinkType !== '0' &&
          !fields.testexpr &&
          this.outputHoldsKey([nodesOf(fields.subselect)[0], scopes], '0')
        );
      case 'BOOLEXPR':
      case 'NULLTEST':
      case 'SCALARARRAYOPEXPR':
      case 'ROWCOMPAREEXPR':
        return false;
      case 'TARGETENTRY':
        return fields.resjunk !== 'true' && this.holdsKey(fields.expr, scopes);
      case 'CASEEXPR':
        return this.holdsKey([fields.args ?? null, fields.defresult ?? null], scopes);
      default:
        return this.holdsKey(childrenOf(node), scopes);
    }
  }

  /** @param column - The output column's number. 0 means any column, as in a whole-row reference. */
  private outputHoldsKey([query, outer]: ScopedQuery, column: string): boolean {
    const scopes = [query, ...outer];
    const { setOperations, rtable, targetList } = query.fields;
    if (setOperations)
      return nodesOf(rtable).some((item) => {
        const branch = this.queryOf(item, scopes);
        return branch && this.outputHoldsKey(branch, column);
      });
    const targets = nodesOf(targetList).filter(
      ({ fields }) => column === '0' || fields.resno === column,
    );
    return this.holdsKey(targets, scopes);
  }

  private columnHoldsKey({ fields: { varno, varattno } }: TreeNode, scopes: Scopes): boolean {
    const [scope, ...outer] = scopes;
    const column = String(varattno);
    // The columns of a `UNION` refer only to its first branch, but hold the values of all branches.
    if (scope.fields.setOperations) return this.outputHoldsKey([scope, outer], column);
    const item = nodesOf(scope.fields.rtable)[Number(varno) - 1];
    const query = this.queryOf(item, scopes);
    if (query) return this.outputHoldsKey(query, column);
    const { relid, joinaliasvars, groupexprs, functions, values_lists } = item.fields;
    const aliases = joinaliasvars ?? groupexprs;
    if (Array.isArray(aliases))
      return this.holdsKey(column === '0' ? aliases : aliases[Number(column) - 1], scopes);
    const rowTypes = nodesOf(functions).map(
      ({ fields }) => nodesOf(fields.funcexpr)[0].fields.funcresulttype,
    );
    return (
      this.columns.some(
        ([table, rowType, number]) =>
          (table === relid || rowTypes.includes(rowType)) && (column === '0' || column === number),
      ) || this.holdsKey(functions ?? values_lists, scopes)
    );
  }
}
