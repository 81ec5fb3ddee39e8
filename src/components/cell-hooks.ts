// What a notebook's cell calls as it runs, so that its functions reach a worker and its loops can be ended.
import {nextTask} from "../runner/next-task.js";
import {checkPatience, noteOrigin} from "../runner/own/origins.js";
import type {Origin} from "../runner/own/parcel.js";

/** A function of a cell, as it was written. */
export interface Written {
  readonly source: string;
  readonly line: number;
  /** That which it would have had from its variable or property. */
  readonly name?: string;
}

export interface Hooks {
  /** Notes a function, or with a key that method of an object, and returns what it was given. */
  made<T extends object>(value: T, index: number, around: () => object, key?: string): T;
  /** In each turn of a loop that cannot wait. */
  turn(): void;
  /** In each turn of a loop that can: whether it must now call `breathe`. */
  isDue(): boolean;
  /** Lets the page draw, and hear Stop. It never resolves once this run of the cell is over. */
  breathe(): Promise<void>;
}

const BREATH_MS = 50;
/** A worker has all other globals of its own. */
const OF_THE_PAGE = ["window", "document", "localStorage", "sessionStorage", "alert"];

let busySince: number | undefined;

function isBusyForLong(): boolean {
  if (busySince !== undefined) return performance.now() - busySince > BREATH_MS;
  busySince = performance.now();
  void nextTask().then(() => (busySince = undefined));
  return false;
}

function originOf({source, line}: Written, file: string, around: () => object): Origin | undefined {
  const isGlobal = (name: string, value: unknown): boolean =>
    name in globalThis && Object.is(Reflect.get(globalThis, name), value) && !OF_THE_PAGE.includes(name);
  try {
    const uses = Object.fromEntries(Object.entries(around()).filter((entry) => !isGlobal(...entry)));
    return {source, file, line, uses};
  } catch {
    // It uses a name that has no value yet.
    return undefined;
  }
}

export function hooksFor(file: string, functions: readonly Written[], isOver: () => boolean): Hooks {
  return {
    made(value, index, around, key) {
      const fn: unknown = key === undefined ? value : Reflect.get(value, key);
      if (typeof fn !== "function") return value;
      const written = functions[index];
      if (written.name && !fn.name) Object.defineProperty(fn, "name", {value: written.name});
      noteOrigin(fn, written.source, () => originOf(written, file, around));
      return value;
    },
    turn: checkPatience,
    isDue: () => isOver() || isBusyForLong(),
    breathe: () => new Promise((resolve) => void nextTask().then(() => isOver() || resolve()))
  };
}
