import {signal, type ReadonlySignal} from "@preact/signals-core";

/** After an update, rest for this many times as long. */
const REST = 10;

/** Follows a signal in a task of its own, and the less often the more work that makes, as the charts do. */
export function paced<T>(source: ReadonlySignal<T>): ReadonlySignal<T> {
  const copy = signal(source.peek());
  let restUntil = 0;
  let timer: number | undefined;
  const update = (): void => {
    timer = undefined;
    const began = performance.now();
    copy.value = source.peek();
    restUntil = performance.now() + Math.min(REST * (performance.now() - began), 1000);
  };
  source.subscribe(() => (timer ??= window.setTimeout(update, restUntil - performance.now())));
  return copy;
}
