// The compressions and archives that are known by their first bytes.

export interface Packing {
  name: string;
  /** How to get the text out of it. */
  cure: string;
}

/** Enough for the last mark, which is tar's. */
export const HEAD_LENGTH = 263;

function pipe(command: string): string {
  return `unpack it first, as in: ${command} | ids …`;
}

/** Brotli has no mark, so only a file's name tells. */
export const BROTLI: Packing = { name: 'brotli', cure: pipe('brotli -dc FILE') };

/** Each mark is matched against the first bytes in hex. */
const MARKS: [mark: RegExp, name: string, cure: string][] = [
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
  [/^.{514}7573746172(?:00|20)/, 'a tar archive', pipe('tar -xOf FILE')],
  [/^4c504b5348485248/, "systemd's journal", pipe('journalctl --file FILE')],
  [/^5041523115/, 'Parquet', 'export it as CSV or JSON'],
  [/^4f626a01/, 'Avro', 'export it as CSV or JSON'],
];

/** What bytes that start with `head` are packed in, if anything that is known. */
export function packingOf(head: Buffer): Packing | undefined {
  const hex = head.toString('hex', 0, HEAD_LENGTH);
  const [, name, cure] = MARKS.find(([mark]) => mark.test(hex)) ?? [];
  return name && cure ? { name, cure } : undefined;
}
