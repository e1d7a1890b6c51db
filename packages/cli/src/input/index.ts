// All input is read here. Data passes through the folders in this order: `bytes` opens and
// decompresses, `text` decodes, `records` finds the lines, rows or JSON values, and `cells` passes
// each ID to the command.
export { forEachId } from './cells/each-id.js';
export {
  Ambiguous,
  accepts,
  describeRejection,
  describeSpreadsheetDamage,
  type Rejection,
} from './cells/rejection.js';
export { type InputFlags, inputOptions } from './flags.js';
