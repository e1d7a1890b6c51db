// The one place that reads input. Data passes through the folders in this order: `bytes` opens and
// unpacks, `text` decodes, `records` finds the lines, rows or JSON values, and `cells` hands on each ID.
export { forEachId } from './cells/each-id.js';
export {
  Ambiguous,
  accepts,
  describeRefusal,
  describeSpreadsheetDamage,
  type Refusal,
} from './cells/refusal.js';
export { type InputFlags, inputOptions } from './flags.js';
