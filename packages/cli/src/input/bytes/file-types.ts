// Detects compression and archive formats by the signature in their first bytes.
import { isUtf8 } from 'node:buffer';

/** A format either has a `program` that decompresses it, or `advice` on how to extract its text. */
export interface FileType {
  name: string;
  program?: string[];
  advice?: string;
}

/** Enough bytes to include the furthest signature, which is tar's. */
export const HEAD_LENGTH = 156;

const pipe = (command: string): string => `unpack it first, as in: ${command} | ids …`;

/** Brotli has no signature, so it is recognised only by the file name. */
export const BROTLI: FileType = { name: 'brotli', advice: pipe('brotli -dc FILE') };
export const GZIP: FileType = { name: 'gzip' };
export const TAR: FileType = { name: 'a tar archive', advice: pipe('tar -xOf FILE') };
/** The oldest variant has no magic word, so this matches the mode and the checksum, in octal. */
const TAR_HEADER = /^.{100}[ 0-7]{6}[ 0-7\0][ \0].{40}[ 0-7]{6}[ 0-7]?\0/s;

/** Each signature is matched against the first bytes, written in hex. */
const SIGNATURES: [signature: RegExp, name: string, remedy: string[] | string][] = [
  // `pzstd` starts with a skippable frame. Without `--long`, zstd rejects a large window.
  [/^(?:28b52ffd|5.2a4d18)/, 'zstd', ['zstd', '--long=31']],
  [/^425a683[1-9](?:314159265359|177245385090)/, 'bzip2', ['bzip2']],
  [/^(?:fd377a585a00|5d0000.{4}(?:f{16}|.{10}0{6}))/, 'xz', ['xz']],
  [/^(?:04224d18|02214c18)/, 'lz4', ['lz4']],
  [/^4c5a495001/, 'lzip', pipe('lzip -dc FILE')],
  [/^894c5a4f00/, 'lzop', pipe('lzop -dc FILE')],
  [/^1f9d/, 'compress (.Z)', pipe('gzip -dc FILE')],
  [/^78(?:01|9c|da)/, 'zlib', pipe('pigz -dzc FILE')],
  [/^(?:ff060000734e61507059|82534e41505059)/, 'snappy', pipe('snzip -dc FILE')],
  [/^504b(?:0304|0506|0708)/, 'zip', `if a workbook, save it as CSV; or ${pipe('unzip -p FILE')}`],
  [/^d0cf11e0/, 'a workbook', 'save it as CSV'],
  [/^377abcaf271c/, 'a 7z archive', pipe('7z x -so FILE')],
  [/^526172211a07/, 'a rar archive', pipe('unrar p FILE')],
  [/^213c617263683e0a/, 'an ar archive', pipe('ar p FILE')],
  [/^4c504b5348485248/, "systemd's journal", pipe('journalctl --file FILE')],
  [/^5041523115/, 'Parquet', 'export it as CSV or JSON'],
  [/^4f626a01/, 'Avro', 'export it as CSV or JSON'],
  [/^(?:fffe0000|0000feff)/, 'UTF-32', 'save it as UTF-8'],
];

/** Text can start with zlib's two-byte signature, as `xک` does in UTF-8 and `xœ` in Windows-1252. */
function isZlib(head: Buffer): boolean {
  const { inflateSync, constants } = process.getBuiltinModule('node:zlib');
  // The last character may be cut short.
  const whole = head.toString('latin1').replace(/[\xc2-\xf4][\x80-\xbf]{0,2}$/, '');
  try {
    inflateSync(head, { finishFlush: constants.Z_SYNC_FLUSH });
    return !isUtf8(Buffer.from(whole, 'latin1'));
  } catch {
    return false;
  }
}

/** Returns the format of the input that starts with `bytes`, if it is known not to be plain text. */
export function detectFileType(bytes: Buffer): FileType | undefined {
  const head = bytes.subarray(0, HEAD_LENGTH);
  // An archive starts with a file name, which could look like another signature.
  if (TAR_HEADER.test(head.toString('latin1'))) return TAR;
  const hex = head.toString('hex');
  if (hex.startsWith('1f8b')) return GZIP;
  const [, name, remedy] = SIGNATURES.find(([signature]) => signature.test(hex)) ?? [];
  if (!name || (name === 'zlib' && !isZlib(head))) return undefined;
  return typeof remedy === 'string' ? { name, advice: remedy } : { name, program: remedy };
}
