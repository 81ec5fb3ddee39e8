import {fixed} from "../components/format.js";
import {builtInWeek} from "../io/catalogue.js";
import type {Report} from "../runner/live-run.js";
import {indexWeek} from "../solver/model/index-week.js";
import {beginTable, meanOf, overSeeds, speedOf, type Bench} from "./harness.js";

const SECONDS = 5;
/** None of these was used to tune ALNS. */
const BUILT_IN = ["ferrara", "ferrara-loose", "medium"];

const scoreOf = ({plans}: Report): number => plans[0].objectives.f;

/** The two engines that are written to be read, on the weeks of the folder or else on the built-in ones. */
export async function engineQuality({cases, seeds}: Bench): Promise<void> {
  const builtIn = BUILT_IN.map((name) => ({week: indexWeek(builtInWeek(name)!), thesisLiteral: undefined}));
  const row = beginTable(`The thesis's engine and ALNS, ${SECONDS} s: mean f (worst run)`, [
    "Week",
    "Literal trial",
    "Thesis",
    "ALNS",
    "Iterations/s, thesis and ALNS",
    "Tuned beats both means after"
  ]);
  for (const {week, thesisLiteral = "–"} of cases.length > 0 ? cases : builtIn) {
    const sides = [
      await overSeeds(seeds, week, {engine: "thesis"}, SECONDS),
      await overSeeds(seeds, week, {engine: "alns"}, SECONDS)
    ];
    const toBeat = Math.min(...sides.map((reports) => meanOf(reports, scoreOf)));
    const tuned = await overSeeds(seeds, week, {engine: "tuned"}, 1);
    const slowest = Math.max(...tuned.map(({history}) => history.find(({best}) => best < toBeat)?.seconds ?? Infinity));
    row(
      week.name,
      thesisLiteral,
      ...sides.map((reports) => `${fixed(meanOf(reports, scoreOf))} (${fixed(Math.max(...reports.map(scoreOf)))})`),
      sides.map((reports) => fixed(speedOf(reports), 0)).join(" and "),
      slowest === Infinity ? "over 1 s" : `${fixed(slowest, 2)} s`
    );
  }
}
