import {range} from "../../solver/lists.js";
import {placesOf, type WeekFile} from "../../solver/model/week-file.js";
import {withLowestVersion} from "../../solver/model/week-version.js";
import {visitCount} from "../../solver/model/week.js";
import {Random} from "../../solver/random.js";
import {InputError} from "../input-error.js";
import {LIMITS} from "../limits.js";
import {generateAgency, USUAL_AGENCY} from "./agency.js";
import {drawServices} from "./demand.js";
import {DAYS, DAYS_OFF, FULL_SIZE, TOWN} from "./ferrara.js";
import {drawHome, drawRoadTimes} from "./places.js";
import {ruleShares, USUAL_RULES, type RuleOptions} from "./rule-options.js";
import {addRules} from "./rules.js";

export interface GenerateOptions extends RuleOptions {
  readonly seed?: string;
  readonly name?: string;
  /** Times the thesis's nurses, patients and visits, for those of the three that are not given. */
  readonly scale?: number;
  readonly nurses?: number;
  readonly patients?: number;
  readonly visits?: number;
  readonly shiftMinutes?: number;
  /** The share of the services that are tied to their days: 0.75 unless given. */
  readonly pinned?: number;
  /** An agency instead: several calls a day, shifts, breaks and weekly hours. It takes only the seed, name and sizes. */
  readonly agency?: boolean;
}

function sizeOf({scale = 1, ...given}: GenerateOptions): {nurses: number; patients: number; visits: number} {
  if (!(scale > 0)) throw new InputError([`The scale is ${scale}. Give a number above 0, such as 0.5 or 10.`]);
  const nurses = given.nurses ?? Math.max(1, Math.round(FULL_SIZE.nurses * scale));
  const patients = given.patients ?? Math.max(1, Math.round(FULL_SIZE.patients * scale));
  const visits = given.visits ?? Math.round((FULL_SIZE.visits * patients) / FULL_SIZE.patients);
  const check = (what: string, count: number, least: number, most: number): string[] =>
    Number.isInteger(count) && count >= least && count <= most
      ? []
      : [`Cannot generate ${count} ${what}. Ask for a whole number from ${least} to ${most}.`];
  InputError.throwIfAny([
    ...check("nurses", nurses, 1, LIMITS.nurses),
    ...check("patients", patients, 1, LIMITS.patients),
    ...check("visits", visits, patients, Math.max(patients, LIMITS.visits))
  ]);
  return {nurses, patients, visits};
}

function agencyOf(options: GenerateOptions): WeekFile {
  const {seed = "1", name = `synthetic-agency-${seed}`, scale = 1} = options;
  const others = ["visits", "pinned", "shiftMinutes", "rules", ...Object.keys(USUAL_RULES)].filter(
    (key) => options[key as keyof GenerateOptions] !== undefined
  );
  InputError.throwIfAny(others.map((key) => `An agency has calls and hours of its own. Leave out ${key}.`));
  const nurses = options.nurses ?? Math.max(1, Math.round(USUAL_AGENCY.nurses * scale));
  const patients = options.patients ?? USUAL_AGENCY.clientsPerNurse * nurses;
  const week = generateAgency(name, seed, sizeOf({scale, nurses, patients}));
  if (visitCount(week) <= LIMITS.visits) return week;
  throw new InputError([`The agency would have over ${LIMITS.visits} visits. Ask for fewer patients.`]);
}

/** A synthetic week in and around Ferrara. The same options always give the same week. */
export function generateWeek(options: GenerateOptions = {}): WeekFile {
  if (options.agency) return agencyOf(options);
  const {seed = "1", pinned = 0.75, shiftMinutes = FULL_SIZE.shiftMinutes} = options;
  const size = sizeOf(options);
  const shares = ruleShares(options);
  InputError.throwIfAny([
    ...(pinned >= 0 && pinned <= 1 ? [] : [`The pinned share is ${pinned}. Give a number from 0 to 1.`]),
    ...(shiftMinutes > 0 && shiftMinutes <= 1e9 ? [] : [`The shift is ${shiftMinutes} minutes. Give a number above 0.`])
  ]);
  const nurses = range(size.nurses).map((nurse) => ({
    id: `N${nurse + 1}`,
    days: DAYS.filter((day) => !DAYS_OFF[nurse % DAYS_OFF.length].includes(day))
  }));
  const nursesByDay = DAYS.map((day) => nurses.filter(({days}) => days.includes(day)).length);
  const homes = new Random(seed, "homes");
  const depot = {lat: TOWN.lat, lon: TOWN.lon};
  const patients = range(size.patients).map((patient) => ({id: `P${patient + 1}`, ...drawHome(homes)}));
  const week: WeekFile = {
    format: "rounds-week/1",
    name: options.name ?? `synthetic-${seed}`,
    synthetic: true,
    days: DAYS.filter((_, day) => nursesByDay[day] > 0),
    shiftMinutes,
    depot,
    patients,
    nurses,
    services: drawServices({...size, pinned, nursesByDay}, new Random(seed, "demand"))
  };
  addRules(week, shares, seed);
  if (visitCount(week) > LIMITS.visits) {
    throw new InputError([`With its linked visits the week has over ${LIMITS.visits}. Ask for fewer visits or links.`]);
  }
  return withLowestVersion({...week, travelMinutes: drawRoadTimes(placesOf(week), new Random(seed, "roads"))});
}
