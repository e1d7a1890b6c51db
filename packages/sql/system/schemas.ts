// Generated schemas. Each is written for any type of key, so the schema that a plan must leave
// is simply the same one, written for the new type. No code of ours reads the catalog here.
import fc from 'fast-check';

const quote = (name) => `"${name.replaceAll('"', '""')}"`;
const ODD_ENDINGS = ['', 'X', ' x', `'"`, '$$', '$ids$', '\n-- x', '\\', '%s', ';é'];

/** Each adds one kind of object. `n` returns a quoted name, and `T` is the key's type. */
const FEATURES = {
  selfReference: ({
    n,
    T,
    users,
    fk,
  }) => `ALTER TABLE ${users} ADD ${n('boss')} ${T} CONSTRAINT ${n('boss_fk')} ${fk};
    COMMENT ON CONSTRAINT ${n('boss_fk')} ON ${users} IS E'it''s $ids$\\n\\\\';`,
  chain: ({
    n,
    T,
    fk,
  }) => `CREATE TABLE ${n('profiles')} (${n('id')} ${T} PRIMARY KEY ${fk}, whose text);
    CREATE TABLE ${n('photos')} (${n('profile')} ${T} REFERENCES ${n('profiles')} ON DELETE CASCADE, whose text);`,
  composite: ({ n, T }) => `CREATE TABLE ${n('items')} (number int, ${n('buyer')} ${T}, whose text,
    FOREIGN KEY (${n('buyer')}, number) REFERENCES ${n('orders')} MATCH FULL ON UPDATE CASCADE DEFERRABLE);`,
  notValid: ({
    n,
    users,
    owner,
  }) => `ALTER TABLE ${n('orders')} ADD CONSTRAINT late FOREIGN KEY (${owner}) REFERENCES ${users} NOT VALID,
    ADD CONSTRAINT ${n('has_owner')} CHECK (${owner} IS NOT NULL OR number < 0) NOT VALID;`,
  partitions: ({
    n,
    T,
    users,
    fk,
  }) => `CREATE TABLE ${n('events')} (day int, ${n('actor')} ${T} NOT NULL, whose text,
      CONSTRAINT known CHECK (${n('actor')} IS NOT NULL)) PARTITION BY RANGE (day);
    CREATE TABLE early (whose text, ${n('actor')} ${T} NOT NULL CONSTRAINT own_name ${fk}, day int NOT NULL, CONSTRAINT known CHECK (${n('actor')} IS NOT NULL),
      CONSTRAINT own_key PRIMARY KEY (day, ${n('actor')}));
    CREATE INDEX ${n('own_index')} ON early (${n('actor')});
    ALTER TABLE ${n('events')} ADD PRIMARY KEY (day, ${n('actor')}), ADD CONSTRAINT actor_fk FOREIGN KEY (${n('actor')}) ${fk};
    CREATE INDEX by_actor ON ${n('events')} (${n('actor')});
    ALTER TABLE ${n('events')} ATTACH PARTITION early FOR VALUES FROM (0) TO (10);
    CREATE TABLE later PARTITION OF ${n('events')} DEFAULT PARTITION BY HASH (day);
    CREATE TABLE later_0 PARTITION OF later FOR VALUES WITH (MODULUS 1, REMAINDER 0);
    ALTER TABLE later_0 ADD CONSTRAINT only_here FOREIGN KEY (${n('actor')}) REFERENCES ${users} ON DELETE RESTRICT DEFERRABLE;
    COMMENT ON INDEX ${n('own_index')} IS 'of a partition'; COMMENT ON CONSTRAINT known ON later_0 IS 'inherited';
    CREATE TRIGGER watch AFTER UPDATE OF ${n('actor')} ON ${n('events')} FOR EACH ROW EXECUTE FUNCTION never();
    ALTER TABLE later_0 DISABLE TRIGGER watch;
    CREATE TABLE replies (day int, ${n('actor')} ${T}, whose text, FOREIGN KEY (day, ${n('actor')}) REFERENCES ${n('events')});`,
  indexes: ({
    n,
    owner,
  }) => `CREATE UNIQUE INDEX ${n('one_cart')} ON ${n('orders')} (${owner} DESC NULLS LAST) WITH (fillfactor = 70) WHERE number < 0;
    CREATE INDEX computed ON ${n('orders')} ((${owner} IS NULL), number); ALTER INDEX computed ALTER 1 SET STATISTICS 500;
    CREATE INDEX hashed ON ${n('orders')} USING hash (${owner});
    CREATE UNIQUE INDEX covering ON ${n('orders')} (number) INCLUDE (${owner});
    CREATE TABLE notes (number int REFERENCES ${n('orders')} (number));
    ALTER TABLE ${n('orders')} ADD CONSTRAINT ${n('pair')} UNIQUE (number, ${owner}) WITH (fillfactor = 80) DEFERRABLE INITIALLY DEFERRED,
      ADD CONSTRAINT apart EXCLUDE (${owner} WITH =, number WITH =) WITH (fillfactor = 60) WHERE (number > 5),
      CLUSTER ON computed, REPLICA IDENTITY USING INDEX orders_key;
    COMMENT ON INDEX hashed IS ''; COMMENT ON CONSTRAINT ${n('pair')} ON ${n('orders')} IS 'a pair';`,
  views: ({
    n,
    users,
    key,
    owner,
  }) => `CREATE VIEW ${n('buyers')} WITH (security_barrier) AS SELECT u.${key}, u.name, count(*)
      FROM ${users} u JOIN ${n('orders')} o ON o.${owner} = u.${key} WHERE u.created > '2001-02-03 04:05Z' AND name <> E'\\\\' GROUP BY u.${key};
    CREATE VIEW a_top AS SELECT * FROM ${n('buyers')} UNION ALL SELECT ${owner}, whose, 0.1::float8 FROM ${n('orders')};
    CREATE VIEW names AS SELECT name FROM ${n('buyers')};
    CREATE VIEW mine AS SELECT ${owner}, number, whose FROM ${n('orders')} WHERE number > 0 WITH LOCAL CHECK OPTION;
    ALTER VIEW mine ALTER whose SET DEFAULT 'nobody';
    CREATE TRIGGER instead INSTEAD OF DELETE ON mine FOR EACH ROW EXECUTE FUNCTION never();
    CREATE POLICY through_a_view ON ${users} AS RESTRICTIVE FOR DELETE TO reader, clerk USING (name IN (SELECT name FROM names));
    COMMENT ON VIEW a_top IS 'on a view'; COMMENT ON COLUMN mine.${owner} IS 'a $$ column';
    GRANT SELECT ON a_top TO reader WITH GRANT OPTION; GRANT SELECT ON a_top TO PUBLIC; GRANT SELECT (number), UPDATE (${owner}) ON mine TO reader;
    REVOKE TRUNCATE ON mine FROM keeper; ALTER VIEW names OWNER TO clerk;
    ALTER DEFAULT PRIVILEGES GRANT ALL ON TABLES TO clerk;`,
  viewOfFunction: ({
    users,
    key,
  }) => `CREATE FUNCTION everyone() RETURNS SETOF ${users} LANGUAGE plpgsql AS 'BEGIN END';
    CREATE VIEW listed AS SELECT ${key} FROM everyone();`,
  rowSecurity: ({
    n,
    users,
    key,
    owner,
  }) => `CREATE POLICY ${n('own')} ON ${n('orders')} USING (${owner} IS NULL)
      WITH CHECK (EXISTS (SELECT FROM ${users} u WHERE u.${key} = ${owner}));
    COMMENT ON POLICY ${n('own')} ON ${n('orders')} IS 'hides every row';
    ALTER TABLE ${n('orders')} ENABLE ROW LEVEL SECURITY, FORCE ROW LEVEL SECURITY;
    ALTER TABLE ${users} ENABLE ROW LEVEL SECURITY, FORCE ROW LEVEL SECURITY;`,
  triggers: ({
    n,
    users,
    owner,
  }) => `CREATE TRIGGER stamp BEFORE UPDATE OR DELETE ON ${users} FOR EACH ROW EXECUTE FUNCTION never();
    CREATE TRIGGER ${n('moved')} AFTER UPDATE ON ${n('orders')} FOR EACH ROW WHEN (old.${owner} <> new.${owner}) EXECUTE FUNCTION never('a''b');
    ALTER TABLE ${n('orders')} ENABLE ALWAYS TRIGGER ${n('moved')}; COMMENT ON TRIGGER ${n('moved')} ON ${n('orders')} IS 'why';`,
  extensions: ({
    n,
    T,
    users,
    key,
    fk,
  }) => `CREATE TABLE ${n('mails')} (${n('owner')} ${T} ${fk}, whose text, email citext, tags hstore);
    CREATE TABLE banned (email citext); INSERT INTO banned VALUES ('USER 3'), ('User 4');
    CREATE VIEW blocked AS SELECT ${n('owner')}, nullif(email, 'uSER 3') AS email FROM ${n('mails')} JOIN banned USING (email);
    CREATE VIEW tagged AS SELECT ${n('owner')}, tags IS DISTINCT FROM 'a=>1' AS differs FROM ${n('mails')};
    CREATE INDEX ON ${n('mails')} (${n('owner')}) WHERE email IS DISTINCT FROM 'root';
    ALTER TABLE ${n('mails')} ENABLE ROW LEVEL SECURITY;
    CREATE POLICY not_banned ON ${n('mails')} USING (${n('owner')} IS NOT NULL AND email IS DISTINCT FROM 'USER 5'
      AND NOT EXISTS (SELECT FROM (SELECT name::citext AS email, ${key} FROM ${users}) u JOIN banned USING (email) WHERE u.${key} = ${n('owner')}));`,
  orderDependent: ({
    n,
    users,
    key,
    owner,
  }) => `CREATE VIEW latest AS SELECT name FROM ${users} ORDER BY ${key} DESC LIMIT 3;
    CREATE VIEW firsts AS SELECT DISTINCT ON (number % 4) whose FROM ${n('orders')} ORDER BY number % 4, ${owner};
    CREATE VIEW running AS SELECT ${owner}, sum(number) OVER (ORDER BY ${owner}) FROM ${n('orders')};`,
  grants: ({
    n,
    users,
    key,
    owner,
  }) => `GRANT SELECT (${owner}) ON ${n('orders')} TO reader; GRANT INSERT ON ${users} TO reader;
    COMMENT ON COLUMN ${users}.${key} IS 'the key'; ALTER TABLE ${n('orders')} ALTER ${owner} SET STATISTICS 300;`,
};

export const EVERY_FEATURE = Object.keys(FEATURES);

export const designs = fc.record({
  features: fc.shuffledSubarray(EVERY_FEATURE, { minLength: 3 }),
  ending: fc.constantFrom(...ODD_ENDINGS),
  integer: fc.constantFrom('smallserial', 'serial', 'bigint GENERATED ALWAYS AS IDENTITY', 'int'),
  actions: fc.constantFrom(
    '',
    'ON DELETE CASCADE',
    'MATCH FULL ON UPDATE SET NULL DEFERRABLE INITIALLY DEFERRED',
  ),
  timeType: fc.constantFrom('timestamptz', 'timestamp', 'date'),
  hasTime: fc.boolean(),
  /** Whether later keys have later times. */
  timeRises: fc.boolean(),
  to: fc.constantFrom('uuid', 'typeid', 'ulid'),
});

/** The SQL of a design, whose key is declared as `keyType`, and each column that refers to it as `T`. */
export function describeSchema({ features, ending, actions, timeType, timeRises }, keyType, T) {
  const n = (name) => quote(name + ending);
  const names = { n, T, users: `${n('app')}.${n('users')}`, key: n('id'), owner: n('owner') };
  const { users, key, owner } = names;
  const fk = `REFERENCES ${users} ${actions}`;
  const has = (feature) => features.includes(feature);
  /** Each referring column, in the order of filling, with the other columns of its row. */
  const referrers = [
    [n('orders'), owner, 'number'],
    [n('audit'), n('who')],
    ...(has('chain')
      ? [
          [n('profiles'), key],
          [n('photos'), n('profile')],
        ]
      : []),
    ...(has('extensions') ? [[n('mails'), owner]] : []),
    ...(has('composite') ? [[n('items'), n('buyer'), 'number']] : []),
    ...(has('partitions')
      ? [
          [n('events'), n('actor'), 'day'],
          ['replies', n('actor'), 'day'],
        ]
      : []),
  ];
  return {
    users,
    key,
    oldKey: quote(`old_id${ending}`),
    /** A view of a function lists each of its columns, and so the old key's once it is there. */
    afterOldKey: has('viewOfFunction')
      ? `CREATE OR REPLACE VIEW listed AS SELECT ${key} FROM everyone()`
      : '',
    /** The names that columns with keys have, in any table or view. */
    keyColumns: ['id', 'owner', 'boss', 'profile', 'buyer', 'actor', 'who'].map(
      (name) => name + ending,
    ),
    also: `${n('audit')}.${n('who')}`,
    create: `CREATE SCHEMA ${n('app')}; CREATE FUNCTION never() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RAISE ''a trigger fired''; END';
      CREATE TABLE ${users} (${key} ${keyType} PRIMARY KEY, name text, created ${timeType});
      CREATE TABLE ${n('orders')} (${owner} ${T} ${fk}, number int, whose text, CONSTRAINT orders_key PRIMARY KEY (${owner}, number));
      CREATE TABLE ${n('audit')} (${n('who')} ${T}, whose text);
      ${features.map((feature) => FEATURES[feature]({ ...names, fk })).join('\n')}`,
    fill: `INSERT INTO ${users} (${key}, name, created${has('selfReference') ? `, ${n('boss')}` : ''}) OVERRIDING SYSTEM VALUE
        SELECT g * g - 9, 'user ' || g, date '2019-03-01' ${timeRises ? '+' : '-'} g${has('selfReference') ? ', CASE WHEN g > 1 THEN (g - 1) * (g - 1) - 9 END' : ''} FROM generate_series(1, 30) g;
      ${referrers.map(([table, column, other]) => `INSERT INTO ${table} (${column}, whose${other ? `, ${other}` : ''}) SELECT ${key}, name${other ? ', substr(name, 6)::int' : ''} FROM ${users};`).join('\n')}
      INSERT INTO ${n('audit')} VALUES (NULL, NULL);
      ${has('extensions') ? `UPDATE ${n('mails')} SET email = whose, tags = hstore('a', substr(whose, 6));` : ''}`,
    /** Each row, with the name of the user that it refers to. */
    references: [
      ...referrers.map(
        ([table, column]) =>
          `SELECT whose, name FROM ${table} t LEFT JOIN ${users} u ON u.${key} = t.${column}`,
      ),
      ...(has('selfReference')
        ? [
            `SELECT t.name, u.name FROM ${users} t LEFT JOIN ${users} u ON u.${key} = t.${n('boss')}`,
          ]
        : []),
    ]
      .join(' UNION ALL ')
      .concat(' ORDER BY 1, 2'),
  };
}
