// For `--rewrite`: what stands around an ID stays where it is true of the new spelling, and goes where
// it is not. Quotes, padding and brackets say nothing of the spelling, and so always stay.
import { type FormName, readBytes } from '@ids/inspect';

/** A change to a cell's text: the first `old` in it becomes `replacement`. */
export interface Edit {
  old: string;
  replacement: string;
}

interface Wrapper {
  /** These match the end of the text before the ID, and the start of the text after it. */
  open: RegExp;
  close: RegExp;
  isTrue(spelled: string, to: FormName, close: string): boolean;
  /** The quote that is left around the ID when the rest of the wrapper goes. */
  quote?: string;
}

const VENDOR_ORDERS: FormName[] = ['dotnet', 'mysql', 'java'];
const ID_BYTE_COUNTS = [8, 12, 16, 20];
const MAX_OPENING_LENGTH = 100;
/** MongoDB's binary subtypes: a UUID in a driver's own byte order, and one in the standard order. */
const [LEGACY_UUID, STANDARD_UUID] = [3, 4];

const isUuid = (_: string, to: FormName): boolean => to === 'uuid';
/** PostgreSQL, mongosh and .NET each read a UUID with no hyphens too. */
const isUuidOrHex = (spelled: string, to: FormName): boolean =>
  to === 'uuid' || (to === 'hex' && spelled.length === 32);
const isObjectId = (spelled: string, to: FormName): boolean =>
  to === 'hex' && spelled.length === 24;
const isInt64 = (spelled: string, to: FormName): boolean =>
  to === 'decimal' && BigInt(spelled) < 2n ** 63n;

function isOfSqlType(spelled: string, to: FormName, close: string): boolean {
  const type = close.slice(close.indexOf('::') + 2).toLowerCase();
  if (type === 'uuid') return isUuidOrHex(spelled, to);
  if (type === 'bigint' || type === 'int8') return isInt64(spelled, to);
  if (type === 'numeric') return to === 'decimal';
  if (type === 'bytea') return spelled.startsWith('\\');
  return type === to || ['text', 'varchar', 'bpchar', 'citext'].includes(type);
}

function call(name: string, isTrue: Wrapper['isTrue']): Wrapper {
  const open = new RegExp(String.raw`(?:new )?(?:${name})\(\s*["']?\{?$`, 'i');
  return { open, close: /^\}?["']?\s*\)/, isTrue };
}

function extendedJson(key: string, isTrue: Wrapper['isTrue']): Wrapper {
  return { open: new RegExp(String.raw`\{ ?"\$${key}" ?: ?"$`), close: /^" ?\}/, isTrue };
}

const WRAPPERS: Wrapper[] = [
  { open: /urn:uuid:$/i, close: /^/, isTrue: isUuid },
  { open: /uuid ?'\{?$/i, close: /^\}?'(?:::\w+)?/, isTrue: isUuidOrHex, quote: "'" },
  { open: /'\{?$/, close: /^\}?'::\w+/, isTrue: isOfSqlType, quote: "'" },
  call('ObjectId', isObjectId),
  call('[CJN]?S?UUID|Guid', isUuidOrHex),
  call('(?:Number)?Long', isInt64),
  extendedJson('oid', isObjectId),
  extendedJson('uuid', isUuid),
  extendedJson('numberLong', isInt64),
];

/** Each has a binary literal's data as its group. */
const HEX_DATA = /^(?:0x|\\+x|x'|(?:UNHEX|HEXTORAW|HexData)[^"']*["'])([\da-f]+)/i;
const BASE64_DATA = /["']([\w+/-]{11,}={0,2})["']/;
const SUBTYPE = /(?:Data\s*\(|["']\s*,|[tT]ype"\s*:\s*")\s*(\d+)\b/;

/** The edit of the data inside a binary literal, if `id` is one that can hold the new spelling. */
function editInLiteral(id: string, spelled: string, to: FormName): Edit | undefined {
  if (!ID_BYTE_COUNTS.includes(readBytes(id)?.length ?? 0)) return undefined;
  const hex = HEX_DATA.exec(id)?.[1];
  const old = hex ?? BASE64_DATA.exec(id)?.[1];
  const isVendorOrder = VENDOR_ORDERS.includes(to);
  if (old === undefined || !(hex ? to === 'hex' || isVendorOrder : to === 'base64'))
    return undefined;
  const subtype = Number(SUBTYPE.exec(id)?.[1]);
  const isOrderWrong = subtype === (isVendorOrder ? STANDARD_UUID : LEGACY_UUID);
  return isOrderWrong && old !== spelled ? undefined : { old, replacement: spelled };
}

/** How to change a cell's `text`, in which `id` is to be `spelled` in the form `to`. */
export function editFor(text: string, id: string, spelled: string, to: FormName): Edit {
  const inner = editInLiteral(id, spelled, to);
  const edit = inner ?? { old: id, replacement: spelled };
  if (text === id) return edit;
  const at = text.indexOf(id);
  const [before, after] = [text.slice(0, at), text.slice(at + id.length)];
  const newId = inner ? id.replace(inner.old, spelled) : spelled;
  for (const { open, close, isTrue, quote = '' } of WRAPPERS) {
    const [opening, closing] = [
      open.exec(before.slice(-MAX_OPENING_LENGTH))?.[0],
      close.exec(after)?.[0],
    ];
    if (opening === undefined || closing === undefined || isTrue(newId, to, closing)) continue;
    return { old: opening + id + closing, replacement: quote + newId + quote };
  }
  return edit;
}
