import {fixed, listOf, percent} from "../../components/format.js";
import {STUDY_BUDGETS} from "../../course/study.js";
import {LEEWAY} from "./claims.js";
import {linesOf, meanOf, type Study} from "./study-data.js";
import {TABLE_3_7} from "./tables.js";

const SHIFT = 480;

/** The numbers that the page's prose quotes. */
export function studyFacts({printed, ours}: Study): Record<string, string | number> {
  const [initial, ils] = [linesOf(printed("initial")), linesOf(printed("ils"))];
  const impossible = initial.filter(({u, w}) => u > SHIFT && w === 0);
  const wrongSums = [...initial, ...ils].filter(({cost, loyalty, f}) => Math.abs(cost + loyalty - f) > 0.5);
  const resized = ils.filter((line) =>
    initial.some(
      ({name, requests, patients}) => name === line.name && (requests !== line.requests || patients !== line.patients)
    )
  );
  const names = (lines: {name: string}[]): string => listOf([...new Set(lines.map(({name}) => name))]);
  const underNoise = (run: Parameters<typeof ours>[0]): string => fixed(meanOf(ours(run), "cost_under_noise"));
  return {
    thesisIterations: fixed(STUDY_BUDGETS.thesis, 0),
    tunedIterations: fixed(STUDY_BUDGETS.tuned, 0),
    factor: LEEWAY.factor,
    little: percent(LEEWAY.little / 100),
    printedLoyalty: fixed(meanOf(printed("ils"), "loyalty"), 0),
    ourLoyalty: fixed(meanOf(ours("ils"), "loyalty"), 0),
    printedBalance: fixed(meanOf(printed("ils"), "balance"), 0),
    ourBalance: fixed(meanOf(ours("ils"), "balance")),
    blindUnderNoise: underNoise("moils"),
    awareUnderNoise: underNoise("mosimils"),
    tunedBlindUnderNoise: underNoise("tuned-moils"),
    tunedAwareUnderNoise: underNoise("tuned-mosimils"),
    impossibleRows: impossible.length,
    highestImpossible: fixed(Math.max(...impossible.map(({u}) => u)), 0),
    statedCost: fixed(TABLE_3_7.ils.cost, 2),
    averagedCost: fixed(meanOf(printed("ils"), "cost"), 2),
    wrongSums: names(wrongSums),
    resized: names(resized)
  };
}
