export { IdError, type Time } from '@ids/core/format';
export { decodeTime, fromBytes, isValid, lowerBound, toBytes, upperBound } from './codec.js';
export { ksuid, ksuidFactory } from './generate.js';
