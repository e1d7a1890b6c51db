// The header search and the table readers that the CLI and the page share. This entry is internal:
// any release may change it.
export {
  type ColumnRequest,
  HEAD_LINES,
  type Header,
  hasNames,
  mayBeNamed,
  positionsOf,
} from './columns.js';
export { type CsvHeader, findCsvHeader, guessCsvHeader } from './csv-header.js';
export { hasStandardQuoting, parseLines, rowAt } from './csv-rows.js';
export { type FramedTable, findFramedTables, mayStartTable } from './framed.js';
export { isRemark, LONE_HEADER, mayBeDamagedId, mayBeName, NULLS } from './non-data.js';
