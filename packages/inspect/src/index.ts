export { IdError } from '@ids/core/format';
export { readBytes } from './binary.js';
export {
  type ColumnInspector,
  type ColumnOutlier,
  type ColumnReport,
  type ColumnSummary,
  type ColumnValue,
  createColumnInspector,
  inspectColumn,
} from './column/inspect-column.js';
export { createRoundingCheck } from './column/rounding.js';
export { type ConvertOptions, convert, createConverter } from './convert.js';
export { FORM_NAMES, type FormName } from './forms/form.js';
export { type InspectOptions, inspect } from './inspect.js';
export {
  LAYOUT_NAMES,
  type LayoutName,
  READABLE_LAYOUT_NAMES,
  type ReadableLayoutName,
} from './layouts.js';
export type { FormatName, Part, Picture, Reading } from './reading.js';
export {
  type FindOptions,
  FOUND_FORMATS,
  type FoundFormat,
  type FoundId,
  findIds,
} from './text/find.js';
export { patternFor } from './text/pattern.js';
export { createSearch } from './text/search.js';
export type { SearchOptions } from './text/search-terms.js';
export { trim, unwrap } from './unwrap.js';
