interface Correction {
  /** Matches "commit path > name" of each test that may fail. */
  test: RegExp;
  /** The corrected result that explains it. */
  why: string;
}

/** The tests of a release that today's build fails. Each must fail, and no other may. */
export const CORRECTIONS: Correction[] = [
  {
    test: /^(?:c8f8f2c|974007d) .* > says what to write where a generator is handed a document/,
    why: 'The message for any object where an integer is wanted blamed a callback. The code is the same.',
  },
  {
    test: /^c8f8f2c .* > (?:findIds finds no part of a longer run|createSearch finds 128 bits in each form)/,
    why: 'A UUID with version bits, and any spelling of 96 bits that is searched for, is found inside a word.',
  },
  {
    test: /^c8f8f2c .* > (?:createSearch refuses what is no ID, or reads in two ways|exits with 1 for no match, and 2 for a wrong call)/,
    why: 'A short UUID that reads in several alphabets was refused, and is now searched for in each.',
  },
  {
    test: /^c8f8f2c .* > with "[,;]" between cells accounts for each row of a file with no quoting/,
    why: 'With commas or semicolons, a quoted cell that runs over a row is read by RFC 4180, with a warning.',
  },
  {
    test: /^c8f8f2c .* > keeps a list, with its wrappers/,
    why: '`--rewrite` drops a cast to `uuid` from an ID that is no longer one.',
  },
  {
    test: /^6c4f7b6 .* > (?:generators refuse bad (?:sizes|alphabets)|throws on the options \{"salt":5\}|limits refuses other values|refuses a time that does not fit|ulid refuses a float source)/,
    why: 'A call for which nanoid, legid, sqids or ulid gives a sound ID was refused, and now gives one.',
  },
  {
    test: /^6c4f7b6 .* > inspect lists each Snowflake layout that fits/,
    why: 'Four more layouts are known, so more fit.',
  },
  {
    test: /^6c4f7b6 .* > finds repeats once the grant check is removed/,
    why: "No result changed. The test edits the build's text, and its successor in 974007d passes.",
  },
  {
    test: /^6c4f7b6 tooling\/example-app\//,
    why: 'The example, which is no package, became another program in 974007d.',
  },
  {
    test: /^(?:974007d|c8f8f2c) tooling\/example-app\/test\/(?:order-book|.* > rotates its secret)/,
    why: "The example's second demo is gone, and each of its secrets needs a known ID.",
  },
  {
    test: /^(?:974007d|c8f8f2c) .* > has a pattern that agrees with is: 0$/,
    why: 'RE2 and PostgreSQL refuse the count that kept a pattern from matching over 2^20 symbols.',
  },
  {
    test: /^c8f8f2c .* > is found by its pattern wherever it leaks/,
    why: 'The pattern finds an API key whatever follows it. It missed one before `_`.',
  },
  {
    test: /^974007d .* > ids ulid --version does not print the version/,
    why: 'It prints the version again, as it did in 6c4f7b6.',
  },
  {
    test: /^974007d .* > inspect does not take a host for another that ends alike/,
    why: 'Under an unknown host, the first reading is a plain number.',
  },
  {
    test: /^c8f8f2c .* > inspect claims no layout under a host that it does not know/,
    why: 'The hedged Snowflake readings follow the plain number, as 974007d gave them.',
  },
  {
    test: /^(?:974007d|c8f8f2c) packages\/sql\/.*uuid_v7_(?:lower|upper).* refuses/,
    why: 'The bounds of a range take `infinity` and `-infinity`.',
  },
  {
    test: /^c8f8f2c .* > tells a version and an ordinal from an address/,
    why: '`mariadb-10-11-2-1` ends in a private address, as `node-10-0-1-23` does, so it is refused.',
  },
  {
    test: /^974007d packages\/sql\/.* is uniform in each random place/,
    why: 'The first 12 bits after the time of `uuid_v7` are the fraction of the millisecond.',
  },
  {
    test: /^974007d .* > is found in text by its pattern/,
    why: 'The pattern finds an API key after a letter too, as in `%3D` or `\\n`.',
  },
  {
    test: /^\w+ packages\/snowflake\/.* > refuses a future time unless relaxed/,
    why: "`isValidSnowflake` accepts a time under a minute ahead, since a lease's own IDs can be.",
  },
];
