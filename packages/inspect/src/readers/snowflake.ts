import { fromTsid } from '@ids/snowflake';
import {
  type Candidate,
  type Context,
  DAY_MS,
  dated,
  isPlausible,
  type Reader,
  type Support,
  toCandidate,
} from '../evidence.js';
import { formOf } from '../forms/index.js';
import { allLayouts, chooseLayout, type LayoutChoice, timeIn } from '../layouts.js';
import { pictureOf, type Reading } from '../reading.js';
import { isOneCase } from '../words.js';

/** Unless one of these is requested, it is suggested only if its time is plausible. */
const RARE_LAYOUTS = ['sonyflake2', 'tiktok'];
const SURPRISE = 58;
/**
 * A time within a day of now is good evidence for a layout, so it reduces the surprise by this
 * much.
 */
const RECENT_BITS = 5;

/**
 * Whether the time is in the layout's first day. Such a number gets no date, because services used
 * serial numbers before Snowflakes.
 */
export function isTooSmall(time: number, epoch: number, { now }: Context): boolean {
  return time - epoch < Math.min(DAY_MS, (now - epoch) / 1000);
}

/** A number, and the forms that the readings of all layouts share. */
interface Written {
  id: bigint;
  binary: string;
  spellings: Reading['spellings'];
}

function write(id: bigint): Written {
  return {
    id,
    binary: id.toString(2),
    spellings: { decimal: `${id}`, hex: id.toString(16).padStart(16, '0') },
  };
}

function describe(
  { id, binary, spellings }: Written,
  time: number,
  { name, description, value }: LayoutChoice,
  context: Context,
  surprise: number,
  support: Support,
): Candidate {
  const { timestampBits, machineIdBits, sequenceBits, sequenceFirst } = value;
  const bits = binary.padStart(timestampBits + machineIdBits + sequenceBits, '0');
  const lastBits = sequenceFirst ? machineIdBits : sequenceBits;
  const last = Number(BigInt.asUintN(lastBits, id));
  const middle = Number(
    BigInt.asUintN(machineIdBits + sequenceBits - lastBits, id >> BigInt(lastBits)),
  );
  const isTikTok = name === 'tiktok';
  const machine: [string, number] = ['machine', machineIdBits];
  const sequence: [string, number] = [isTikTok ? 'other bits' : 'sequence', sequenceBits];
  const reading: Reading & { time: number } = {
    format: 'snowflake',
    description,
    time,
    fields: isTikTok
      ? { layout: name }
      : {
          layout: name,
          machineId: sequenceFirst ? last : middle,
          sequence: sequenceFirst ? middle : last,
        },
    spellings,
    picture: pictureOf(
      bits,
      ['time', timestampBits],
      sequenceFirst ? sequence : machine,
      sequenceFirst ? machine : sequence,
    ),
  };
  const isRecent = Math.abs(context.now - time) < DAY_MS;
  return dated(reading, surprise - (isRecent ? RECENT_BITS : 0), support, context);
}

/** Returns the reading of a number that is not dated, or not for certain. */
function asNumber(text: string, isDated: boolean, { layout, isAtUnknownHost }: Context): Candidate {
  const surprise = Math.min(text.length * Math.log2(10), SURPRISE);
  if (isAtUnknownHost) {
    const note = isDated
      ? 'its host names no Snowflake layout, so any time below is a guess'
      : undefined;
    const reading = { format: 'number' as const, description: 'A number', note };
    // A site's numbers are rarely Snowflakes of a known layout, so this reading ranks above those.
    return toCandidate(reading, surprise - RECENT_BITS - 1, 'fit');
  }
  const note = `too small for the IDs of ${layout ? 'this Snowflake layout' : 'most Snowflake layouts'}, so it is not dated: it may be a serial number`;
  const reading = layout
    ? {
        format: 'snowflake' as const,
        description: `A number from before the layout ${layout.label}`,
        fields: { layout: layout.name },
        note,
      }
    : { format: 'number' as const, description: 'A plain number', note };
  return toCandidate(reading, isDated ? SURPRISE + 3 : surprise, 'fit');
}

function readDecimal(text: string, context: Context, found: Candidate[]): void {
  if (context.isInColumn) {
    const reading = { format: 'number' as const, description: 'A plain number' };
    const candidate = toCandidate(reading, text.length * Math.log2(10), 'evidence');
    candidate.digits = text;
    found.push(candidate);
    return;
  }
  const before = found.length;
  let isSmall = false;
  const id = BigInt(text);
  let written: Written | undefined;
  const choices = context.layout ? [context.layout] : allLayouts();
  // Almost any long number has a plausible time in some layout, so only a named layout is evidence.
  const support = context.layout ? 'evidence' : 'fit';
  for (let i = 0; i < choices.length; i++) {
    const choice = choices[i];
    const time = timeIn(choice, id);
    if (time > choice.lastTime) continue;
    if (!isPlausible(time, context) && !context.layout && RARE_LAYOUTS.includes(choice.name))
      continue;
    if (isTooSmall(time, choice.epoch, context)) isSmall = true;
    else {
      written ??= write(id);
      found.push(describe(written, time, choice, context, SURPRISE + i / 4, support));
    }
  }
  if (!isSmall && !context.isAtUnknownHost) return;
  const isDated = found.slice(before).some(({ reading }) => reading.isPlausible);
  found.push(asNumber(text, isDated, context));
}

function readTsid(text: string, context: Context, found: Candidate[]): void {
  const choice = context.layout ?? (chooseLayout('tsid') as LayoutChoice);
  const id = fromTsid(text);
  const time = timeIn(choice, id);
  // Many words have 13 letters, so require a plausible time.
  if (time > choice.lastTime || !isPlausible(time, context)) return;
  const support = isOneCase(text) ? 'evidence' : 'coincidence';
  const candidate = describe(write(id), time, choice, context, SURPRISE + 3, support);
  Object.assign(candidate.reading, {
    format: 'tsid',
    description: `TSID, if its layout is ${choice.label}`,
  });
  found.push(candidate);
}

export const readSnowflake: Reader = (text, context, found) => {
  if (/^\d{1,52}$/.test(text)) readDecimal(text, context, found);
  else if (text.length === 13 && formOf('tsid', 'snowflake').test(text))
    readTsid(text, context, found);
};
