// The built type declarations, as an editor reads them.
import ts from 'typescript';
import { ENTRIES } from './workspace.js';

export const program = ts.createProgram(
  ENTRIES.map(({ types }) => types),
  { module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ES2022, types: [] },
);
export const checker = program.getTypeChecker();

export const resolve = (symbol) =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

/** The symbols that a declaration file exports. */
export const exportsOf = (types) =>
  checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(types)));
