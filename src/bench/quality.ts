import {fixed, percent, percentChange, signed} from "../components/format.js";
import {lowerBound, optimalityGap} from "../solver/exact/lower-bound.js";
import {beginTable, bestAt, meanOf, overSeeds, speedOf, type Bench} from "./harness.js";

function meanGap(pairs: readonly (readonly [reference: number, score: number])[]): string {
  return `${signed(
    meanOf(pairs, ([reference, score]) => 100 * (score / reference - 1)),
    2
  )}%`;
}

export async function tunedQuality({cases, seeds}: Bench): Promise<void> {
  const times = [0.5, 2, 20];
  const row = beginTable("Tuned engine", [
    "Week",
    "Reference",
    ...times.map((time) => `f at ${time} s`),
    "Iterations/s",
    "From optimal, at most"
  ]);
  const scores: number[][] = [];
  for (const {week, reference} of cases) {
    const reports = await overSeeds(seeds, week, {engine: "tuned"}, 20);
    const means = times.map((time) => meanOf(reports, (report) => bestAt(report, time)));
    scores.push(means);
    const cells = means.map((f) => `${fixed(f)} (${percentChange(reference, f, 2)})`);
    row(
      week.name,
      reference,
      ...cells,
      fixed(speedOf(reports), 0),
      percent(optimalityGap(means[2], lowerBound(week).f), 1)
    );
  }
  row(
    "Mean gap",
    "",
    ...times.map((_, time) => meanGap(cases.map(({reference}, index) => [reference, scores[index][time]]))),
    "",
    ""
  );
}

export async function thesisQuality({cases, seeds}: Bench): Promise<void> {
  const row = beginTable("Thesis engine", [
    "Week",
    "Literal trial",
    "f at 5 s",
    "f at 20 s",
    "Iterations/s",
    "Tuned engine beats that after (slowest seed)"
  ]);
  for (const {week, thesisLiteral = NaN} of cases) {
    const reports = await overSeeds(seeds, week, {engine: "thesis"}, 20);
    const [early, late] = [5, 20].map((time) => meanOf(reports, (report) => bestAt(report, time)));
    const rivals = await overSeeds(seeds, week, {engine: "tuned"}, 1);
    const overtaking = Math.max(
      ...rivals.map(({history}) => history.find(({best}) => best < late)?.seconds ?? Infinity)
    );
    const after = overtaking === Infinity ? "over 1 s" : `${fixed(overtaking, 2)} s`;
    row(
      week.name,
      thesisLiteral,
      `${fixed(early)} (${percentChange(thesisLiteral, early)})`,
      fixed(late),
      fixed(speedOf(reports), 0),
      after
    );
  }
}

export async function tourQuality({cases, seeds}: Bench): Promise<void> {
  const row = beginTable("One day, min-max tours, 5 s", ["Week", "Best known", "Mean f", "Gap", "Worst seed"]);
  const pairs: [number, number][] = [];
  for (const {week, reference} of cases) {
    const scores = (await overSeeds(seeds, week, {engine: "tuned"}, 5)).map(({plans}) => plans[0].objectives.f);
    const f = meanOf(scores, (score) => score);
    pairs.push([reference, f]);
    row(
      week.name,
      reference,
      fixed(f, 2),
      percentChange(reference, f, 2),
      percentChange(reference, Math.max(...scores), 2)
    );
  }
  row("Mean gap", "", "", meanGap(pairs), "");
}
