// The path is relative, so that Stryker's copy of the workspace resolves its own source.
export { default } from './tooling/config/src/vitest.js';
