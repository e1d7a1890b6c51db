import { builtIn, type Contender, type Row } from '../contender.js';
import { generating } from './generating.js';

/** The least that a format with a time must do: read the clock, and make one new string. */
function floorOf(length: number): Contender {
  const work = `String.fromCharCode(Date.now() > 0 ? code : 0${', code'.repeat(length - 1)})`;
  return builtIn('floor', work, 'let code = 48 + (Date.now() & 7)');
}

const LENGTHS: Record<string, number> = {
  '`v7()`': 36,
  '`ulid()`': 26,
  '`sortableId()`': 22,
  '`objectId()`': 24,
};

/** The formats that have a time, each against its floor. */
export const floor: Row[] = generating
  .filter(({ name }) => name in LENGTHS)
  .map(({ name, ours }) => ({
    name: `hot ${name}`,
    ours,
    peers: [floorOf(LENGTHS[name])],
    target: 1 / 1.25,
    ltsTarget: 1 / 1.25,
  }));
