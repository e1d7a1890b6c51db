export { IdError } from '@ids/core/format';
export { type BigintColumn, bigintColumn } from './bigint.js';
export { type BinaryColumn, type ByteFormat, binaryColumn, uuidColumn } from './bytes.js';
export type { Column } from './column.js';
export type { DrizzleTypes } from './drizzle.js';
export { postgresFunctions } from './postgres/script.js';
export { type TextColumnOptions, type TextFormat, textColumn } from './text.js';
