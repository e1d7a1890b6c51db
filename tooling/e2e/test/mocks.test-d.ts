import { v3, v4, v5, v7, v8From } from '@ids/uuid';
import { expectTypeOf, it, vi } from 'vitest';

it('lets a mock of a UUID generator return a string or bytes', () => {
  for (const generate of [v3, v5, v8From]) {
    vi.mocked(generate).mockReturnValue('mocked').mockReturnValue(new Uint8Array(16));
    vi.mocked(generate).mockImplementation(
      (_name, _namespace, buffer) => new Uint8Array(buffer.length),
    );
  }
  vi.mocked(v4).mockReturnValue('mocked').mockReturnValue(new Uint8Array(16));
  vi.mocked(v7).mockReturnValue('mocked').mockReturnValue(new Uint8Array(16));
});

it('keeps the result of a real call exact', () => {
  expectTypeOf(v5('a', v5.DNS)).toEqualTypeOf<string>();
  expectTypeOf(v5('a', v5.DNS, [] as number[])).toEqualTypeOf<number[]>();
  expectTypeOf(v4()).toEqualTypeOf<string>();
  expectTypeOf(v7(null, [] as number[])).toEqualTypeOf<number[]>();
});
