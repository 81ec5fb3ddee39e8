import {fixed, percent} from "../components/format.js";
import {lowerBound, optimalityGap} from "../solver/exact/lower-bound.js";
import {beginTable, gapsAt, meanOf, overSeeds, speedOf, type Bench, type Measured} from "./harness.js";

export async function tunedQuality({cases, seeds}: Bench): Promise<void> {
  const times = [0.5, 2, 20];
  const row = beginTable("Tuned engine", [
    "Week",
    "Reference",
    ...times.map((time) => `At ${time} s`),
    "Iterations/s",
    "From optimal, at most"
  ]);
  const all: Measured[] = [];
  const cells = (measured: Measured[]): string[] => times.map((time) => gapsAt(measured, time));
  for (const {week, reference} of cases) {
    const reports = await overSeeds(seeds, week, {engine: "tuned"}, 20);
    const f = meanOf(reports, ({plans}) => plans[0].objectives.f);
    const gap = percent(optimalityGap(f, lowerBound(week).f), 1);
    all.push({week, reference, reports});
    row(week.name, reference, ...cells(all.slice(-1)), fixed(speedOf(reports), 0), gap);
  }
  row("All", "", ...cells(all), "", "");
}

export async function tourQuality({cases, seeds}: Bench): Promise<void> {
  const row = beginTable("One day, min-max tours", ["Week", "Best known", "At 5 s"]);
  const all: Measured[] = [];
  for (const {week, reference} of cases) {
    all.push({week, reference, reports: await overSeeds(seeds, week, {engine: "tuned"}, 5)});
    row(week.name, reference, gapsAt(all.slice(-1), 5));
  }
  row("All", "", gapsAt(all, 5));
}
