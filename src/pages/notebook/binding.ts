// The library as one run of one cell has it, so that no search outlives an edit or the Stop button.
import type {Stream} from "../../library/stream.js";
import * as rounds from "../../rounds.js";

export interface Binding {
  readonly invalidation: Promise<unknown>;
  onStream(stream: Stream<unknown>): void;
}

const originals = new WeakMap<object, unknown>();

/** Any other value comes back as it is. */
export function boundToCell(given: unknown, binding: Binding): unknown {
  const value = originals.get(given as object) ?? given;
  const bound = bind(value, binding);
  if (bound) originals.set(bound, value);
  return bound ?? given;
}

function bind(value: unknown, binding: Binding): object | undefined {
  const {invalidation} = binding;
  if (value === rounds) {
    return Object.fromEntries(Object.entries(rounds).map(([name, part]) => [name, boundToCell(part, binding)]));
  }
  if (value === rounds.solve) {
    return (week: rounds.Week, options?: rounds.SolveOptions) => rounds.solve(week, {invalidation, ...options});
  }
  if (value !== rounds.solveLive && value !== rounds.solveMany) return undefined;
  return (...given: unknown[]) => {
    const stream = (value as (...given: unknown[]) => Stream<unknown>)(...given);
    void invalidation.then(() => stream.return());
    binding.onStream(stream);
    return stream;
  };
}
