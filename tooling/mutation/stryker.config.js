const folder = process.env.MUTATE ?? '';

export default {
  plugins: [import.meta.resolve('@stryker-mutator/vitest-runner')],
  testRunner: 'vitest',
  // Only the tests of the folder's own package run.
  vitest: { dir: folder.split('/src')[0], related: false },
  mutate: [`${folder}/**/*.ts`],
  ignorePatterns: ['.turbo', 'dist', 'tarballs', 'tooling/toolbox', 'tooling/mutation'],
  disableTypeChecks: false,
  reporters: ['progress', 'clear-text', 'html'],
  clearTextReporter: { reportTests: false, logTests: false },
  htmlReporter: { fileName: 'tooling/mutation/reports/index.html' },
};
