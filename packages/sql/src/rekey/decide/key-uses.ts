// The list of safe uses of a key: selecting it, testing it for null, counting it, grouping by it, and
// testing it for equality with another key. Every other use is reported, including any that is unknown.
import type { Catalog } from '../catalog.js';
import type { Trees } from '../read/trees.js';
import { usesGroupOrder } from './group-order.js';
import { changes, KeyFlow, type Kind } from './key-flow.js';
import { type TreeNode, targetsIn } from './node-tree.js';
import { INEQUALITY, orderDependencyOf } from './order-dependency.js';

export interface KeyUses {
  label: string;
  /** The uses that can change its results, each as a phrase such as `converts the key to text`. */
  unsafe: string[];
  /** Whether it sorts or compares keys. That is safe only if their order stays the same. */
  usesOrder: boolean;
  /** The construct, such as `LIMIT`, through which the keys' order selects rows or computes values. */
  orderDependency?: string;
}

const ORDER = 'order';
const DERIVED = 'uses a value that is computed from the key';
const WHOLE_ROW = 'uses a whole row that contains the key';
const MIXES = 'mixes the key with values that do not change with it';
const GROUP_ORDER = 'limits or collects rows that are grouped by the key, with no ORDER BY';
const TEXT_OIDS = ['25', '1042', '1043'];
const EQUALITY = /^(?:=|<>)$/;

function describeUse(flow: KeyFlow, node: TreeNode): string {
  const { type, fields } = node;
  const name = flow.nameOf(node);
  if (TEXT_OIDS.includes(String(fields.resulttype))) return 'converts the key to text';
  if (EQUALITY.test(name) || INEQUALITY.test(name))
    return 'compares the key with a value that does not change with it';
  if (name) return fields.opno ? `applies ${name} to the key` : `passes the key to ${name}()`;
  if (/^(?:ARRAY|ROW|SUBLINK)/.test(type)) return 'puts the key in an array or a row';
  return 'uses the key in an expression that is not known to be safe';
}

function describeKinds(kinds: Kind[]): string | undefined {
  if (kinds.includes('row')) return WHOLE_ROW;
  return kinds.includes('derived') ? DERIVED : undefined;
}

/** Judges what a node does with its operands. It returns nothing for a safe use. */
function judgeOperands(flow: KeyFlow, node: TreeNode): string | undefined {
  const { type, fields } = node;
  const operands = flow.operandsOf(node).filter((each) => each !== fields.aggfilter);
  const kinds = operands.map((each) => flow.kindOf(each));
  const name = flow.builtInNameOf(node);
  const isSelected = /^(?:TARGETENTRY|RANGETBLFUNCTION|CASEWHEN)$/.test(type);
  if (!kinds.some(changes) || isSelected) return undefined;
  if (name === 'count' && !kinds.includes('derived')) return undefined;
  if (kinds.some((kind) => changes(kind) && kind !== 'key')) return describeKinds(kinds);

  const sources = flow.sourcesOf(node);
  if (sources && !flow.anyChanges(operands.filter((each) => !sources.includes(each)))) {
    if (flow.kindOf(node) !== 'key') return MIXES;
    return type === 'MINMAXEXPR' || /^m(?:in|ax)$/.test(name) ? ORDER : undefined;
  }
  if (type === 'NULLTEST' || type === 'GROUPINGFUNC' || /^num_(?:non)?nulls$/.test(name))
    return undefined;
  if (type === 'ROWCOMPAREEXPR') {
    // The left row's values come first, and then the right row's.
    const isPaired = kinds.every(
      (kind, i) => changes(kind) === changes(kinds[i % (kinds.length / 2)]),
    );
    if (isPaired) return ORDER;
  }
  if (kinds.every((kind) => kind === 'key')) {
    if (EQUALITY.test(name)) return undefined;
    if (INEQUALITY.test(name)) return ORDER;
  }
  return describeUse(flow, node);
}

/** Judges the clauses of a query, a window or an aggregate that sort or group by its expressions. */
function judgeClauses(flow: KeyFlow, node: TreeNode): (string | undefined)[] {
  const { type, fields } = node;
  const targets = (type === 'WINDOWCLAUSE' ? flow.enclosingQuery(node) : node).fields;
  const kindsIn = (...clauses: string[]): Kind[] =>
    clauses
      .flatMap((clause) => targetsIn(fields[clause], targets.targetList ?? targets.args))
      .map((each) => flow.kindOf(each));
  const sorted = kindsIn('sortClause', 'orderClause', 'aggorder');
  const grouped = kindsIn('groupClause', 'distinctClause', 'partitionClause');
  const isMixed = fields.setOperations && flow.outputsOf(node).includes('derived');
  return [
    sorted.includes('key') ? ORDER : undefined,
    describeKinds([...sorted, ...grouped]),
    isMixed ? MIXES : undefined,
    usesGroupOrder(flow, node) ? GROUP_ORDER : undefined,
  ];
}

export function findKeyUses(trees: Trees, { views }: Catalog): KeyUses[] {
  const flow = new KeyFlow(trees);
  return trees.objects.map(({ label, relation }) => {
    const nodes = flow.nodes.get(label) ?? [];
    const uses = new Set(
      nodes.flatMap((node) => [judgeOperands(flow, node), ...judgeClauses(flow, node)]),
    );
    const view = views.find((each) => each.label === label);
    const outputs = view ? flow.outputsOf(flow.views.get(relation) as TreeNode) : [];
    if (view?.columns.some((column, i) => column.default && changes(outputs[i])))
      uses.add('has a default for a column that holds the key');
    const unsafe = [...uses].filter((use): use is string => !!use && use !== ORDER);
    return {
      label,
      // Where the object computes the value itself, it is enough to say how.
      unsafe: unsafe.length > 1 ? unsafe.filter((use) => use !== DERIVED) : unsafe,
      usesOrder: uses.has(ORDER),
      orderDependency:
        nodes.map((node) => orderDependencyOf(flow, node)).find(Boolean) || undefined,
    };
  });
}
