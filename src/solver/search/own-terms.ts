import {range} from "../lists.js";
import {workloadOf, type Figures} from "../model/figures.js";
import type {Objectives} from "../model/objectives.js";
import type {Plan} from "../model/plan.js";
import {tourRowsOf, visitRowsOf, type TourRow, type VisitRow} from "../model/rows.js";
import {TERMS, withOwnTerms, type WeekWithTerms} from "../model/terms/index.js";
import type {Term} from "../model/terms/term.js";
import {planTimetable, type Timetable} from "../model/timetable.js";
import type {Week} from "../model/week.js";

/** A plan, as a term of your own sees it. Each list is made only if it is asked for, and `workloads` is by far the quickest. */
export interface PlanView {
  /** Minutes per day on duty, of each nurse who is ever on duty. */
  readonly workloads: number[];
  /** As `tourRows` gives them. */
  readonly tours: TourRow[];
  /** As `visitRows` gives them. */
  readonly visits: VisitRow[];
}

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- The parameters are the reader's own.
export type OwnTerm = (plan: PlanView & Record<string, any>) => number;

export interface OwnTerms {
  /** Objectives of your own, by name. Each joins `objectives`, and `weights` may name it. Lower is better. */
  readonly terms?: Readonly<Record<string, OwnTerm>>;
  readonly parameters?: Readonly<Record<string, unknown>>;
}

/** All of the figures that a reader's term is computed from. */
type Basis = Pick<Figures, "week" | "plan" | "nurseMinutes"> & {
  /** In a scenario, the times as they turned out there. */
  playedTimes?(): Timetable;
};

/** Names that a result or one of its rows uses already. */
const TAKEN = [
  ...TERMS.map(({name}) => name),
  "cost",
  "f",
  "rms",
  "risk",
  "plan",
  "result",
  "iterations",
  "spread",
  "scenarios"
];

export function termFaults({terms}: OwnTerms): string[] {
  if (terms === undefined) return [];
  if (typeof terms !== "object" || terms === null || Array.isArray(terms)) {
    return ["terms must give functions by name, such as {unfairness: ({workloads}) => …}."];
  }
  return Object.entries(terms).flatMap(([name, term]) => {
    if (TAKEN.includes(name) || name in {}) return [`The name "${name}" is taken. Give your term another.`];
    return typeof term === "function" ? [] : [`terms.${name} must be a function. Its weight goes in weights.`];
  });
}

function viewOf(basis: Basis, parameters: object): PlanView {
  const {week} = basis;
  let timetable: Timetable | undefined;
  let workloads: number[] | undefined;
  let tours: TourRow[] | undefined;
  let visits: VisitRow[] | undefined;
  const timed = (): Timetable => (timetable ??= basis.playedTimes?.() ?? planTimetable(week, basis.plan()));
  return Object.defineProperties({...parameters} as PlanView, {
    workloads: {
      enumerable: true,
      get: () =>
        (workloads ??= range(week.nurses.length)
          .filter((nurse) => week.nurses[nurse].dayCount > 0)
          .map((nurse) => workloadOf(basis, nurse)))
    },
    tours: {enumerable: true, get: () => (tours ??= tourRowsOf(week, timed()))},
    visits: {enumerable: true, get: () => (visits ??= visitRowsOf(week, timed()))}
  });
}

/** The week, judged by the reader's terms too, if she has any. */
export function judgedByOwnTerms(week: Week, {terms = {}, parameters = {}}: OwnTerms): Week {
  const own = Object.entries(terms).map(([name, term]): Term => {
    const measure = (basis: Basis): number => {
      const value = term(viewOf(basis, parameters));
      if (Number.isFinite(value)) return value;
      throw new Error(`Your term ${name} must return a finite number, but returned ${String(value)}.`);
    };
    return {name, label: name, unit: "", meaning: "A term of your own.", measure};
  });
  return own.length > 0 ? withOwnTerms(week, own) : week;
}

/** For an engine that has worked out the built-in terms in its own way. */
export function plusOwnTerms(
  week: WeekWithTerms,
  objectives: Objectives,
  plan: Plan,
  minutesBySlot: ArrayLike<number>
): Objectives {
  if (!week.ownTerms) return objectives;
  const nurseMinutes = new Float64Array(week.nurses.length);
  week.shifts.forEach(({nurse}, slot) => (nurseMinutes[nurse] += minutesBySlot[slot]));
  const basis: Basis = {week, nurseMinutes, plan: () => plan};
  const all: Record<string, number> = {...objectives};
  for (const {name, measure} of week.ownTerms) all[name] = measure(basis as Figures);
  return all as Objectives;
}
