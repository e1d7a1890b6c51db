import { expect, it } from 'vitest';
import { checker, exportsOf, resolve } from './declarations.js';
import { ENTRIES } from './workspace.js';

/** Tags alone, such as `@throws`, do not say what a thing is. */
const hasSentence = (symbol) =>
  resolve(symbol)
    .getDocumentationComment(checker)
    .some(({ text }) => /\w/.test(text));

it.each(ENTRIES)('each export of $specifier shows a sentence on hover', ({ types }) => {
  const exported = exportsOf(types);
  expect(exported).not.toEqual([]);
  expect(exported.filter((symbol) => !hasSentence(symbol)).map(({ name }) => name)).toEqual([]);
});

/** An editor reads any other bare `@word`, such as a package's name, as a tag, and ends the sentence there. */
const TAGS = ['param', 'returns', 'throws', 'example', 'deprecated', 'see'];

const withMembers = (symbol) => [symbol, ...(symbol.members?.values() ?? [])];

it.each(ENTRIES)('no sentence of $specifier is cut short by a tag', ({ types }) => {
  const strays = exportsOf(types)
    .map(resolve)
    .flatMap(withMembers)
    .flatMap((symbol) => symbol.getJsDocTags(checker).map(({ name }) => [symbol.name, name]));
  expect(strays.filter(([, tag]) => !TAGS.includes(tag))).toEqual([]);
});
