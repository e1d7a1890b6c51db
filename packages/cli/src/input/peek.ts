function iteratorOf<Item>(
  source: AsyncIterable<Item> | Iterable<Item>,
): AsyncIterator<Item> | Iterator<Item> {
  return Symbol.asyncIterator in source
    ? source[Symbol.asyncIterator]()
    : source[Symbol.iterator]();
}

async function* resume<Item>(
  head: Item[],
  rest: AsyncIterator<Item> | Iterator<Item>,
): AsyncGenerator<Item> {
  try {
    yield* head;
    for (let next = await rest.next(); !next.done; next = await rest.next()) yield next.value;
  } finally {
    await rest.return?.();
  }
}

/**
 * Reads items while `wantsMore` is true. Returns those items, and a stream that replays them before
 * the rest.
 */
export async function peek<Item>(
  source: AsyncIterable<Item> | Iterable<Item>,
  wantsMore: (head: Item[]) => boolean,
): Promise<[head: Item[], all: AsyncGenerator<Item>]> {
  const iterator = iteratorOf(source);
  const head: Item[] = [];
  while (wantsMore(head)) {
    const { done, value } = await iterator.next();
    if (done) break;
    head.push(value);
  }
  return [head, resume(head, iterator)];
}

/**
 * Like `peek`, for byte chunks that the source may overwrite. The head is copied into one buffer.
 */
export async function peekBytes(
  source: AsyncIterable<Buffer> | Iterable<Buffer>,
  wantsMore: (head: Buffer) => boolean,
): Promise<[head: Buffer, all: AsyncGenerator<Buffer>]> {
  const iterator = iteratorOf(source);
  let head = Buffer.alloc(0);
  while (wantsMore(head)) {
    const { done, value } = await iterator.next();
    if (done) break;
    head = Buffer.concat([head, value]);
  }
  return [head, resume(head.length > 0 ? [head] : [], iterator)];
}
