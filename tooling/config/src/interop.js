import { appendFileSync, readFileSync } from 'node:fs';

/**
 * Marks a CJS build as an ES module, so that `import * as` gives Jest the object that it can spy on.
 * A default import still gives the whole module, as it does of an unmarked one.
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
