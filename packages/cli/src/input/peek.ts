/** Returns a view of the iterator that a loop or a pipeline cannot close. */
export function keepOpen<Item>(iterator: AsyncIterator<Item>): AsyncIterable<Item> {
  return { [Symbol.asyncIterator]: () => ({ next: () => iterator.next() }) };
}

/** Reads items while `wantsMore` is true. Returns them, and the whole stream from its start. */
export async function peek<Item>(
  source: AsyncIterable<Item>,
  wantsMore: (head: Item[]) => boolean,
): Promise<[head: Item[], all: AsyncGenerator<Item>]> {
  const iterator = source[Symbol.asyncIterator]();
  const head: Item[] = [];
  while (wantsMore(head)) {
    const { done, value } = await iterator.next();
    if (done) break;
    head.push(value);
  }
  async function* replay(): AsyncGenerator<Item> {
    try {
      yield* head;
      for (let next = await iterator.next(); !next.done; next = await iterator.next())
        yield next.value;
    } finally {
      await iterator.return?.();
    }
  }
  return [head, replay()];
}
