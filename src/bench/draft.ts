import {builtInWeek, check, draftOf, seededRandom, solve} from "../index.js";
import {cpuSeconds} from "./cpu-run.js";

/** Calls in a second of this process's CPU time, once the code is warm. */
function rate(work: () => unknown, batch: number): number {
  const during = (seconds: number): number => {
    const began = cpuSeconds();
    let calls = 0;
    for (; cpuSeconds() - began < seconds; calls += batch) for (let call = 0; call < batch; call++) work();
    return calls / (cpuSeconds() - began);
  };
  during(0.7);
  return during(1);
}

/** Move, score and undo on a draft, beside `check` of the same plan. */
export async function draftSpeed(): Promise<void> {
  console.log(
    "\n| Week | `check` | Move, score, undo | Times `check` | With `toursFor` | Times `check` |\n|---|--:|--:|--:|--:|--:|"
  );
  for (const name of ["ferrara", "medium", "ferrara-rules"]) {
    const week = builtInWeek(name);
    const plan = await solve(week, {iterations: 200});
    const draft = draftOf(week, plan);
    const random = seededRandom();
    const tours = draft.visits.map((visit) => draft.toursFor(visit));
    const trial = (isAsked: boolean) => () => {
      const visit = random.pick(draft.visits);
      draft.move(visit, random.pick(isAsked ? draft.toursFor(visit) : tours[visit.index]));
      draft.score();
      draft.undo();
    };
    const checks = rate(() => check(week, plan), 5);
    const cells = [false, true].map((isAsked) => rate(trial(isAsked), 200)).flatMap((each) => [each, each / checks]);
    console.log(
      `| ${[name, ...[checks, ...cells].map((cell) => Math.round(cell).toLocaleString("en"))].join(" | ")} |`
    );
  }
}
