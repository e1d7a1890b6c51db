// The rows of the matrix. Each is a README's recipe with one kind of definition put in, and then
// what `cells.mjs` needs of it: its schemas, a good ID, and what a handler should get for that ID.
import { recipe } from '../projects.js';

/** The recipe under "Validators", with other values for some of its constants. */
function recipeWith(page, constants) {
  return Object.entries(constants).reduce(
    (source, [name, value]) => {
      const line = new RegExp(`^const ${name} = .*$`, 'm');
      if (!line.test(source)) throw new Error(`The recipe in ${page} has no ${name}`);
      return source.replace(line, () => `const ${name} = ${value};`);
    },
    recipe(page, 'Validators'),
  );
}

/**
 * Returns code that compiles only if each schema infers this type. Its last line fails for `any`.
 */
function keepsType(type, zod, valibot) {
  return `{
    type Given = z.output<typeof ${zod}> | v.InferOutput<typeof ${valibot}>;
    const kept = (value: Given): ${type} => value;
    // @ts-expect-error
    const wrong = (value: Given): symbol => value;
  }`;
}

function keepsString(definition) {
  return `(text: string) => ${definition}.is(text) || text.length;`;
}

function prefixed(definition, type, { id = 'userId.generate()', isSchema = true } = {}) {
  return `${recipeWith('packages/typed/README.md', { userId: definition })}
    import { defineApiKey } from '@ids/apikey';
    import { defineId } from '@ids/typed';
    import { isValid, ulid } from '@ids/ulid';
    ${keepsType(type, 'zodId', 'valibotId')}
    ${keepsString('userId')}
    export const definition = userId, id = ${id}, sent = id, value = id;
    export const inputs = { ${isSchema ? 'own: userId, ' : ''}zod: zodId, valibot: valibotId }, outputs = inputs;`;
}

function opaque(prefix, type, key, keyType, keySchemas = {}) {
  const userId = `defineOpaqueId('${prefix}', { secret: process.env.ID_SECRET, type: '${type}' })`;
  return `${recipeWith('packages/opaque/README.md', { userId, ...keySchemas })}
    import { defineIds, kindOf } from '@ids/typed';
    ${keepsType(keyType, 'zodId', 'valibotId')}
    ${keepsType(prefix ? prefixedType(prefix) : 'string', 'zodOutput', 'valibotOutput')}
    ${keepsString('userId')}
    export const definition = userId, value = ${key}, id = userId.encode(value), sent = id;
    export const inputs = { own: userId.input, zod: zodId, valibot: valibotId };
    export const outputs = { own: userId.output, zod: zodOutput, valibot: valibotOutput };
    export { app, router };
    // The definition itself is no schema.
    // @ts-expect-error
    export const leak = () => t.procedure.output(userId);
    // @ts-expect-error
    export const unchecked = new Hono().get('/:id', sValidator('param', userId), (c) => c.text('')).onError((_, c) => c.text('', 500));
    const ids = defineIds({ order: 'ord', hidden: ${userId} });
    const decoded: ${keyType} = ids.hidden.decodeOrThrow(id);
    const answered: ${prefix ? prefixedType(prefix) : 'string'} = await router.createCaller({}).user(id);
    if (kindOf(ids, answered) !== 'hidden') throw new Error('kindOf');`;
}

function code(options) {
  return `${recipeWith('packages/code/README.md', { code: `defineCode(${options})` })}
    ${keepsType('string', 'zodCode', 'valibotCode')}
    ${keepsString('code')}
    export const definition = code, id = code.generate(), value = id, sent = '\\u2066' + code.format(id).toLowerCase() + '\\u2069';
    export const inputs = { own: code, zod: zodCode, valibot: valibotCode }, outputs = inputs;`;
}

const prefixedType = (prefix) => `\`${prefix}_\${string}\``;
const USER = prefixedType('user');
const textKeys = (pattern) => ({
  zodKey: `z.string().regex(${pattern})`,
  valibotKey: `v.pipe(v.string(), v.regex(${pattern}))`,
});

/** The source of each row. An API key is no Standard Schema, so it has only Zod's and Valibot's cells. */
export const KINDS = {
  typeid: prefixed("defineTypeId('user')", USER),
  'typeid-bare': prefixed("defineTypeId('')", 'string'),
  id: prefixed("defineId('user')", USER),
  'id-sized': prefixed("defineId('user', { size: 12, alphabet: 'abc123' })", USER),
  'id-format': prefixed("defineId('user', { format: { generate: ulid, isValid } })", USER),
  apikey: prefixed("defineApiKey('user')", USER, { id: 'userId.generate().key', isSchema: false }),
  code: code(''),
  'code-digits': code("{ alphabet: 'digits', length: 8 }"),
  'opaque-number': opaque('user', 'number', '0', 'number'),
  'opaque-bare': opaque('', 'number', '7', 'number'),
  'opaque-bigint': opaque('user', 'bigint', '2n ** 63n', 'bigint', {
    zodKey: 'z.uint64()',
    valibotKey: 'v.pipe(v.bigint(), v.minValue(0n), v.maxValue(2n ** 64n - 1n))',
  }),
  'opaque-uuid': opaque('user', 'uuid', 'String(crypto.randomUUID())', 'string', {
    zodKey: 'z.guid()',
    valibotKey: 'v.pipe(v.string(), v.uuid())',
  }),
  'opaque-ulid': opaque(
    'user',
    'ulid',
    "'01ARZ3NDEKTSV4RRFFQ69G5FAV'",
    'string',
    textKeys('/^[0-7][0-9A-HJKMNP-TV-Z]{25}$/'),
  ),
  'opaque-objectid': opaque(
    'user',
    'objectid',
    "'507f1f77bcf86cd799439011'",
    'string',
    textKeys('/^[0-9a-f]{24}$/'),
  ),
};
