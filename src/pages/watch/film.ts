import {fixed, listOf, movement, plural} from "../../components/format.js";
import {range} from "../../solver/lists.js";
import {scorePlan, TOLERANCE} from "../../solver/model/objectives.js";
import {nurseOf, nursesByPatient, type Plan} from "../../solver/model/plan.js";
import type {Week} from "../../solver/model/week.js";
import type {ScoredPlan} from "../../solver/search/archive.js";
import {BestPlan} from "../../solver/search/best-plan.js";
import {iteratedLocalSearch} from "../../solver/search/ils.js";
import {withDefaults} from "../../solver/settings.js";
import {Random, seededRandom} from "../../solver/random.js";
import {Draft} from "../../solver/draft/draft.js";
import {ThesisEngine} from "../../solver/thesis/engine.js";
import {localSearch} from "../../solver/thesis/local-search.js";

/** One still of a film of the search. */
export interface Frame {
  readonly stage: string;
  readonly caption: string;
  readonly plan: Plan;
  /** The patients who are out of the plan. While `plan` still holds them, their tours have gaps. */
  readonly lifted: readonly number[];
}

/** The patients who have a visit in another tour than before. */
export function movedPatients(week: Week, before: Plan, after: Plan): number[] {
  const moved = after.flatMap((tour, slot) => tour.filter((service) => !before[slot].includes(service)));
  return [...new Set(moved.map((service) => week.services[service].patient))].sort((a, b) => a - b);
}

function without(week: Week, plan: Plan, patients: readonly number[]): Plan {
  return plan.map((tour) => tour.filter((service) => !patients.includes(week.services[service].patient)));
}

function lettersOf(week: Week, patients: readonly number[]): string {
  return listOf(patients.map((patient) => week.patients[patient].id));
}

/** A real run of the thesis's engine, as one film for each iteration. */
export function* filmsOfRun(week: Week, seed: string): Generator<Frame[], never> {
  const settings = withDefaults({engine: "thesis", seed});
  // `Run` would put the loop together too, but it brings every other engine into the page's first load.
  const archive = new BestPlan(week, settings.weights);
  const engine = new ThesisEngine({
    week,
    settings,
    archive,
    random: new Random(seed, "search 0"),
    judge: (plan) => plan
  });
  const keep = (found: readonly ScoredPlan[]): void => found.forEach((candidate) => archive.offer(candidate));
  const steps = iteratedLocalSearch({engine, keep, accept: () => true});
  while (steps.next().value !== "settle");
  for (;;) {
    const start = engine.plan();
    const record = archive.plans[0].objectives.f;
    steps.next();
    const [shaken, removed] = [engine.plan(), engine.removedPatients()];
    while (steps.next().value !== "accept");
    const end = engine.plan();

    // The local search draws no random numbers, so running it again gives the swings that led to its result.
    const swings = localSearch({draft: new Draft(week, shaken), week, random: seededRandom()}).map(({plan}) => plan);
    const chosen = swings.findIndex((plan) => JSON.stringify(plan) === JSON.stringify(end));
    yield [
      ...perturbation(week, start, shaken, removed),
      ...repair(week, [shaken, ...swings.slice(0, chosen + 1)]),
      {stage: "judge", caption: verdict(week, start, end, record), plan: end, lifted: []}
    ];
  }
}

function perturbation(week: Week, start: Plan, shaken: Plan, removed: readonly number[]): Frame[] {
  const splits = nursesByPatient(week, start).flatMap((nurses, patient) => (nurses.size > 1 ? [patient] : []));
  const flaw = splits.length > 0 ? ` Yet it splits ${lettersOf(week, splits)} between nurses.` : "";
  const out = {stage: "lift out", lifted: removed};
  const returns = removed.map((patient, index): Frame => {
    // Patients return one by one and move nobody else, so each step is the shaken plan less those still to come.
    const lifted = removed.slice(index + 1);
    const nurses = shaken.flatMap((tour, slot) =>
      tour.some((service) => week.services[service].patient === patient) ? [week.nurses[nurseOf(week, slot)].id] : []
    );
    const where = `${nurses.length > 1 ? "each visit " : ""}where it adds fewest minutes`;
    const caption = `${week.patients[patient].id} drops back, ${where}: with ${listOf([...new Set(nurses)])}.`;
    return {stage: "drop back", caption, plan: without(week, shaken, lifted), lifted};
  });
  return [
    {stage: "", caption: `The search has settled on this plan.${flaw}`, plan: start, lifted: []},
    {
      ...out,
      caption: `So shake it. ${lettersOf(week, removed)} are drawn by lot, and all their visits lift out.`,
      plan: start
    },
    {
      ...out,
      caption: "The tours close up. While visits are missing, the score means little.",
      plan: without(week, start, removed)
    },
    ...returns
  ];
}

/** Swings for the workload and for loyalty take turns. Those that move nobody are left out. */
function repair(week: Week, plans: readonly Plan[]): Frame[] {
  return range(plans.length - 1).flatMap((swing) => {
    const [before, plan] = [plans[swing], plans[swing + 1]];
    const moved = movedPatients(week, before, plan);
    if (moved.length === 0) return [];
    const [a, b] = [scorePlan(week, before), scorePlan(week, plan)];
    const aim = swing % 2 === 0 ? "evens out the work" : "reunites patients";
    const effect = `the largest workload ${movement(a.u, b.u)}, and loyalty ${movement(a.loyalty, b.loyalty, 0)}`;
    const caption = `The local search ${aim}, by moving ${moved.length > 4 ? plural(moved.length, "patient") : lettersOf(week, moved)}: ${effect}.`;
    return [{stage: "local search", caption, plan, lifted: []}];
  });
}

function verdict(week: Week, start: Plan, end: Plan, record: number): string {
  const [before, after] = [start, end].map((plan) => scorePlan(week, plan).f);
  const outcome =
    after < record - TOLERANCE
      ? "That is the best plan so far."
      : `The search goes on from here all the same, and remembers its best, ${fixed(record)}.`;
  return `Over the whole iteration, the score f ${movement(before, after)}. ${outcome}`;
}
