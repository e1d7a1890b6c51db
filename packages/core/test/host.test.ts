import { codeOf, constantBytes, times } from '@ids/testing';
import { describe, expect, it, vi } from 'vitest';
import { anotherCopy, firstCopy, NATIVE, REALM, recorder } from './copy.js';

describe('getRandomValues', () => {
  it.each([
    ["V8's", NATIVE, [1024]],
    ["Safari's", 'function getRandomValues() {\n    [native code]\n}', [1024]],
    ["Node's", 'function getRandomValues(a) { throw new ERR_INVALID_THIS() }', [1024]],
    ['a wrapper', 'function wrapper() {}', [0, 0, 0, 1024]],
  ])('is called for each ID only if it is not built in: %s', async (_, text, expected) => {
    const { take } = await firstCopy();
    const { sizes, getRandomValues } = recorder(text);
    vi.stubGlobal('crypto', { getRandomValues });
    times(4, () => take(1));
    expect(sizes.toReversed()).toEqual(expected);
  });

  it.each([
    ['a plain object', (own) => ({ getRandomValues: own }), 1],
    ['no prototype', (own) => Object.assign(Object.create(null), { getRandomValues: own }), 1],
    ['a class', (own) => Object.create({ getRandomValues: own }), 1],
    [
      'a wrapper over a class',
      (own) => Object.assign(Object.create({ getRandomValues() {} }), { getRandomValues: own }),
      3,
    ],
  ])('tells a polyfill from a wrapper where there is no Crypto: %s', async (_, make, calls) => {
    const { take } = await firstCopy();
    const { sizes, getRandomValues } = recorder();
    vi.stubGlobal('Crypto', undefined);
    vi.stubGlobal('crypto', make(getRandomValues));
    times(3, () => take(1));
    expect(sizes).toHaveLength(calls);
  });

  it('is looked up through the global object only at a refill, if it is built in', async () => {
    const { take } = await firstCopy();
    const { getRandomValues } = recorder(NATIVE);
    vi.stubGlobal('crypto', { getRandomValues });
    take(1);
    const lookUp = vi.fn(() => ({ getRandomValues }));
    Object.defineProperty(globalThis, 'crypto', { get: lookUp });
    take(1);
    expect(lookUp).not.toHaveBeenCalled();
  });

  it('starts a later generation when it is replaced, unless a source was set', async () => {
    const { generation, setRandomSource, takeView } = await firstCopy();
    vi.stubGlobal('crypto', { getRandomValues: recorder(NATIVE).getRandomValues });
    takeView(1);
    const before = generation();
    crypto.getRandomValues = recorder(NATIVE, 2).getRandomValues;
    expect([takeView(1)[0], generation()]).toEqual([2, before + 1]);

    setRandomSource(constantBytes(3));
    const [wrapper, builtIn] = [recorder(), recorder(NATIVE)];
    for (const { getRandomValues } of [wrapper, builtIn]) {
      crypto.getRandomValues = getRandomValues;
      expect(generation()).toBe(before + 2);
    }
    expect([wrapper.sizes, builtIn.sizes]).toEqual([[0], []]);
  });

  it('is rejected if it stops half-way, and its error is kept as the cause', async () => {
    const { take } = await firstCopy();
    vi.stubGlobal('crypto', { getRandomValues: (bytes) => bytes.fill(1, 0, 512) });
    expect(codeOf(() => take(1))).toBe('NO_SECURE_RANDOM');
    const cause = new Error('no entropy');
    crypto.getRandomValues = () => {
      throw cause;
    };
    expect(() => take(1)).toThrow(expect.objectContaining({ cause }));
  });
});

describe('copies of the core', () => {
  it('share a state that has a name, and no other', async () => {
    const copies = [await firstCopy(), await anotherCopy()];
    const [first, second] = copies.map(({ lazyState }) => lazyState(() => ({}), 'shared')());
    expect(first).toBe(second);
    expect(copies[0].lazyState(() => ({}))()).not.toBe(copies[1].lazyState(() => ({}))());
    expect(Object.keys(globalThis[REALM].states)).toEqual(['shared']);
  });

  it("count each other's reseeds, even before they have drawn", async () => {
    const first = await firstCopy();
    times(2, first.reseed);
    expect((await anotherCopy()).reseedCount()).toBe(2);
  });
});

it.each([
  [true, undefined, [], 2],
  [true, {}, ['--build-snapshot'], 2],
  [true, {}, ['--experimental-sea-config', 'app.json'], 2],
  [false, undefined, [], 0],
])(
  'reseeds around a snapshot: building %s, WebAssembly %j, flags %j',
  async (isBuilding, wasm, flags, count) => {
    const { take, reseedCount } = await firstCopy();
    vi.stubGlobal('WebAssembly', wasm);
    vi.spyOn(process, 'execArgv', 'get').mockReturnValue(flags);
    const callbacks = [];
    const { startupSnapshot: real } = process.getBuiltinModule('v8');
    const add = (callback) => callbacks.push(callback);
    const building = { addSerializeCallback: add, addDeserializeCallback: add };
    const startupSnapshot = isBuilding ? building : real;
    vi.spyOn(process, 'getBuiltinModule').mockImplementation(
      (name) => ({ v8: { startupSnapshot } })[name],
    );
    take(1);
    for (const callback of callbacks) callback();
    expect(reseedCount()).toBe(count);
  },
);

it('does not load node:v8 in an ordinary process', async () => {
  const { take } = await firstCopy();
  vi.spyOn(process, 'execArgv', 'get').mockReturnValue(['--enable-source-maps']);
  const load = vi.spyOn(process, 'getBuiltinModule');
  take(1);
  expect(load).not.toHaveBeenCalled();
});
