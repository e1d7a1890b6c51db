import ts from 'typescript';

/**
 * Returns every name that the code assigns to, in any scope.
 *
 * @param {ts.SourceFile} file
 * @returns {Set<string>}
 */
function assignedNames(file) {
  /** @type {Set<string>} */
  const names = new Set();
  /** @type {(node: ts.Node, isTarget: boolean) => void} */
  const visit = (node, isTarget) => {
    if (ts.isIdentifier(node) && isTarget) names.add(node.text);
    const { SyntaxKind: Kind } = ts;
    /** @type {ts.Node | undefined} */
    let target;
    if (ts.isBinaryExpression(node)) {
      const { kind } = node.operatorToken;
      if (kind >= Kind.FirstAssignment && kind <= Kind.LastAssignment) target = node.left;
    } else if (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node)) {
      const { operator } = node;
      if (operator === Kind.PlusPlusToken || operator === Kind.MinusMinusToken)
        target = node.operand;
    } else if (ts.isForOfStatement(node) || ts.isForInStatement(node)) {
      target = node.initializer;
    }
    const isAccess = ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node);
    ts.forEachChild(node, (child) => visit(child, child === target || (isTarget && !isAccess)));
  };
  visit(file, false);
  return names;
}

/**
 * Turns esbuild's top-level `var` declarations back into `const` if they are never assigned. An
 * engine must load and check a `var` at each use. Numeric constants are moved to the top of the
 * file, because a user's bundler inlines only those.
 *
 * @param {string} code
 * @returns {string}
 */
export function restoreConstants(code) {
  const file = ts.createSourceFile('chunk.js', code, ts.ScriptTarget.ES2022);
  const assigned = assignedNames(file);
  let result = code;
  let numbers = '';
  for (const { declarationList: list } of file.statements
    .filter(ts.isVariableStatement)
    .reverse()) {
    const start = list.getStart(file);
    const isConstant = list.declarations.every(
      ({ name, initializer }) => initializer && ts.isIdentifier(name) && !assigned.has(name.text),
    );
    if (!isConstant || !code.startsWith('var ', start)) continue;
    const constant = `const${code.slice(start + 'var'.length, list.end)}`;
    const isNumber = list.declarations.every(
      ({ initializer }) => initializer?.kind === ts.SyntaxKind.NumericLiteral,
    );
    if (isNumber) numbers = `${constant};\n${numbers}`;
    result = result.slice(0, start) + (isNumber ? '' : constant) + result.slice(list.end);
  }
  return numbers + result;
}
