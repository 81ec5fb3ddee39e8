export interface Readable<T> {
  readonly value: T;
  /** Calls the watcher now, and after every change. */
  watch(watcher: (value: T) => void): void;
}

/** A value that views can follow. Views live as long as their page, so nothing ever stops watching. */
export class Signal<T> implements Readable<T> {
  private readonly watchers: ((value: T) => void)[] = [];

  constructor(private current: T) {}

  get value(): T {
    return this.current;
  }

  set(value: T): void {
    if (value === this.current) return;
    this.current = value;
    for (const watcher of this.watchers) watcher(this.current);
  }

  patch(change: Partial<T>): void {
    this.set({...this.current, ...change});
  }

  watch(watcher: (value: T) => void): void {
    this.watchers.push(watcher);
    watcher(this.current);
  }
}

type Values<Sources> = {[Key in keyof Sources]: Sources[Key] extends Readable<infer Value> ? Value : never};

/** A value computed from others. */
export function derive<const Sources extends readonly Readable<unknown>[], T>(
  sources: Sources,
  compute: (...values: Values<Sources>) => T
): Readable<T> {
  const evaluate = (): T => compute(...(sources.map(({value}) => value) as Values<Sources>));
  const result = new Signal(evaluate());
  let wired = false;
  for (const source of sources) source.watch(() => wired && result.set(evaluate()));
  wired = true;
  return result;
}

/** Passes a record on only when one of its fields is a different object or value, so that heavy views rest. */
export function steady<T extends object>(source: Readable<T>): Readable<T> {
  const result = new Signal(source.value);
  source.watch((value) => {
    if ((Object.keys(value) as (keyof T)[]).some((key) => value[key] !== result.value[key])) result.set(value);
  });
  return result;
}

export interface Answer<Question, T> {
  readonly question: Question;
  readonly value?: T;
  readonly error?: unknown;
}

/** The answer to the latest question. One is asked at a time, and those that were overtaken meanwhile are skipped. */
export function answers<Question, T>(
  questions: Readable<Question | undefined>,
  ask: (question: Question) => Promise<T>
): Readable<Answer<Question, T> | undefined> {
  const result = new Signal<Answer<Question, T> | undefined>(undefined);
  let busy = false;
  const catchUp = async (): Promise<void> => {
    const question = questions.value;
    if (busy || question === undefined || question === result.value?.question) return;
    busy = true;
    const outcome = await ask(question).then(
      (value) => ({value}),
      (error: unknown) => ({error})
    );
    busy = false;
    result.set({question, ...outcome});
    await catchUp();
  };
  questions.watch(() => void catchUp());
  return result;
}
