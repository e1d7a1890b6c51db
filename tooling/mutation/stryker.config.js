import { currentGroup } from './groups.js';

const { name, mutate, least } = currentGroup();
const report = `tooling/mutation/reports/${name}`;

export default {
  plugins: [import.meta.resolve('./runner.js')],
  testRunner: 'in-process',
  mutate,
  ignorePatterns: [
    '.turbo',
    '.projects',
    'tarballs',
    'tooling/toolbox',
    'tooling/mutation/reports',
  ],
  disableTypeChecks: false,
  concurrency: 2,
  timeoutMS: 10_000,
  timeoutFactor: 3,
  reporters: ['progress-append-only', 'clear-text', 'html'],
  clearTextReporter: { reportTests: false, logTests: false },
  htmlReporter: { fileName: `${report}.html` },
  incrementalFile: `${report}.json`,
  incremental: true,
  thresholds: { high: 95, low: 90, break: least },
};
