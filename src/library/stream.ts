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

/** A stream that can also be awaited, for its last value. */
export type Awaitable<T> = Stream<T> & PromiseLike<T>;

let isAmongPageCells = false;

/**
 * Observable's runtime awaits the value of each name in a page's cell, so an awaitable stream would be drained and never
 * followed. There, a stream can be awaited only on the spot. A notebook hands streams over by itself, and needs no such limit.
 */
export function setAmongPageCells(isSo: boolean): void {
  isAmongPageCells = isSo;
}

export function awaitable<T>(values: Stream<T>, otherwise: T): Awaitable<T> {
  let last: Promise<T> | undefined;
  const drain = async (): Promise<T> => {
    let newest = otherwise;
    for await (newest of values);
    return newest;
  };
  const then: PromiseLike<T>["then"] = (resolve, reject) => (last ??= drain()).then(resolve, reject);
  // On the spot, `await` reads `then` before this microtask has run.
  if (isAmongPageCells) queueMicrotask(() => Reflect.deleteProperty(values, "then"));
  return Object.assign(values, {then});
}
