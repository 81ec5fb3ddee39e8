import {fixed, percent, percentChange} from "../components/format.js";
import {range} from "../solver/lists.js";
import type {Week} from "../solver/model/week.js";
import {judged, type ScoredPlan} from "../solver/search/archive.js";
import {holesOf, stepsOf} from "../solver/search/staircase.js";
import {plansAtCpuSeconds} from "./cpu-run.js";
import {beginTable, meanOf, type Bench} from "./harness.js";

const LOYALTY_WEIGHTS = [1, 0.3, 0.1, 0.05, 0.02];
const PAIRS = [
  {method: "moils", single: "ils"},
  {method: "mosimils", single: "simils"}
] as const;

const NO_HOLE = {share: 0, height: 0};

type Front = readonly ScoredPlan[];

function span(front: Front): number {
  const steps = stepsOf(front).map(judged);
  return steps[steps.length - 1].loyalty - steps[0].loyalty;
}

/** Its width as a share of the span, and the share of the cost that is saved across it. */
function widestHole(front: Front): {share: number; height: number} {
  // Two steps that are one nurse apart have no hole between them.
  const hole = holesOf(front).find(({width}) => width > 1);
  return hole ? {share: hole.share, height: 1 - judged(hole.lower).cost / judged(hole.upper).cost} : NO_HOLE;
}

/** How much dearer the front is than a rival plan, at its loyalty. It is NaN if the front has no plan so loyal. */
function gapTo(front: Front, rival: ScoredPlan): number {
  const step = stepsOf(front).findLast((plan) => judged(plan).loyalty <= judged(rival).loyalty);
  return step ? judged(step).cost / judged(rival).cost - 1 : NaN;
}

function meanAndWorst(values: readonly number[], digits: number): string {
  const mean = meanOf(values, (value) => value);
  return `${percent(mean, digits)}, ${percent(Math.max(...values), digits)}`;
}

function rivalsOf(week: Week, method: "ils" | "simils"): ScoredPlan[] {
  return LOYALTY_WEIGHTS.map(
    (loyalty, seed) => plansAtCpuSeconds(week, {method, seed: `rival ${seed}`, weights: {loyalty}}, [3])[0][0]
  );
}

/** Whether tuned fronts are whole, and as good at each loyalty as a search for that one trade-off. */
export function wholeFronts({cases, seeds}: Bench): void {
  for (const {method, single} of PAIRS) {
    const row = beginTable(`Whole fronts: ${method}, 5 s of CPU time, against 3 s runs of ${single}`, [
      "Week",
      "Widest hole: mean, worst",
      "Its height",
      "Cost against the runs: mean, worst",
      "Within 0.5%",
      "Runs more loyal than the front",
      "Best f",
      "Span at 1 s / 5 s"
    ]);
    for (const {week, reference} of cases) {
      const rivals = rivalsOf(week, single);
      const runs = range(seeds).map((seed) => plansAtCpuSeconds(week, {method, seed: String(seed + 1)}, [1, 5]));
      const [early, fronts] = [0, 1].map((moment) => runs.map((run) => run[moment]));
      const holes = fronts.map(widestHole);
      const gaps = fronts.flatMap((front) => rivals.map((rival) => gapTo(front, rival)));
      const reached = gaps.filter(Number.isFinite);
      const f = meanOf(fronts, (front) => Math.min(...front.map((plan) => judged(plan).f)));
      row(
        week.name,
        meanAndWorst(
          holes.map(({share}) => share),
          0
        ),
        percent(
          meanOf(holes, ({height}) => height),
          2
        ),
        reached.length > 0 ? meanAndWorst(reached, 2) : "–",
        `${reached.filter((gap) => gap <= 0.005).length} of ${gaps.length}`,
        gaps.length - reached.length,
        method === "moils" ? `${fixed(f)} (${percentChange(reference, f)})` : fixed(f),
        [early, fronts].map((some) => fixed(meanOf(some, span), 0)).join(" / ")
      );
    }
  }
}
