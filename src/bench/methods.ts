import {dominatedShare, frameOf} from "../analysis/fronts.js";
import {auditPlan} from "../analysis/risk-audit.js";
import {fixed, percent, percentChange} from "../components/format.js";
import type {Report} from "../runner/live-run.js";
import {frontOf} from "../runner/trail.js";
import {THESIS_WEIGHTS} from "../solver/model/objectives.js";
import {bestOf} from "../solver/search/best-plan.js";
import {beginTable, meanOf, overSeeds, type Bench} from "./harness.js";
import {wholeFronts} from "./whole-fronts.js";

export async function frontQuality(bench: Bench): Promise<void> {
  const {cases, seeds} = bench;
  const row = beginTable("MoILS, 5 s: tuned / thesis", [
    "Week",
    "Thesis front dominated",
    "Tuned best f",
    "Lowest cost",
    "Lowest loyalty",
    "Plans"
  ]);
  for (const {week, reference} of cases) {
    const tuned = await overSeeds(seeds, week, {method: "moils", engine: "tuned"}, 5);
    const thesis = await overSeeds(seeds, week, {method: "moils", engine: "thesis"}, 5);
    const both = (value: (report: Report) => number, digits = 1): string =>
      [tuned, thesis].map((reports) => fixed(meanOf(reports, value), digits)).join(" / ");
    const f = meanOf(tuned, ({plans}) => bestOf(week, THESIS_WEIGHTS, plans).objectives.f);
    row(
      week.name,
      percent(
        meanOf(tuned, (report, seed) => dominatedShare(frontOf(report), frontOf(thesis[seed]))),
        1
      ),
      `${fixed(f)} (${percentChange(reference, f)})`,
      both((report) => frameOf([frontOf(report)]).best.cost),
      both((report) => frameOf([frontOf(report)]).best.loyalty),
      both(({plans}) => plans.length, 0)
    );
  }
  wholeFronts(bench);
}

/** On the first tight week of the folder. Every plan is audited on 10,000 scenarios that no search has seen. */
export async function noiseQuality({cases, seeds}: Bench): Promise<void> {
  const {week} = cases.find((entry) => entry.week.name.includes("tight")) ?? cases[0];
  const row = beginTable(`Expected f on ${week.name}, tuned engine, 10 s`, ["Method", "Spread 5", "Spread 10"]);
  const expectedF = ({plans}: Report, spread: number): number => {
    const {cost, loyalty} = auditPlan(week, bestOf(week, THESIS_WEIGHTS, plans).plan, {spread});
    return cost.mean + loyalty;
  };
  for (const method of ["simils", "mosimils"] as const) {
    const cells: string[] = [];
    for (const spread of [5, 10]) {
      cells.push(
        fixed(
          meanOf(await overSeeds(seeds, week, {method, engine: "tuned", spread}, 10), (report) =>
            expectedF(report, spread)
          )
        )
      );
    }
    row(method, ...cells);
  }
}
