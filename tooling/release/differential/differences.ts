interface Listed {
  /** The latest release that differs in this way. Earlier ones may too. */
  until: string;
  /** Matches a call, such as `load("uuid").v7(null)`, or a command, such as `ids find app.log`. */
  call: RegExp;
  was?: RegExp;
  is?: RegExp;
  /** Whether today's output must still hold each line of the old one. */
  onlyAdds?: boolean;
  why: string;
}

const THROWS = /^throws/;
const WRONG_CALL = /^exit 2: $/;

/** Each way in which today's build differs from a release. Each must occur, and no other may. */
export const LISTED: Listed[] = [
  {
    until: 'c8f8f2c',
    call: /machineIdFromHostname\("[a-z]+-(?:10-0|100-64)-/,
    is: THROWS,
    why: 'A name that ends in a private address is refused: other hosts end in the same number.',
  },
  {
    until: 'c8f8f2c',
    call: /inspect.*https:\/\/shop\.example\/items\/\d/,
    why: 'Under an unknown host, a number is first a plain number, and then each Snowflake that fits.',
  },
  {
    until: 'c8f8f2c',
    call: /opaque.*encode.*\b0{8}/,
    was: /^throws|^exit [12]/,
    why: 'A key may have any number of leading zeros.',
  },
  {
    until: 'c8f8f2c',
    call: /postgresFunctions|^ids sql postgres$/,
    is: /^[\da-f]{64}$|^exit 0/,
    why: "The script is one statement, with more functions. The package's own tests upgrade each release's.",
  },
  {
    until: 'c8f8f2c',
    call: /^load\("typed"\)\.defineId\(/,
    was: /\{1,1048576\}|\{\d{3,}\}|\\u[\da-f]{4}/,
    is: /pattern: /,
    why: 'A pattern has no count or escape that RE2 or PostgreSQL refuses.',
  },
  {
    until: 'c8f8f2c',
    call: /^load\("apikey"\)\.defineApiKey\(/,
    was: /\\b"/,
    is: /pattern: /,
    why: 'The pattern finds a key whatever follows it.',
  },
  {
    until: 'c8f8f2c',
    call: /^load\("opaque"\)\.defineOpaqueId\(/,
    is: /^\{ output: /,
    why: 'A definition has `output`, its schema for responses.',
  },
  {
    until: 'c8f8f2c',
    call: /^load\("code"\)\.defineCode\(/,
    is: /pattern: .*jsonSchema/,
    why: 'A definition has a pattern, and is a Standard JSON Schema.',
  },
  {
    until: 'c8f8f2c',
    call: /createConverter.*"evt_|^ids convert --to ulid -f windows\.csv -c id --rewrite$/,
    was: /^throws|^exit 1/,
    is: /^"|^exit 0/,
    why: 'The ID after a prefix such as `evt_` is converted.',
  },
  {
    until: 'c8f8f2c',
    call: /^ids .* -f address\.csv /,
    was: WRONG_CALL,
    is: /^exit 0/,
    why: 'A quoted cell may run over what looks like a row, as in 974007d.',
  },
  {
    until: 'c8f8f2c',
    call: /^ids (?:grep|find) /,
    onlyAdds: true,
    why: "An ID is found after syslog's `#011`, and by `grep` whatever stands beside it.",
  },

  {
    until: '974007d',
    call: /\.inspect\("[\da-f]{32}"/,
    is: /may be a hash/,
    why: "Hex of a hash's length has that reading too.",
  },
  {
    until: '974007d',
    call: /^load\("apikey"\)\.defineApiKey\(/,
    is: /pattern: /,
    why: 'The pattern finds a key after a letter too, and a prefix may be digits.',
  },
  {
    until: '974007d',
    call: /^load\("opaque"\)\.defineOpaqueId\(/,
    is: /~standard/,
    why: 'A definition is a Standard Schema, and has a pattern.',
  },
  {
    until: '974007d',
    call: /opaque.*\.encode\("\d+"\)$/,
    was: THROWS,
    why: 'A numeric key may be decimal text, as `pg` gives a bigint.',
  },
  { until: '974007d', call: /FORM_NAMES$/, is: /"flickr58"/, why: 'More spellings are known.' },
  {
    until: '974007d',
    call: /load\("snowflake"\).*epoch: 1288834974657, layout: 'twitter'/,
    was: /^throws INVALID_OPTION|^false/,
    why: 'A label that agrees with the fields is accepted, as in 6c4f7b6.',
  },
  {
    until: '974007d',
    call: /machineIdFromHostname\("(?:node|kafka)-(?:3-6|172-32)-/,
    was: THROWS,
    why: 'A version and an ordinal are no address, as in 6c4f7b6.',
  },
  {
    until: '974007d',
    call: /^ids (?:find|grep|code|validate code) |--rewrite$/,
    was: WRONG_CALL,
    why: 'The command or the flag is new.',
  },

  {
    until: '6c4f7b6',
    call: /load\("(?:legid|nanoid|nanoid\/[\w-]+|sqids|ulid|uuid)"\)/,
    was: THROWS,
    why: 'A call for which the original library gives a sound ID was refused.',
  },
  {
    until: '6c4f7b6',
    call: /load\("snowflake"\).*(?:epoch: 5, layout: 'twitter'|\{ layout: 'discord' \})/,
    is: /^throws INVALID_OPTION|^false/,
    why: 'A `layout` that the fields contradict was ignored, which gave IDs of another layout.',
  },
  {
    until: '6c4f7b6',
    call: /machineIdFromHostname\("(?:ip-|[a-z]+-(?:192-168|172-16)-)/,
    is: THROWS,
    why: 'A name that spells an address is refused.',
  },
  { until: '6c4f7b6', call: /\.layouts$/, is: /instagram/, why: 'Four more layouts are known.' },
  {
    until: '6c4f7b6',
    call: /^load\("typed"\)\.define(?:Type)?Id\(/,
    is: /jsonSchema/,
    why: 'A definition is a Standard JSON Schema too.',
  },
  {
    until: '6c4f7b6',
    call: /^ids .*(?:cuid2|ksuid|apikey|opaque|uuid v5|--to (?:base64|decimal|xid)|\.gz|\.jsonl?)\b/,
    was: WRONG_CALL,
    why: 'The format, the spelling or the kind of file is new.',
  },
  {
    until: '6c4f7b6',
    call: /^ids inspect /,
    is: /^exit 0/,
    why: 'It knows more formats and URLs, ranks its readings, and says whether a time is plausible.',
  },
  {
    until: '6c4f7b6',
    call: /^ids uuid --version 7/,
    why: "It printed the program's version, and now makes a version 7 UUID.",
  },
];
