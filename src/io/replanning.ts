import * as v from "valibot";
import {lowest} from "../solver/lists.js";
import {listChanges, type Change} from "../solver/mend/changes.js";
import {mendingFaults, usualChangePrice} from "../solver/mend/mending.js";
import type {Lock} from "../solver/mend/named-visits.js";
import type {Replanning} from "../solver/mend/prepare.js";
import {listRetimed, patientsToPhone} from "../solver/mend/retimed.js";
import type {Week} from "../solver/model/week.js";
import type {Settings} from "../solver/settings.js";
import {parseEntries} from "./check-plan.js";
import {InputError} from "./input-error.js";
import {planFile, type PlanFile, type Recorded} from "./plan-file.js";
import {nextHistory, parseHistory, type Edition} from "./plan-history.js";
import {list, name, object, parseWith} from "./schema.js";

export interface ReplanOptions {
  /** Mends `start` for a week that has changed. What comes before this day, or day and time ("Thu 11:30"), stays exactly as it is. */
  readonly replanFrom?: string;
  /** What the search pays for each visit that changes its nurse, its day or its appointment. It is no part of f. */
  readonly changePrice?: number;
  /** Visits of `start` that must keep their nurse and day. */
  readonly locks?: readonly Lock[];
}

const PRICE = "must be a number from 0 to 1000000";
const OPTIONS = v.partial(
  object({
    replanFrom: name,
    changePrice: v.pipe(v.number(PRICE), v.minValue(0, PRICE), v.maxValue(1e6, PRICE)),
    locks: list(object({service: name, day: name}))
  })
);

/** A saved plan, which need not fit any week. Of a front, the plan that states the lowest f. */
export function savedEdition(week: Week, data: unknown): Edition {
  const {tours} = lowest(parseEntries(week, data), ({objectives}) => objectives?.f ?? Infinity);
  return {tours, history: parseHistory(data)};
}

/** What the options ask to have mended, if anything. */
export function parseReplanning(
  week: Week,
  options: ReplanOptions & {start?: unknown},
  settings: Settings
): (Replanning & Edition) | undefined {
  const {replanFrom, changePrice, locks} = parseWith(OPTIONS, options, "The settings");
  if (replanFrom === undefined) {
    if (changePrice === undefined && !locks?.length) return undefined;
    throw new InputError(["A change price or a lock needs a day to replan from. Give --replan-from (replanFrom)."]);
  }
  if (options.start === undefined) {
    throw new InputError(["There is no plan to mend. Name it with --from, or in a program give it as start."]);
  }
  InputError.throwIfAny(mendingFaults(settings));
  return {
    ...savedEdition(week, options.start),
    replanFrom,
    changePrice: changePrice ?? usualChangePrice(week),
    locks: locks ?? []
  };
}

export function mendedFile(
  week: Week,
  result: Recorded,
  {tours, history, ...asked}: Replanning & Edition
): PlanFile & {changes: Change[]} {
  const {run, ...file} = planFile(week, result);
  // Appointments steer the search, so a replay needs them.
  const start = tours.map(({nurse, day, services, starts, ...rest}) => ({
    nurse,
    day,
    services: [...services],
    ...(week.version >= 3 && {...rest, ...(starts && {starts: [...starts]})})
  }));
  const changes = listChanges(week, tours, file.tours);
  const retimed = week.timed ? listRetimed(tours, file.tours) : undefined;
  return {
    ...file,
    changes,
    ...(retimed && {retimed, phone: patientsToPhone(week, file.tours, changes, retimed)}),
    history: nextHistory(week.nurses, {tours, history}, file.tours),
    run: {...run, ...asked, start}
  };
}
