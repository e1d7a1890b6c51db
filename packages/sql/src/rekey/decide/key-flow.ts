// Follows the changed columns through parse trees: across aliases, joins, subqueries, CTEs and views.
import type { Trees } from '../read/trees.js';
import { childrenOf, nodesOf, parseTree, type TreeNode } from './node-tree.js';

/**
 * How an expression's value relates to the key: it is always `null`, it is `unrelated`, it is a `key`,
 * it is a whole `row` that contains one, or it is `derived` from one in any other way.
 */
export type Kind = 'null' | 'unrelated' | 'key' | 'row' | 'derived';

/** The kinds of the columns of a `FROM` item, and the kind of any column that is not listed. */
type Columns = [listed: Kind[], others: Kind];

const BOOLEAN_OID = '16';
const FIRST_USER_OID = 16_384;
const IMPLICIT_CAST = '2';
const SUBLINK_PARAM = '2';
/** The `subLinkType` of `(SELECT …)` and of `ARRAY(SELECT …)`. All others are conditions. */
export const [SCALAR_SUBLINK, ARRAY_SUBLINK] = ['4', '6'];
const CONDITION = /^(?:BOOLEXPR|NULLTEST|SCALARARRAYOPEXPR|ROWCOMPAREEXPR)$/;
/** Functions whose result does not depend on which keys they receive. */
const COUNTING = /^(?:count|cardinality|array_length|jsonb?_array_length|num_(?:non)?nulls)$/;

export function changes(kind: Kind): boolean {
  return kind !== 'null' && kind !== 'unrelated';
}

/** The kind of a value that can come from any of these. */
function merge(kinds: Kind[]): Kind {
  const [first = 'null', ...others] = new Set(kinds.filter((kind) => kind !== 'null'));
  return others.length === 0 ? first : 'derived';
}

export class KeyFlow {
  /** The nodes of each object, by label. A node comes after its children. */
  readonly nodes: Map<string, TreeNode[]> = new Map();
  /** The query of each view, by its OID. */
  readonly views: Map<string, TreeNode> = new Map();
  /** The queries that enclose each node, innermost first. */
  private readonly scopes = new Map<TreeNode, TreeNode[]>();
  /** The subquery whose output each parameter of an `IN`, `ANY` or `ALL` stands for. */
  private readonly subqueries = new Map<TreeNode, TreeNode>();
  private readonly kinds = new Map<TreeNode, Kind>();
  private readonly names: Record<string, string> = {};
  /** The columns of each changed table, by the OIDs of the table and of its row type. */
  private readonly tables = new Map<string, Kind[]>();
  private readonly rowTypes = new Map<string, Kind[]>();

  constructor({ objects, tables }: Trees) {
    for (const { oid, rowTypes, changed } of tables) {
      const columns = changed.map((isChanged) => (isChanged ? 'key' : 'unrelated'));
      this.tables.set(oid, columns);
      for (const type of rowTypes) this.rowTypes.set(type, columns);
    }
    for (const { label, relation, tree, names } of objects) {
      const nodes: TreeNode[] = [];
      // An expression on a table refers to it as item 1. A trigger has `OLD` and `NEW` as items 1 and 2.
      const table: TreeNode = { type: 'RANGETBLENTRY', fields: { relid: relation } };
      const tableScope: TreeNode = { type: 'QUERY', fields: { rtable: [table, table] } };
      for (const root of nodesOf(parseTree(tree))) {
        if (root.type === 'QUERY') this.views.set(relation, root);
        this.collect(root, root.type === 'QUERY' ? [] : [tableScope], nodes);
      }
      this.nodes.set(label, nodes);
      Object.assign(this.names, names);
    }
    // A node may read one that comes later, as in a recursive CTE, so this repeats until nothing changes.
    for (let isSettled = false; !isSettled; ) {
      isSettled = true;
      for (const node of this.scopes.keys()) {
        const kind = this.evaluate(node);
        isSettled &&= kind === this.kindOf(node);
        this.kinds.set(node, kind);
      }
    }
  }

  kindOf(node: TreeNode): Kind {
    return this.kinds.get(node) ?? 'null';
  }

  /** Whether the value of any of these expressions changes with the key. */
  anyChanges(nodes: TreeNode[]): boolean {
    return nodes.some((node) => changes(this.kindOf(node)));
  }

  /** The name of the operator or function that a node calls, or an empty string. */
  nameOf({ fields: { opno, funcid, aggfnoid, winfnoid } }: TreeNode): string {
    return (
      this.names[opno ? `operator ${opno}` : `function ${funcid ?? aggfnoid ?? winfnoid}`] ?? ''
    );
  }

  /** Like `nameOf`, but empty for a user's own operator or function, which can mean anything. */
  builtInNameOf(node: TreeNode): string {
    const { opno, funcid, aggfnoid, winfnoid } = node.fields;
    return Number(opno ?? funcid ?? aggfnoid ?? winfnoid) < FIRST_USER_OID ? this.nameOf(node) : '';
  }

  enclosingQuery(node: TreeNode): TreeNode {
    return this.scopesOf(node)[0];
  }

  /** The query behind a `FROM` item, if the item is a subquery, a CTE or an affected view. */
  queryOf(item: TreeNode): TreeNode | undefined {
    const { subquery, ctename, ctelevelsup, relid } = item.fields;
    const scopes = this.scopesOf(item);
    if (subquery) return nodesOf(subquery)[0];
    if (ctename) {
      const ctes = nodesOf(scopes[Number(ctelevelsup)].fields.cteList);
      return nodesOf(ctes.find(({ fields }) => fields.ctename === ctename)?.fields.ctequery)[0];
    }
    const view = this.views.get(String(relid));
    // Before PostgreSQL 16, a view's tree also lists the view itself, as `OLD` and `NEW`.
    return view && !scopes.includes(view) ? view : undefined;
  }

  /** The kinds of a query's columns. Those of a `UNION` hold the values of all its branches. */
  outputsOf({ fields: { setOperations, rtable, targetList } }: TreeNode): Kind[] {
    const targets = nodesOf(targetList).filter(({ fields }) => fields.resjunk !== 'true');
    if (!setOperations) return targets.map((target) => this.kindOf(target));
    const branches = nodesOf(rtable)
      .flatMap(({ fields }) => nodesOf(fields.subquery))
      .map((branch) => this.outputsOf(branch));
    return targets.map((_, i) => merge(branches.map((outputs) => outputs[i])));
  }

  /** The expressions whose values a node works on. */
  operandsOf(node: TreeNode): TreeNode[] {
    const { type, fields } = node;
    if (type === 'QUERY') return nodesOf([fields.limitCount ?? null, fields.limitOffset ?? null]);
    if (type === 'SUBLINK')
      return fields.subLinkType === SCALAR_SUBLINK || fields.subLinkType === ARRAY_SUBLINK
        ? nodesOf(nodesOf(fields.subselect)[0].fields.targetList).slice(0, 1)
        : [];
    if (fields.joinaliasvars || fields.groupexprs || this.tableOfFunction(node)) return [];
    // A junk entry holds an expression that an aggregate only sorts by.
    return childrenOf(node).filter((child) => child.fields.resjunk !== 'true');
  }

  /** If a node's value is always that of one of its operands, returns those operands. */
  sourcesOf(node: TreeNode): TreeNode[] | undefined {
    const { type, fields } = node;
    const name = this.builtInNameOf(node);
    if (type === 'CASEEXPR') return nodesOf([fields.args ?? null, fields.defresult ?? null]);
    if (type === 'CASEWHEN') return nodesOf(fields.result);
    const returnsOperand =
      /^(?:TARGETENTRY|RANGETBLFUNCTION|RELABELTYPE|COALESCEEXPR|NULLIFEXPR|MINMAXEXPR)$/.test(
        type,
      ) ||
      fields.subLinkType === SCALAR_SUBLINK ||
      /^m(?:in|ax)$/.test(name) ||
      (fields.funcformat === IMPLICIT_CAST && /^int[48]$/.test(name));
    return returnsOperand
      ? this.operandsOf(node).filter((each) => each !== fields.aggfilter)
      : undefined;
  }

  private scopesOf(node: TreeNode): TreeNode[] {
    return this.scopes.get(node) ?? [];
  }

  private collect(
    node: TreeNode,
    scopes: TreeNode[],
    nodes: TreeNode[],
    subquery?: TreeNode,
  ): void {
    const { type, fields } = node;
    if (subquery && fields.paramkind === SUBLINK_PARAM) this.subqueries.set(node, subquery);
    const inner = type === 'QUERY' ? [node, ...scopes] : scopes;
    for (const child of childrenOf(node))
      this.collect(child, inner, nodes, nodesOf(fields.subselect)[0] ?? subquery);
    this.scopes.set(node, scopes);
    nodes.push(node);
  }

  /** The columns of a `FROM` item that is one call of a function which returns a changed table's rows. */
  private tableOfFunction({ fields }: TreeNode): Kind[] | undefined {
    const calls = nodesOf(fields.functions).flatMap((each) => nodesOf(each.fields.funcexpr));
    return calls.length === 1
      ? this.rowTypes.get(String(calls[0].fields.funcresulttype))
      : undefined;
  }

  private columnsOf(item: TreeNode): Columns {
    const { relid, joinaliasvars, groupexprs } = item.fields;
    const query = this.queryOf(item);
    if (query) {
      // `SEARCH` and `CYCLE` add columns that are computed from the others.
      const outputs = this.outputsOf(query);
      return [outputs, item.fields.ctename && outputs.some(changes) ? 'derived' : 'unrelated'];
    }
    const aliases = joinaliasvars ?? groupexprs;
    if (Array.isArray(aliases))
      return [
        aliases.map((each) => merge(nodesOf(each).map((at) => this.kindOf(at)))),
        'unrelated',
      ];
    const table = this.tables.get(String(relid)) ?? this.tableOfFunction(item);
    return table
      ? [table, 'unrelated']
      : [[], changes(this.kindOf(item)) ? 'derived' : 'unrelated'];
  }

  private evaluateColumn(node: TreeNode): Kind {
    const { varlevelsup, varno, varattno } = node.fields;
    const query = this.scopesOf(node)[Number(varlevelsup)];
    // The columns of a `UNION` refer only to its first branch.
    const [listed, others]: Columns = query.fields.setOperations
      ? [this.outputsOf(query), 'unrelated']
      : this.columnsOf(nodesOf(query.fields.rtable)[Number(varno) - 1]);
    if (varattno === '0') return [...listed, others].some(changes) ? 'row' : 'unrelated';
    return listed[Number(varattno) - 1] ?? others;
  }

  private evaluate(node: TreeNode): Kind {
    const { type, fields } = node;
    const typeFields = Object.keys(fields).filter((name) => /type(?:id)?$/.test(name));
    if (typeFields.some((name) => this.rowTypes.has(String(fields[name])))) return 'row';
    if (type === 'VAR') return this.evaluateColumn(node);
    const subquery = this.subqueries.get(node);
    if (subquery) return this.outputsOf(subquery)[Number(fields.paramid) - 1];
    if (fields.constisnull === 'true') return 'null';
    const sources = this.sourcesOf(node);
    if (sources) return merge(sources.map((each) => this.kindOf(each)));
    // Whether a condition keeps its value is decided where the key is used in it.
    const isSettledHere =
      type === 'QUERY' ||
      CONDITION.test(type) ||
      (fields.opresulttype ?? fields.funcresulttype ?? fields.aggtype) === BOOLEAN_OID ||
      COUNTING.test(this.builtInNameOf(node));
    return !isSettledHere && this.anyChanges(this.operandsOf(node)) ? 'derived' : 'unrelated';
  }
}
