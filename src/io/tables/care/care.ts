// The team and its services, from the tables of nurses and of services or visits.
import type {LinkEntry, NurseEntry} from "../../../solver/model/week-file.js";
import type {Table} from "../table.js";
import type {WeekDays} from "../week-days.js";
import {groupVisits, type ListedService} from "./group-visits.js";
import {addSecondNurses, readPairs} from "./links.js";
import {readNeeds, type ServiceRecord} from "./needs.js";
import {Nights} from "./nights.js";
import {readCrews, type Crew} from "./nurse-names.js";
import {assumedTeam, teamOf} from "./team.js";
import {readServices} from "./services.js";
import {readVisits} from "./visit-list.js";

export interface Care {
  readonly nurses: NurseEntry[];
  readonly records: ServiceRecord[];
  readonly links: LinkEntry[];
  /** Of a list of visits. */
  readonly listed?: readonly ListedService[];
}

interface Context {
  readonly isVisitList: boolean;
  readonly days: WeekDays;
  readonly patients: readonly string[];
  readonly places: Table | undefined;
  /** From the nurses table, if there is one. */
  readonly team: NurseEntry[] | undefined;
  readonly shiftMinutes: number;
  /** How far a visit may start from its listed time. Undefined if listed times do not hold. */
  readonly slack: number | undefined;
}

export function readCare(
  table: Table,
  {isVisitList, days, patients, places, team, shiftMinutes, slack}: Context
): Care {
  const nurseBinds = !isVisitList && team !== undefined;
  const crews = nurseBinds ? new Map<number, Crew>() : readCrews(table, team);
  const named = [...new Set([...crews.values()].flatMap(({nurses}) => nurses))].map((id) => ({id, days: days.labels}));
  const needs = readNeeds(table, {patients, places, team: team ?? named, isVisitList, nurseBinds});

  const nights = new Nights(table, slack === undefined ? [] : (team ?? []), {days: days.labels, shiftMinutes});
  const visits = isVisitList
    ? nights.placeVisits(readVisits(table, needs, days, crews), days.dated !== undefined)
    : undefined;
  const listed = visits && groupVisits(table, visits, days.labels, slack);
  const services = listed ?? nights.placeServices(readServices(table, needs, days));
  const pairs = listed ? [] : readPairs(table, services);
  const {records, links} = addSecondNurses(services);
  table.note(
    services.filter(({entry, twoNurses}) => twoNurses && (entry.skill || entry.nurses)).flatMap(({rows}) => rows),
    'both nurses must have the skill, or be among those named. If one need not, give her a row of her own, with the other service under "with".'
  );

  const duties = visits ?? [...crews].map(([row, {nurses}]) => ({row, nurses, day: undefined}));
  const nurses =
    team ??
    (named.length > 0
      ? teamOf(table, duties, services, days.labels)
      : assumedTeam(table, services, days.labels, shiftMinutes));
  return {nurses, records, links: [...links, ...pairs], listed};
}
