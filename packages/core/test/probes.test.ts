import { expect, it, vi } from 'vitest';
import { firstCopy } from './copy.js';

it.each([
  ['URL-safe text', (core) => core.urlText.take(504)],
  ['UUIDs', (core) => core.takeUuid()],
])('a Buffer that cannot make %s is tried only once', async (_, make) => {
  const core = await firstCopy();
  const from = vi.fn(() => ({}));
  vi.stubGlobal('Buffer', { from });
  try {
    make(core);
    make(core);
  } finally {
    vi.unstubAllGlobals();
  }
  expect(from).toHaveBeenCalledTimes(1);
});
