// Parses the text form of `pg_node_tree`, such as `{VAR :varno 1 :varattno 2}`.

export interface TreeNode {
  type: string;
  fields: Record<string, Tree | undefined>;
}

/** A node, a list, a scalar as text, or null, which PostgreSQL writes as `<>`. */
export type Tree = TreeNode | Tree[] | string | null;

/** The node types that PostgreSQL 13 and 14 write under another name. */
const OLD_NAMES: Record<string, string> = {
  MINMAX: 'MINMAXEXPR',
  ROWCOMPARE: 'ROWCOMPAREEXPR',
  CASE: 'CASEEXPR',
  WHEN: 'CASEWHEN',
  COALESCE: 'COALESCEEXPR',
};

export function parseTree(text: string): Tree {
  const tokens = text.match(/[{}()]|(?:\\.|[^ \n\t{}()\\])+/gs) ?? [];
  let at = 0;
  const isBefore = (end: string): boolean => at < tokens.length && tokens[at] !== end;

  function parseValue(): Tree {
    const token = tokens[at++];
    if (token === '(') {
      const items: Tree[] = [];
      while (isBefore(')')) items.push(parseValue());
      at++;
      return items;
    }
    if (token !== '{') return token === '<>' ? null : token;
    const type = tokens[at++];
    const node: TreeNode = { type: OLD_NAMES[type] ?? type, fields: {} };
    while (isBefore('}')) {
      // A constant's bytes follow its field as extra tokens, which are skipped.
      const name = parseValue();
      if (typeof name === 'string' && name.startsWith(':') && isBefore('}'))
        node.fields[name.slice(1)] = parseValue();
    }
    at++;
    return node;
  }
  return parseValue();
}

/** Returns the node itself, or the nodes of a list and of its nested lists. */
export function nodesOf(tree: Tree | undefined): TreeNode[] {
  if (Array.isArray(tree)) return tree.flatMap(nodesOf);
  return tree && typeof tree === 'object' ? [tree] : [];
}

export function childrenOf({ fields }: TreeNode): TreeNode[] {
  return Object.values(fields).flatMap(nodesOf);
}

/** The entries of a target list that the items of a clause such as `ORDER BY` refer to. */
export function targetsIn(clause: Tree | undefined, targets: Tree | undefined): TreeNode[] {
  const refs = nodesOf(clause).map(({ fields }) => fields.tleSortGroupRef);
  return refs.length > 0
    ? nodesOf(targets).filter(({ fields }) => refs.includes(fields.ressortgroupref))
    : [];
}
