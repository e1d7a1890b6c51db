// Generated queries and conditions over a key, on the rows `u` of users and `o` of orders. They know
// nothing of the planner's list of safe uses. Some are not valid for every type of key.
import fc from 'fast-check';

/** Fills each `<name>` in a template with a generated expression of that name. */
function fill(template, tie) {
  const parts = template.split(/<(\w+)>/);
  return fc
    .tuple(...parts.map((part, i) => (i % 2 ? tie(part) : fc.constant(part))))
    .map((pieces) => pieces.join(''));
}

/** The templates of each name. The first needs no recursion. */
const GRAMMAR = {
  column: ['u.id', 'o.owner'],
  key: [
    '<column>',
    'coalesce(<key>, <key>)',
    'nullif(<key>, <key>)',
    'greatest(<key>, <key>)',
    'CASE WHEN <bool> THEN <key> ELSE <key> END',
    '(SELECT x.id FROM users x WHERE x.name = <text>)',
    '(SELECT x.id FROM users x WHERE x.id = <key>)',
    '(SELECT x.id FROM users x ORDER BY x.<order> LIMIT 1)',
    '(ARRAY[<key>, <key>])[2]',
  ],
  order: ['name', 'id', 'id::text'],
  text: [
    'u.name',
    '(<key>)::text',
    "concat('#', <key>)",
    'md5(<text>)',
    'left(<text>, 1)',
    "(<json> ->> 'id')",
    '(<row>)::text',
    'pg_typeof(<key>)::text',
    "(SELECT string_agg(x.name, '' ORDER BY x.<order>) FROM users x)",
    'CASE <key> WHEN <key> THEN u.name END',
  ],
  row: ['u', 'o', 'ROW(<key>, 1)'],
  json: [
    '(SELECT list FROM saved)',
    'to_jsonb(<key>)',
    'to_jsonb(<row>)',
    "jsonb_build_object('id', <key>)",
  ],
  int: [
    'o.cents',
    'length(<text>)',
    'num_nulls(<key>, <key>)',
    'pg_column_size(<key>)',
    '(SELECT count(DISTINCT <value>) + 0 * count(x.name) FROM users x)',
  ],
  value: ['x.id', 'left(x.id::text, 1)', 'x.name'],
  bool: [
    '(<column> <equals> <column>)',
    '(<key> <equals> <key>)',
    '(<key> < <key>)',
    '(<key> IS NULL)',
    '(<row> IS NOT NULL)',
    '(<text> <equals> <text>)',
    '(<text> <equals> (SELECT ref FROM saved))',
    '(<int> % 2 = 0)',
    '(<json> @> <json>)',
    '(NOT <bool>)',
    '(<bool> OR <bool>)',
    '(<key> IN (SELECT x.id FROM users x WHERE <bool>))',
    '(<text> IN (SELECT x.id::text FROM users x))',
    '(<key> > ALL (SELECT x.id FROM users x WHERE x.name < u.name))',
    '((<key>, 1) <= (<key>, 2))',
  ],
  equals: ['=', '<>', 'IS DISTINCT FROM'],
  any: ['<key>', '<text>', '<bool>', '<int>', '<json>'],
  users: [
    'users',
    '(SELECT id, name FROM users)',
    '(WITH c AS (TABLE users) TABLE c)',
    '(SELECT id, name FROM users UNION SELECT id, name FROM users)',
    '(SELECT id, name FROM users ORDER BY <order> LIMIT 5)',
    'people',
  ],
  from: ['<users> u CROSS JOIN orders o', '<users> u LEFT JOIN orders o ON <bool>'],
  query: [
    'SELECT <any> AS a, u.name FROM <from>',
    'SELECT u.name, o.cents FROM <from> WHERE <bool>',
    'SELECT a, count(*) FROM (SELECT <any> AS a FROM <from>) s GROUP BY a',
    'SELECT count(*) OVER (PARTITION BY <any>), u.name FROM <from>',
    'SELECT rank() OVER (ORDER BY <any>), u.name FROM <from>',
    'SELECT DISTINCT ON (o.cents) u.name FROM <from> ORDER BY o.cents, <any>, u.name',
    'SELECT <key> AS a FROM <from> EXCEPT ALL SELECT <key> FROM <from>',
  ],
  condition: ['EXISTS (SELECT FROM <users> u WHERE u.name = o.whose AND <bool>)'],
};

const RECURSIVE = ['key', 'text', 'json', 'int', 'bool', 'row'];

export const generated = fc.letrec((tie) =>
  Object.fromEntries(
    Object.entries(GRAMMAR).map(([name, templates]) => {
      const limits = RECURSIVE.includes(name) ? { maxDepth: 2, depthIdentifier: 'sql' } : {};
      return [name, fc.oneof(limits, ...templates.map((template) => fill(template, tie)))];
    }),
  ),
);
