const PLACEHOLDER = 'prepared statement, placeholder';
const WITH = 'nested load, with';
const MANY = 'many-to-many save';
const SKIPPED_BY_TYPEORM = ['nested load, query', 'prepared statement, query builder'];

/**
 * The combinations that are known to fail. `where` matches "ORM database column". The manual must
 * mention each error.
 */
export const KNOWN_FAILURES = [
  {
    where: /^drizzle1? postgres uuid/,
    steps: [PLACEHOLDER],
    says: 'invalid input syntax for type uuid',
  },
  { where: /^drizzle (?:postgres|sqlite) bigint/, steps: [WITH], says: 'has been rounded' },
  { where: /^drizzle1? mariadb/, steps: [WITH], says: 'error in your SQL syntax' },
  {
    where: /^typeorm postgres uuid/,
    steps: [MANY, ...SKIPPED_BY_TYPEORM],
    says: 'invalid input syntax for type uuid',
  },
  { where: /^prisma .* binary/, steps: ['time range'], says: 'Unknown argument `gte`' },
];
