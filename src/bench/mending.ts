import {median} from "simple-statistics";
import {fixed} from "../components/format.js";
import {builtInWeek} from "../io/catalogue.js";
import {InputError} from "../io/input-error.js";
import {tourEntries, type TourEntry} from "../io/plan-file.js";
import {openThread} from "../runner/node/threads.js";
import {listChanges} from "../solver/mend/changes.js";
import {DEFAULT_CHANGE_PRICE, MENDING_SECONDS} from "../solver/mend/mending.js";
import {prepareMending} from "../solver/mend/prepare.js";
import {brokenRules} from "../solver/model/rules.js";
import type {WeekFile} from "../solver/model/week-file.js";
import {indexWeek} from "../solver/model/index-week.js";
import {Random} from "../solver/random.js";
import {DEFAULT_SECONDS, withDefaults} from "../solver/settings.js";
import {beginTable, coldRun, meanOf, type Bench} from "./harness.js";

const WEEKS = ["ferrara", "ferrara-loose", "ferrara-rules"];
const ABSENCES_PER_SEED = 2;

interface Outcome {
  /** Visits moved, for each of hers. */
  readonly ratio: number;
  /** With her visits merely put in, and after the search. */
  readonly inserted: number;
  readonly mended: number;
}

/** Undefined if the week cannot be planned without that tour's nurse. */
async function loseTour(file: WeekFile, tours: TourEntry[], lost: TourEntry): Promise<Outcome | undefined> {
  const nurses = file.nurses.map((nurse) =>
    nurse.id === lost.nurse ? {...nurse, days: nurse.days.filter((day) => day !== lost.day)} : nurse
  );
  const week = indexWeek({...file, nurses});
  const thread = openThread();
  try {
    const mending = prepareMending(week, {tours, replanFrom: lost.day, changePrice: DEFAULT_CHANGE_PRICE, locks: []});
    const job = {week, settings: withDefaults({}, week), budget: {seconds: MENDING_SECONDS}, mending};
    const {initial, plans} = await thread.call((remote) => remote.solve(job));
    const [broken] = brokenRules(week, plans[0].plan);
    if (broken) throw new Error(`${week.name}: ${broken.message}`);
    const ratio = listChanges(week, tours, tourEntries(week, plans[0].plan)).length / lost.services.length;
    return {ratio, inserted: initial.objectives.f, mended: plans[0].objectives.f};
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  } finally {
    thread.close();
  }
}

export async function mendingQuality({seeds}: Bench): Promise<void> {
  const row = beginTable(`One nurse's lost day on synthetic weeks, mended from that day in ${MENDING_SECONDS} s`, [
    ...["Week", "Absences", "Impossible", "Moves per lost visit, median", "Most"],
    ...["f before", "Mean f, only inserted", "Mean f, mended"]
  ]);
  for (const name of WEEKS) {
    const file = builtInWeek(name)!;
    const week = indexWeek(file);
    const [{plan, objectives}] = (await coldRun(week, {}, DEFAULT_SECONDS)).plans;
    const tours = tourEntries(week, plan);
    const losses = new Random("1", "absences").shuffle([...tours]).slice(0, ABSENCES_PER_SEED * seeds);
    const outcomes: Outcome[] = [];
    for (const lost of losses) {
      const outcome = await loseTour(file, tours, lost);
      if (outcome) outcomes.push(outcome);
    }
    const ratios = outcomes.map(({ratio}) => ratio);
    row(
      ...[
        name,
        losses.length,
        losses.length - outcomes.length,
        fixed(median(ratios), 2),
        fixed(Math.max(...ratios), 2)
      ],
      ...[objectives.f, meanOf(outcomes, (o) => o.inserted), meanOf(outcomes, (o) => o.mended)].map((f) => fixed(f))
    );
  }
}
