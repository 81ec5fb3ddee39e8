/**
 * Values that come from work in hand. A slow reader skips to the newest, and always gets the last. It is an async
 * generator as Observable's runtime knows one, so a cell can yield it, and it ends when the cell is invalidated.
 */
export type Stream<T> = AsyncIterableIterator<T> & {return(): Promise<IteratorResult<T>>};

/** `offer` takes a function, so that a value which is skipped is never made. */
type Producer<T> = (offer: (make: () => T) => void, dropped: AbortSignal) => Promise<void>;

const streams = new WeakSet<object>();

export function isStream(value: unknown): value is Stream<unknown> {
  return streams.has(value as object);
}

const ENDED = {done: true, value: undefined} as const;

/**
 * The work begins at the first `next`. An `async function*` would not do: its `return` waits for the next value,
 * and a rule with an endless loop never gives one.
 */
export function stream<T>(produce: Producer<T>): Stream<T> {
  const reader = new AbortController();
  let work: Promise<void> | undefined;
  let newest: (() => T) | undefined;
  let finished = false;
  let news = Promise.resolve();
  let announce = (): void => {};
  const wake = (): void => {
    announce();
    news = new Promise((resolve) => (announce = resolve));
  };
  const finish = (): void => {
    finished = true;
    wake();
  };
  const begin = async (): Promise<void> => {
    wake();
    await produce((make) => {
      newest = make;
      wake();
    }, reader.signal);
  };

  const values: Stream<T> = {
    async next(): Promise<IteratorResult<T>> {
      if (!work && !finished) void (work = begin()).then(finish, finish);
      while (!newest && !finished) await news;
      if (reader.signal.aborted) return ENDED;
      const make = newest;
      newest = undefined;
      if (make) return {done: false, value: make()};
      await work;
      return ENDED;
    },
    async return(): Promise<typeof ENDED> {
      reader.abort();
      finish();
      return ENDED;
    },
    [Symbol.asyncIterator](): Stream<T> {
      return this;
    }
  };
  streams.add(values);
  return values;
}
