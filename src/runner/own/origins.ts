// What a function uses from around it. A browser does not tell, so a notebook notes it as each function is made.
import type {Origin} from "./parcel.js";
import {endlessLoop, type Guard} from "./patience.js";

const origins = new WeakMap<object, {source: string; origin: () => Origin | undefined}>();

export function noteOrigin(fn: object, source: string, origin: () => Origin | undefined): void {
  origins.set(fn, {source, origin});
}

export function notedOrigin(fn: object): Origin | undefined {
  return origins.get(fn)?.origin();
}

/** The text that its author wrote, without what a notebook has put into it. */
export function sourceOf(fn: object): string {
  return origins.get(fn)?.source ?? String(fn);
}

let watch: {deadline: number; seconds: number} | undefined;
let turns = 0;

/** A notebook calls this in each turn of every loop, which is the only way to end one on the page's own thread. */
export function checkPatience(): void {
  if (watch && ++turns % 256 === 0 && performance.now() > watch.deadline) throw endlessLoop(watch.seconds);
}

export const guardLoops: Guard = (work, seconds) => {
  watch = {deadline: performance.now() + 1000 * seconds, seconds};
  try {
    work();
  } finally {
    watch = undefined;
  }
};
