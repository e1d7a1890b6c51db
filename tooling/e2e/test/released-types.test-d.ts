// Code that compiled against the second release. A wider type is a break too, for a program that reads it.
import { type InspectOptions, inspect, type LayoutName } from '@ids/inspect';
import type { ByteFormat, DrizzleTypes } from '@ids/sql';
import { expectTypeOf, it } from 'vitest';

it("lets code that is generic in its format read and write Drizzle's data", () => {
  function copy<Format extends ByteFormat<unknown>>(row: DrizzleTypes<Format>) {
    const data: ReturnType<Format['fromBytes']> = row.data;
    const copied: DrizzleTypes<Format> = { data };
    return copied;
  }
  expectTypeOf(copy<ByteFormat<string>>({ data: '' }).data).toEqualTypeOf<string>();
});

it('keeps the layout names of InspectOptions, while inspect takes more', () => {
  expectTypeOf<Extract<InspectOptions['layout'], string>>().toEqualTypeOf<LayoutName>();
  inspect('', {} as InspectOptions);
  inspect('', { layout: 'tiktok' });
  // @ts-expect-error
  inspect('', { layout: 'unknown' });
});
