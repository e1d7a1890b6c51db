// All input is read here. `bytes` opens and decompresses it, and `text` decodes it. `json` and
// `records` find its values, and `cells` passes each ID to the command.
export { forEachId } from './cells/each-id.js';
export * from './cells/rejection.js';
export { type InputFlags, inputOptions } from './flags.js';
