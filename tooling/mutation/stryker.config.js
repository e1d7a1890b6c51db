import { currentGroup } from './groups.js';

const { name, mutate } = currentGroup();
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
  reporters: ['progress-append-only', 'html', 'json'],
  htmlReporter: { fileName: `${report}.html` },
  jsonReporter: { fileName: `${report}.json` },
};
