// Formats changelog entries as the changeset's text alone, without a commit hash.

/**
 * @param {{ summary: string }} changeset
 * @returns {Promise<string>}
 */
async function getReleaseLine({ summary }) {
  return summary.startsWith('- ') ? summary : `- ${summary.replace(/\n(?=.)/g, '\n  ')}`;
}

/**
 * @param {unknown} _changesets
 * @param {{ name: string, newVersion: string }[]} updated
 * @returns {Promise<string>}
 */
async function getDependencyReleaseLine(_changesets, updated) {
  const needs = updated.map(({ name, newVersion }) => `\`${name}\` ${newVersion}`).sort();
  return needs.length === 0 ? '' : `- Needs at least ${needs.join(', ')}.`;
}

module.exports = { getReleaseLine, getDependencyReleaseLine };
