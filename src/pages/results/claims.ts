import {estimate, pairedTest, type Estimate, type PairedTest} from "../../analysis/statistics.js";
import {figure, html, table} from "../../components/dom.js";
import {fixed, signed} from "../../components/format.js";
import {changes, linesOf, type RunName, type Study, type Tables} from "./study-data.js";
import {TABLE_3_7} from "./tables.js";

interface Claim {
  readonly text: string;
  readonly printed: string;
  readonly here: string;
  /** Undefined if it cannot be tested. */
  readonly holds?: boolean;
}

/** A claimed size holds if ours is within this factor of it. A claim of little change holds within these percent. */
export const LEEWAY = {factor: 1.5, little: 10};

type Step = readonly [from: RunName, to: RunName, column: string, base?: "after"];

function changeOf(tables: Tables, [from, to, column, base]: Step): Estimate {
  return estimate(
    linesOf(changes(tables(from), tables(to), [column], base))
      .map((line) => line[column])
      .filter(Number.isFinite)
  );
}

/** On the values themselves: as percentages, a few weeks with a small base would swamp the rest. */
function differenceOf(tables: Tables, [from, to, column]: Step): PairedTest {
  const [before, after] = [from, to].map((run) => linesOf(tables(run)).map((line) => line[column]));
  return pairedTest(before, after);
}

export function claimsOf({printed, ours}: Study): Claim[] {
  const change = (text: string, step: Step, kind: "size" | "little" | "direction"): Claim => {
    const [theirs, here] = [printed, ours].map((tables) => changeOf(tables, step));
    const ratio = here.mean / theirs.mean;
    const {low, high} = differenceOf(ours, step);
    const holds = {
      size: ratio >= 1 / LEEWAY.factor && ratio <= LEEWAY.factor,
      little: Math.abs(here.mean) <= LEEWAY.little,
      direction: low * theirs.mean > 0 && high * theirs.mean > 0
    }[kind];
    return {
      text,
      holds,
      printed: `${signed(theirs.mean)}%`,
      here: `${signed(here.mean)}% (${signed(here.low)} to ${signed(here.high)})`
    };
  };
  const overtime = (tables: Tables): number[] =>
    (["initial", "ils"] as const).map((run) => linesOf(tables(run)).filter(({w}) => w > 0).length);
  const weeksWith = ([before, after]: number[]): string => `${before} weeks have some before, ${after} after`;
  const restart = differenceOf(ours, ["restart", "ils", "f"]);

  return [
    change("ILS cuts u by about 15%", ["initial", "ils", "u"], "size"),
    change("ILS cuts loyalty by about 40%", ["initial", "ils", "loyalty"], "size"),
    change("ILS cuts f by about a quarter", ["initial", "ils", "f"], "size"),
    {
      text: "ILS removes all overtime",
      printed: weeksWith(overtime(printed)),
      here: weeksWith(overtime(ours)),
      // With no overtime to remove, there is nothing to see.
      holds: overtime(ours).some((weeks) => weeks > 0) ? overtime(ours)[1] === 0 : undefined
    },
    {
      text: "ILS beats random restart",
      printed: "Argued, not measured",
      here: `f is lower in ${restart.lower} of ${restart.count} weeks`,
      holds: restart.high < 0
    },
    {
      text: "ILS is about as good as ALNS",
      printed: `f ${fixed(TABLE_3_7.ils.f)} against ${fixed(TABLE_3_7.alns.f)}`,
      here: "We have neither that code nor its data"
    },
    change("MoILS's pool is better balanced than ILS's plan", ["ils", "moils", "balance"], "direction"),
    change("…at little change in cost", ["ils", "moils", "cost"], "little"),
    change("…and little change in loyalty", ["ils", "moils", "loyalty"], "little"),
    change("Noise adds about 12% to cost", ["moils", "mosimils", "cost", "after"], "size"),
    change("Noise worsens balance", ["moils", "mosimils", "balance", "after"], "direction"),
    change("Noise leaves loyalty much the same", ["moils", "mosimils", "loyalty", "after"], "little")
  ];
}

export function claimsFigure(study: Study): HTMLElement {
  const verdict = (holds?: boolean): HTMLElement =>
    holds === undefined
      ? html`<span class="verdict">cannot be tested</span>`
      : html`<span class=${`verdict ${holds ? "holds" : "differs"}`}>${holds ? "holds here" : "differs"}</span>`;
  const rows = claimsOf(study).map(({text, printed, here, holds}) => [text, verdict(holds), printed, here]);
  const element = figure(
    "The thesis's claims, one by one",
    table("Claims and verdicts", ["Claim", "Verdict", "Printed", "On our synthetic weeks (95% interval)"], rows)
  );
  element.classList.add("wordy");
  return element;
}
