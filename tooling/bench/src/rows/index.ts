import type { Row } from '../contender.js';
import { exposedRows } from './exposed.js';
import { randomRows } from './random.js';
import { timedRows } from './timed.js';
import { uuidRows } from './uuid.js';

export { beforeJit } from './before-jit.js';
export { coldStarts } from './cold-start.js';
export { floor } from './floor.js';
export { generating } from './generating.js';
export { reading } from './reading.js';

/** Every call that `generating` and `reading` leave out. These run on Node alone. */
export const otherCalls: Row[] = [...uuidRows, ...randomRows, ...timedRows, ...exposedRows];
