// Detects compression and archive formats by the signature in their first bytes.
import { isUtf8 } from 'node:buffer';

export interface FileType {
  name: string;
  /** Tells the user how to extract the text. */
  advice: string;
}

/** Enough bytes to include the furthest signature, which is tar's. */
export const HEAD_LENGTH = 265;

function pipe(command: string): string {
  return `unpack it first, as in: ${command} | ids …`;
}

/** Brotli has no signature, so it is recognised only by the file name. */
export const BROTLI: FileType = { name: 'brotli', advice: pipe('brotli -dc FILE') };

export const TAR: FileType = { name: 'a tar archive', advice: pipe('tar -xOf FILE') };
/** `ustar` at offset 257, as POSIX or GNU tar writes it. */
const TAR_SIGNATURE = /^.{514}7573746172(?:00|202000)/;

/** Each signature is matched against the first bytes, written in hex. */
const SIGNATURES: [signature: RegExp, name: string, advice: string][] = [
  [/^1f8b/, 'gzip', pipe('gzip -dc FILE')],
  // `pzstd` starts with a skippable frame.
  [/^(?:28b52ffd|5.2a4d18)/, 'zstd', `use Node 22.15 or later, or ${pipe('zstd -dc FILE')}`],
  [/^425a683[1-9](?:314159265359|177245385090)/, 'bzip2', pipe('bzip2 -dc FILE')],
  [/^fd377a585a00/, 'xz', pipe('xz -dc FILE')],
  [/^5d0000.{4}(?:f{16}|.{10}0{6})/, 'lzma', pipe('xz -dc FILE')],
  [/^(?:04224d18|02214c18)/, 'lz4', pipe('lz4 -dc FILE')],
  [/^4c5a495001/, 'lzip', pipe('lzip -dc FILE')],
  [/^894c5a4f00/, 'lzop', pipe('lzop -dc FILE')],
  [/^1f9d/, 'compress (.Z)', pipe('gzip -dc FILE')],
  [/^78(?:01|9c|da)/, 'zlib', pipe('pigz -dzc FILE')],
  [/^(?:ff060000734e61507059|82534e41505059)/, 'snappy', pipe('snzip -dc FILE')],
  [
    /^504b(?:0304|0506|0708)/,
    'a zip archive or a workbook',
    `if a workbook, save it as CSV; or else ${pipe('unzip -p FILE')}`,
  ],
  [/^d0cf11e0/, 'a workbook', 'save it as CSV'],
  [/^377abcaf271c/, 'a 7z archive', pipe('7z x -so FILE')],
  [/^526172211a07/, 'a rar archive', pipe('unrar p FILE')],
  [/^213c617263683e0a/, 'an ar archive', pipe('ar p FILE')],
  [/^4c504b5348485248/, "systemd's journal", pipe('journalctl --file FILE')],
  [/^5041523115/, 'Parquet', 'export it as CSV or JSON'],
  [/^4f626a01/, 'Avro', 'export it as CSV or JSON'],
];

/** Text can start with zlib's two-byte signature, as `xک` does in UTF-8 and `xœ` in Windows-1252. */
function isZlib(head: Buffer): boolean {
  const { inflateSync, constants } = process.getBuiltinModule('node:zlib');
  // The last character may be cut short.
  const whole = head.toString('latin1').replace(/[\xc2-\xf4][\x80-\xbf]{0,2}$/, '');
  if (isUtf8(Buffer.from(whole, 'latin1'))) return false;
  try {
    inflateSync(head, { finishFlush: constants.Z_SYNC_FLUSH });
    return true;
  } catch {
    return false;
  }
}

/** Returns the compression or archive format of the input that starts with `bytes`, if it is a known one. */
export function detectFileType(bytes: Buffer): FileType | undefined {
  const head = bytes.subarray(0, HEAD_LENGTH);
  const hex = head.toString('hex');
  // An archive starts with a file name, which could look like another signature.
  if (TAR_SIGNATURE.test(hex)) return TAR;
  const [, name, advice] = SIGNATURES.find(([signature]) => signature.test(hex)) ?? [];
  if (name === 'zlib' && !isZlib(head)) return undefined;
  return name && advice ? { name, advice } : undefined;
}
