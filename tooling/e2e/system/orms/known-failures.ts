const PLACEHOLDER = 'prepared statement, placeholder';
const WITH = 'nested load, with';
const MANY = 'many-to-many save';
const SKIPPED_BY_TYPEORM = ['nested load, query', 'prepared statement, query builder'];
const SILENT = {
  says: 'SILENTLY WRONG',
  withdrawn: '**Do not use `binaryColumn` with Drizzle or TypeORM.**',
};

/**
 * The combinations that are known to fail. `where` matches "ORM database column". The manual must
 * mention each error, or drop the recipe.
 */
export const KNOWN_FAILURES = [
  {
    where: /^drizzle1? postgres uuid/,
    steps: [PLACEHOLDER],
    says: 'invalid input syntax for type uuid',
  },
  { where: /^drizzle (?:postgres|sqlite) bigint/, steps: [WITH], says: 'has been rounded' },
  { where: /^drizzle1? mariadb/, steps: [WITH], says: 'error in your SQL syntax' },
  { where: /^drizzle1? .* binary/, steps: [PLACEHOLDER], ...SILENT },
  { where: /^drizzle sqlite binary/, steps: [WITH], ...SILENT, says: 'JSON cannot hold BLOB' },
  { where: /^drizzle1 sqlite binary/, steps: [WITH], ...SILENT, says: 'Failed query' },
  {
    where: /^typeorm postgres uuid/,
    steps: [MANY, ...SKIPPED_BY_TYPEORM],
    says: 'invalid input syntax for type uuid',
  },
  { where: /^typeorm .* binary/, steps: SKIPPED_BY_TYPEORM, ...SILENT },
  { where: /^typeorm postgres binary/, steps: [MANY], ...SILENT, says: 'foreign key' },
  { where: /^typeorm mariadb binary/, steps: [MANY], ...SILENT, says: 'Data too long' },
  { where: /^typeorm sqlite binary/, steps: [MANY], ...SILENT, says: 'FOREIGN KEY' },
  { where: /^prisma .* binary/, steps: ['time range'], says: 'Unknown argument `gte`' },
];
