import type {ColumnTable} from "arquero";
import {COLOR} from "../../components/charts/palette.js";
import type {StudyRunName} from "../../course/study.js";
import {READINGS} from "../../solver/settings.js";
import {comparisonFigure, type Comparison, type Source} from "./comparison.js";
import {changes, READING_COLOR, runUnder, underReading, type Study, type Tables} from "./study-data.js";

const SINGLE = {u: "u, min (lower is better)", loyalty: "Loyalty (lower is better)", f: "f (lower is better)"};
const POOL = {
  cost: "Mean cost, min (lower is better)",
  loyalty: "Mean loyalty (lower is better)",
  balance: "Mean balance, min² (lower is better)"
};
const DEVIATIONS = ["cost_sd", "loyalty_sd", "balance_sd"];

function changeAxes(keys: readonly string[]): Record<string, string> {
  return Object.fromEntries(keys.map((key) => [key, `Change in ${key}, % (lower is better)`]));
}

/** A table of the thesis, the same table under each reading, and the tuned engine's where that is given. */
function sourcesOf(
  {printed, ours}: Study,
  run: StudyRunName,
  tableOf: (runs: Tables) => ColumnTable,
  tuned?: StudyRunName
): Source[] {
  return [
    {label: "printed", color: COLOR.muted, data: tableOf(printed)},
    ...READINGS.map((reading) => ({
      label: reading,
      color: READING_COLOR[reading],
      data: tableOf(underReading(ours, reading)),
      run: runUnder(reading, run)
    })),
    ...(tuned ? [{label: "tuned", color: COLOR.blue, data: ours(tuned), run: tuned}] : [])
  ];
}

export function singleTablesFigure(study: Study): HTMLElement {
  const keys = Object.keys(SINGLE);
  return comparisonFigure("The tables of chapter 3", [
    {
      title: "Table 3.4: after ILS",
      charted: SINGLE,
      listed: ["w", "balance"],
      sources: sourcesOf(study, "ils", (runs) => runs("ils"), "tuned-ils")
    },
    {
      title: "Table 3.2: initial plans",
      charted: SINGLE,
      listed: ["w"],
      // The construction is the same under both readings.
      sources: sourcesOf(study, "ils", (runs) => runs("initial")).slice(0, 2)
    },
    {
      title: "Table 3.6: the change",
      charted: changeAxes(keys),
      sources: sourcesOf(study, "ils", (runs) => changes(runs("initial"), runs("ils"), keys))
    }
  ]);
}

export function poolTablesFigure(study: Study): HTMLElement {
  const keys = Object.keys(POOL);
  const pool = (title: string, run: "moils" | "mosimils"): Comparison => ({
    title,
    charted: POOL,
    listed: DEVIATIONS,
    sources: sourcesOf(study, run, (runs) => runs(run), `tuned-${run}`)
  });
  return comparisonFigure("The tables of chapters 4 and 5", [
    pool("Table 4.2: MoILS", "moils"),
    pool("Table 5.2: MoSimILS", "mosimils"),
    {
      title: "Table 5.4: the change",
      charted: changeAxes(keys),
      sources: sourcesOf(study, "mosimils", (runs) => changes(runs("moils"), runs("mosimils"), keys, "after"))
    }
  ]);
}
