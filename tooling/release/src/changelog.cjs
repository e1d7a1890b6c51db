// Formats changelog entries as the changeset's text alone, without a commit hash.

/** @type {(changeset: { summary: string }) => Promise<string>} */
async function getReleaseLine({ summary }) {
  return summary.startsWith('- ') ? summary : `- ${summary.replace(/\n(?=.)/g, '\n  ')}`;
}

/** @type {(_: unknown, updated: { name: string, newVersion: string }[]) => Promise<string>} */
async function getDependencyReleaseLine(_changesets, updated) {
  return updated
    .map(({ name, newVersion }) => `- Changed the minimum version of \`${name}\` to ${newVersion}.`)
    .sort()
    .join('\n');
}

module.exports = { getReleaseLine, getDependencyReleaseLine };
