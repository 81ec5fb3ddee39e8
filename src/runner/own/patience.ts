// How long a reader's functions may keep a run from breathing, before they are taken for an endless loop.
import type {Week} from "../../solver/model/week.js";

/** Does the work, and ends it with `endlessLoop` if it takes longer than so many seconds. */
export type Guard = (work: () => void, seconds: number) => void;

/** Seconds that a search of hers gets past a time limit or a stop. The thesis's first local search grows about with the cube of a week's size. */
export function patienceFor({services}: Week): number {
  const visits = services.reduce((count, {frequency}) => count + frequency, 0);
  return 3 * Math.max(1, visits / 1000) ** 3;
}

/** Where there is no time limit to wait for, or where the time may be going to the engine's own work. */
export function longestSilence(week: Week): number {
  return 5 * patienceFor(week);
}

export function endlessLoop(seconds: number): Error {
  return new Error(
    `The run was ended, because your code did not yield for ${Math.round(seconds)} s. A search needs a yield in each ` +
      "turn of its loop, and any other function must return. If it is only slow, give the run more seconds."
  );
}
