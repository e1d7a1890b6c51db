// For `--rewrite`: a wrapper such as `ObjectId("…")` is kept if it is valid for the ID's new form,
// and removed otherwise. Quotes, padding and brackets do not imply a form, so they are always kept.
import { type FormName, readBytes } from '@ids/inspect';

/** A change to a cell's text: the first `old` in it becomes `replacement`. */
export interface Edit {
  old: string;
  replacement: string;
}

interface Wrapper {
  /**
   * `open` matches the end of the text before the ID, and `close` the start of the text after it.
   */
  open: RegExp;
  close: RegExp;
  isValidFor(converted: string, to: FormName, close: string): boolean;
  /** The quote to leave around the ID when the rest of the wrapper is removed. */
  quote?: string;
}

const VENDOR_ORDERS: FormName[] = ['dotnet', 'mysql', 'java'];
const ID_BYTE_COUNTS = [8, 12, 16, 20];
const MAX_OPENING_LENGTH = 100;
/**
 * MongoDB's binary subtypes for a UUID: in a driver-specific byte order, and in the standard order.
 */
const [LEGACY_UUID, STANDARD_UUID] = [3, 4];

const isUuid = (_: string, to: FormName): boolean => to === 'uuid';
/** PostgreSQL, mongosh and .NET also accept a UUID without hyphens. */
const isUuidOrHex = (converted: string, to: FormName): boolean =>
  to === 'uuid' || (to === 'hex' && converted.length === 32);
const isObjectId = (converted: string, to: FormName): boolean =>
  to === 'hex' && converted.length === 24;
const isInt64 = (converted: string, to: FormName): boolean =>
  to === 'decimal' && BigInt(converted) < 2n ** 63n;

function isOfSqlType(converted: string, to: FormName, close: string): boolean {
  const type = close.slice(close.indexOf('::') + 2).toLowerCase();
  if (type === 'uuid') return isUuidOrHex(converted, to);
  if (type === 'bigint' || type === 'int8') return isInt64(converted, to);
  if (type === 'numeric') return to === 'decimal';
  if (type === 'bytea') return converted.startsWith('\\');
  return type === to || ['text', 'varchar', 'bpchar', 'citext'].includes(type);
}

function call(name: string, isValidFor: Wrapper['isValidFor']): Wrapper {
  const open = new RegExp(String.raw`(?:new )?(?:${name})\(\s*["']?\{?$`, 'i');
  return { open, close: /^\}?["']?\s*\)/, isValidFor };
}

function extendedJson(key: string, isValidFor: Wrapper['isValidFor']): Wrapper {
  return { open: new RegExp(String.raw`\{ ?"\$${key}" ?: ?"$`), close: /^" ?\}/, isValidFor };
}

const WRAPPERS: Wrapper[] = [
  { open: /urn:uuid:$/i, close: /^/, isValidFor: isUuid },
  { open: /uuid ?'\{?$/i, close: /^\}?'(?:::\w+)?/, isValidFor: isUuidOrHex, quote: "'" },
  { open: /'\{?$/, close: /^\}?'::\w+/, isValidFor: isOfSqlType, quote: "'" },
  call('ObjectId', isObjectId),
  call('[CJN]?S?UUID|Guid', isUuidOrHex),
  call('(?:Number)?Long', isInt64),
  extendedJson('oid', isObjectId),
  extendedJson('uuid', isUuid),
  extendedJson('numberLong', isInt64),
];

/** Each of these patterns captures the data of a binary literal. */
const HEX_DATA = /^(?:0x|\\+x|x'|(?:UNHEX|HEXTORAW|HexData)[^"']*["'])([\da-f]+)/i;
const BASE64_DATA = /["']([\w+/-]{11,}={0,2})["']/;
const SUBTYPE = /(?:Data\s*\(|["']\s*,|[tT]ype"\s*:\s*")\s*(\d+)\b/;

/**
 * Returns an edit of only the data inside `id`, if `id` is a binary literal that can contain the
 * new form.
 */
function editInLiteral(id: string, converted: string, to: FormName): Edit | undefined {
  if (!ID_BYTE_COUNTS.includes(readBytes(id)?.length ?? 0)) return undefined;
  const hex = HEX_DATA.exec(id)?.[1];
  const old = hex ?? BASE64_DATA.exec(id)?.[1];
  const isVendorOrder = VENDOR_ORDERS.includes(to);
  if (old === undefined || !(hex ? to === 'hex' || isVendorOrder : to === 'base64'))
    return undefined;
  const subtype = Number(SUBTYPE.exec(id)?.[1]);
  const isOrderWrong = subtype === (isVendorOrder ? STANDARD_UUID : LEGACY_UUID);
  return isOrderWrong && old !== converted ? undefined : { old, replacement: converted };
}

/**
 * Returns the edit that changes `id` in a cell's `text` to `converted`, which has the form `to`.
 */
export function editFor(text: string, id: string, converted: string, to: FormName): Edit {
  const inner = editInLiteral(id, converted, to);
  const edit = inner ?? { old: id, replacement: converted };
  if (text === id) return edit;
  const at = text.indexOf(id);
  const [before, after] = [text.slice(0, at), text.slice(at + id.length)];
  const newId = inner ? id.replace(inner.old, converted) : converted;
  for (const { open, close, isValidFor, quote = '' } of WRAPPERS) {
    const [opening, closing] = [
      open.exec(before.slice(-MAX_OPENING_LENGTH))?.[0],
      close.exec(after)?.[0],
    ];
    if (opening === undefined || closing === undefined || isValidFor(newId, to, closing)) continue;
    return { old: opening + id + closing, replacement: quote + newId + quote };
  }
  return edit;
}
