export { IdError } from '@ids/core/format';
export { defaultOptions, type SqidsOptions } from './options.js';
export { Sqids as default, Sqids, sqidsFactory } from './sqids.js';
