// Binds the CSV functions to their parser. Only a CSV loads this file.
import * as tables from '@ids/inspect/tables';
import Papa from 'papaparse';

export const findCsvHeader = tables.findCsvHeader.bind(undefined, Papa.Parser);
export const guessCsvHeader = tables.guessCsvHeader.bind(undefined, Papa.Parser);
export const parseLines = tables.parseLines.bind(undefined, Papa.Parser);
export const rowAt = tables.rowAt.bind(undefined, Papa.Parser);
