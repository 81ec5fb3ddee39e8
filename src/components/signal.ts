// What Preact's signals lack. Everything else is imported from "@preact/signals-core".
import {computed, signal, Signal, type ReadonlySignal} from "@preact/signals-core";

/** Replaces some fields of a record. */
export function patch<T>(record: Signal<T>, change: Partial<T>): void {
  record.value = {...record.peek(), ...change};
}

/** A signal that reads from `source` and hands whatever is written to `write`, for a control to work on. */
export function bind<T>(source: ReadonlySignal<T>, write: (value: T) => void): Signal<T> {
  return Object.defineProperty(new Signal<T>(), "value", {get: () => source.value, set: write});
}

/** One field of a record, as a signal. `write` can do more than store it. */
export function field<T, Key extends keyof T>(
  record: Signal<T>,
  key: Key,
  write = (change: Partial<T>): void => patch(record, change)
): Signal<T[Key]> {
  const current = computed(() => record.value[key]);
  return bind(current, (value) => write({[key]: value} as unknown as Partial<T>));
}

/** A computed record that counts as changed only when one of its fields has, so that heavy views rest. */
export function steady<T extends object>(compute: () => T): ReadonlySignal<T> {
  let last: T | undefined;
  return computed(() => {
    const next = compute();
    if (!last || (Object.keys(next) as (keyof T)[]).some((key) => next[key] !== last![key])) last = next;
    return last;
  });
}

export interface Answer<Question, T> {
  readonly question: Question;
  readonly value?: T;
  readonly error?: unknown;
}

/** The answer to the latest question. One is asked at a time, and those that were overtaken meanwhile are skipped. */
export function answers<Question, T>(
  questions: ReadonlySignal<Question | undefined>,
  ask: (question: Question) => Promise<T>
): ReadonlySignal<Answer<Question, T> | undefined> {
  const result = signal<Answer<Question, T>>();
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
    result.value = {question, ...outcome};
    await catchUp();
  };
  questions.subscribe(() => void catchUp());
  return result;
}
