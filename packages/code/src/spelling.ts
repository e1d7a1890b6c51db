/** Text as a person means it. */
export function fold(typed: string): string {
  return (
    typed
      // Full-width forms become ASCII.
      .normalize('NFKC')
      // Spaces, invisible marks and dashes, with the minus and the long vowel that pass for one. Hermes
      // has no Unicode properties to name them by.
      .replace(/[\s\xad\u200b-\u2015\u2060\u2212\u30fc-]/g, '')
      // Only ASCII changes case: `ß` would turn into two symbols.
      .replace(/\w/g, (symbol) => symbol.toUpperCase())
      .replace(/O/g, '0')
      .replace(/I|L/g, '1')
  );
}
