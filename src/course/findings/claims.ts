import {estimate, pairedTest, verdictOn, type Estimate, type Verdict} from "../../analysis/statistics.js";
import {signed} from "../../components/format.js";
import type {ReadingName} from "../../solver/settings.js";
import {changes, linesOf, TABLE_3_7, underReading, type RunName, type Study, type Tables} from "./study-data.js";

export interface Finding {
  /** Undefined if the claim cannot be tested. */
  readonly verdict?: Verdict;
  readonly evidence: string;
}

interface Claim {
  readonly text: string;
  readonly printed: string;
  readonly judge: (runs: Tables) => Finding;
}

/** A claimed size holds if ours is within this factor of it. A claim of little change holds within these percent. */
export const LEEWAY = {factor: 1.5, little: 10};

type Step = readonly [from: RunName, to: RunName, column: string, base?: "after"];
type Kind = "size" | "little" | "direction";

function changeOf(tables: Tables, [from, to, column, base]: Step): Estimate {
  return estimate(
    linesOf(changes(tables(from), tables(to), [column], base))
      .map((line) => line[column])
      .filter(Number.isFinite)
  );
}

/** A direction is judged on the values themselves: as percentages, a few weeks with a small base would swamp the rest. */
function directionOf(tables: Tables, [from, to, column]: Step, sign: number): Finding {
  const pairs = tables(from).join(tables(to), "name");
  const [before, after] = [1, 2].map((side) => pairs.array(`${column}_${side}`) as number[]);
  const test = pairedTest(before, after);
  const [word, weeks] = sign < 0 ? ["lower", test.lower] : ["higher", test.higher];
  return {
    verdict: verdictOn(test, sign < 0 ? [-Infinity, -Number.MIN_VALUE] : [Number.MIN_VALUE, Infinity]),
    evidence: `${withInterval(test, "")}, ${word} in ${weeks} of ${test.count}`
  };
}

function withInterval({mean, low, high}: Estimate, unit: string): string {
  return `${signed(mean)}${unit} (${signed(low)} to ${signed(high)})`;
}

/** A claim about the change from one run to another, which the thesis prints as so many percent. */
function changeClaim(text: string, step: Step, kind: Kind, printed: number): Claim {
  const [near, far] = [printed / LEEWAY.factor, printed * LEEWAY.factor];
  const judge = (runs: Tables): Finding => {
    if (kind === "direction") return directionOf(runs, step, printed);
    const here = changeOf(runs, step);
    const range: [number, number] =
      kind === "size" ? [Math.min(near, far), Math.max(near, far)] : [-LEEWAY.little, LEEWAY.little];
    return {verdict: verdictOn(here, range), evidence: withInterval(here, "%")};
  };
  return {text, printed: `${signed(printed)}%`, judge};
}

function overtime(runs: Tables): Finding {
  const [before, after] = (["initial", "ils"] as const).map((run) => linesOf(runs(run)).filter(({w}) => w > 0).length);
  // With no overtime to remove, there is nothing to see.
  const verdict = after > 0 ? "differs" : before > 0 ? "holds" : undefined;
  return {verdict, evidence: `${before} weeks have some before, ${after} after`};
}

export function claimsOf(printed: Tables): Claim[] {
  const change = (text: string, step: Step, kind: Kind): Claim =>
    changeClaim(text, step, kind, changeOf(printed, step).mean);
  const againstAlns = (text: string, column: keyof typeof TABLE_3_7.ils, kind: Kind): Claim =>
    changeClaim(text, ["alns-ils", "ils", column], kind, 100 * (TABLE_3_7.ils[column] / TABLE_3_7.alns[column] - 1));
  return [
    change("ILS cuts u by about 15%", ["initial", "ils", "u"], "size"),
    change("ILS cuts loyalty by about 40%", ["initial", "ils", "loyalty"], "size"),
    change("ILS cuts f by about a quarter", ["initial", "ils", "f"], "size"),
    {text: "ILS removes all overtime", printed: overtime(printed).evidence, judge: overtime},
    {
      text: "ILS has a lower f than random restart",
      printed: "Argued, not measured",
      judge: (runs) => directionOf(runs, ["restart", "ils", "f"], -1)
    },
    againstAlns("ILS's f is much the same as ALNS's (against our ALNS)", "f", "little"),
    againstAlns("…with a lower cost", "cost", "direction"),
    againstAlns("…and a worse loyalty", "loyalty", "direction"),
    change("MoILS's pool is better balanced than ILS's plan", ["ils", "moils", "balance"], "direction"),
    change("…at little change in cost", ["ils", "moils", "cost"], "little"),
    change("…and little change in loyalty", ["ils", "moils", "loyalty"], "little"),
    change("Noise adds about 12% to cost", ["moils", "mosimils", "cost", "after"], "size"),
    change("Noise worsens balance", ["moils", "mosimils", "balance", "after"], "direction"),
    change("Noise leaves loyalty much the same", ["moils", "mosimils", "loyalty", "after"], "little")
  ];
}

export type JudgedClaim = Pick<Claim, "text" | "printed"> & Record<ReadingName, Finding>;

/** Each claim, with what the study finds under each reading. */
export function judgedClaims({printed, ours}: Study): JudgedClaim[] {
  return claimsOf(printed).map(({judge, ...claim}) => ({
    ...claim,
    ours: judge(ours),
    literal: judge(underReading(ours, "literal"))
  }));
}
