import { appendFileSync, readFileSync } from 'node:fs';

/**
 * Marks a CJS build as an ES module, so that in Jest `import * as` returns the real exports object,
 * which can be spied on. A default import still returns the whole module, as it would without the
 * mark.
 *
 * @param {string} file
 * @returns {void}
 */
export function markAsModule(file) {
  const hasDefault = /^exports\.default =/m.test(readFileSync(file, 'utf8'));
  const lines = ["Object.defineProperty(exports, '__esModule', { value: true });"];
  if (!hasDefault) lines.push("Object.defineProperty(exports, 'default', { value: exports });");
  appendFileSync(file, `${lines.join('\n')}\n`);
}
