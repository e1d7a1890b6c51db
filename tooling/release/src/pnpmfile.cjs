// pnpm runs this hook in both `pack` and `publish`, so they produce the same bytes.

/**
 * Removes the fields that only this workspace uses, and sorts the dependencies. pnpm would write
 * them in the order in which its lookups finish.
 *
 * @param {{ dependencies?: object, devDependencies?: object, scripts?: object }} manifest
 * @returns {object}
 */
function beforePacking({ dependencies, devDependencies: _tools, scripts: _tasks, ...manifest }) {
  if (!dependencies) return manifest;
  const sorted = Object.entries(dependencies).sort(([a], [b]) => (a < b ? -1 : 1));
  return { ...manifest, dependencies: Object.fromEntries(sorted) };
}

module.exports = { hooks: { beforePacking } };
