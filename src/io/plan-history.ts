import * as v from "valibot";
import {visitsOf, type NamedTour, type NamedVisit, type Placement} from "../solver/mend/named-visits.js";
import {anyNumber, list, name, object, optional, parseWith} from "./schema.js";

interface NamedBreak extends Placement {
  readonly shiftStart: number;
  readonly start: number;
}

function breaksOf(tours: readonly NamedTour[]): NamedBreak[] {
  return tours.flatMap(({nurse, day, shift, breakAt}) =>
    shift && breakAt !== undefined ? {nurse, day, shiftStart: shift[0], start: breakAt} : []
  );
}

/** What the earlier editions of a mended plan told the nurses, so that their calendars can take it back. */
export interface PlanHistory {
  /** How many mends lie behind the plan. */
  readonly edition: number;
  /** Visits that a nurse had in some earlier edition, and has no longer. */
  readonly withdrawn: readonly (NamedVisit & {readonly start?: number})[];
  /** Nurses who had no visit in some earlier edition. */
  readonly idle: readonly string[];
  /** Likewise the breaks that are gone. */
  readonly breaks?: readonly NamedBreak[];
}

/** A plan as it was issued. */
export interface Edition {
  readonly tours: readonly NamedTour[];
  readonly history?: PlanHistory;
}

const WHOLE = "must be a whole number from 0 to 1000000";
const HISTORY = object({
  edition: v.pipe(v.number(WHOLE), v.integer(WHOLE), v.minValue(0, WHOLE), v.maxValue(1e6, WHOLE)),
  withdrawn: list(object({service: name, nurse: name, day: name, start: optional(anyNumber)})),
  idle: list(name),
  breaks: optional(list(object({nurse: name, day: name, shiftStart: anyNumber, start: anyNumber})))
});

export function parseHistory(plan: unknown): PlanHistory | undefined {
  return parseWith(object({history: optional(HISTORY)}), plan, "The plan").history;
}

/** The history of the plan with these tours, which follows `before`. */
export function nextHistory(
  nurses: readonly {id: string}[],
  before: Edition,
  tours: readonly NamedTour[]
): PlanHistory {
  const {edition = 0, withdrawn = [], idle = []} = before.history ?? {};
  const key = ({service, nurse, day}: NamedVisit): string => JSON.stringify([service, nurse, day]);
  const kept = new Set(visitsOf(tours).map(key));
  const issued = before.tours.flatMap(({nurse, day, services, starts}) =>
    services.map((service, at) => ({service, nurse, day, ...(starts?.[at] !== undefined && {start: starts[at]})}))
  );
  const busy = new Set(issued.map(({nurse}) => nurse));
  const standing = breaksOf(tours);
  const breaks = [...(before.history?.breaks ?? []), ...breaksOf(before.tours)].filter(
    (old) =>
      !standing.some(
        ({nurse, day, shiftStart}) => nurse === old.nurse && day === old.day && shiftStart === old.shiftStart
      )
  );
  return {
    ...(breaks.length > 0 && {breaks}),
    edition: edition + 1,
    withdrawn: [...withdrawn, ...issued].filter((visit) => !kept.has(key(visit))),
    idle: nurses.map(({id}) => id).filter((id) => idle.includes(id) || !busy.has(id))
  };
}
