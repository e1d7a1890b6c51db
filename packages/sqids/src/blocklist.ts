const KEY_LENGTH = 4;
const KEY_MASK = 0xfff_ffff;

/**
 * Adds a character to a rolling key of the last four characters, with seven bits for each. It
 * ignores case.
 */
function roll(key: number, code: number): number {
  return ((key << 7) | ((code | 32) & 127)) & KEY_MASK;
}

/**
 * Applies the Sqids blocklist rules, ignoring case. A word of three letters blocks only an ID that
 * equals it. A longer word with a digit blocks IDs that start or end with it. Any other word blocks
 * IDs that contain it.
 */
export class Blocklist {
  private readonly short = new Set<string>();
  /** Longer words by their first four characters, so that one pass over an ID finds candidates. */
  private readonly byStart = new Map<number, string[]>();

  constructor(words: readonly string[]) {
    for (const given of words) {
      const word = given.toLowerCase();
      if (word.length < KEY_LENGTH) {
        if (word.length === 3) this.short.add(word);
        continue;
      }
      let key = 0;
      for (let i = 0; i < KEY_LENGTH; i++) key = roll(key, word.charCodeAt(i));
      const sameStart = this.byStart.get(key);
      if (sameStart) sameStart.push(word);
      else this.byStart.set(key, [word]);
    }
  }

  blocks(id: string): boolean {
    if (id.length < KEY_LENGTH) return this.short.has(id.toLowerCase());
    let key = 0;
    for (let end = 1; end <= id.length; end++) {
      key = roll(key, id.charCodeAt(end - 1));
      const words = end < KEY_LENGTH ? undefined : this.byStart.get(key);
      if (words?.some((word) => blocksAt(id, end - KEY_LENGTH, word))) return true;
    }
    return false;
  }
}

function blocksAt(id: string, start: number, word: string): boolean {
  const end = start + word.length;
  if (id.slice(start, end).toLowerCase() !== word) return false;
  return start === 0 || end === id.length || !/\d/.test(word);
}
