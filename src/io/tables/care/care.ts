// The team and its services, from the tables of nurses and of services or visits.
import type {LinkEntry, NurseEntry} from "../../../solver/model/week-file.js";
import type {PresentRoster} from "../../reading.js";
import {addSecondNurses, readPairs} from "./links.js";
import {readNeeds, type ServiceRecord} from "./needs.js";
import {assumedTeam, presentRoster, teamOf} from "./present-roster.js";
import {readServices} from "./services.js";
import type {Table} from "../table.js";
import {groupVisits, readAssignments, readVisits} from "./visit-list.js";
import type {WeekDays} from "../week-days.js";

export interface Care {
  readonly nurses: NurseEntry[];
  readonly records: ServiceRecord[];
  readonly links: LinkEntry[];
  readonly roster?: PresentRoster;
}

interface Context {
  readonly isVisitList: boolean;
  readonly days: WeekDays;
  readonly patients: readonly string[];
  /** From the nurses table, if there is one. */
  readonly team: NurseEntry[] | undefined;
  readonly shiftMinutes: number;
}

export function readCare(table: Table, {isVisitList, days, patients, team, shiftMinutes}: Context): Care {
  const nurseBinds = !isVisitList && team !== undefined;
  const assigned = nurseBinds ? new Map<number, string[]>() : readAssignments(table, team);
  const named = [...new Set([...assigned.values()].flat())].map((id) => ({id, days: days.labels}));
  const needs = readNeeds(table, {patients, team: team ?? named, isVisitList, nurseBinds});

  const visits = isVisitList ? readVisits(table, needs, days, assigned) : undefined;
  const listed = visits && groupVisits(table, visits, days.labels);
  const services = listed ?? readServices(table, needs, days);
  const pairs = listed ? [] : readPairs(table, services);
  const {records, links} = addSecondNurses(services);
  table.note(
    services.filter(({entry, twoNurses}) => twoNurses && (entry.skill || entry.nurses)).flatMap(({rows}) => rows),
    'both nurses must have the skill, or be among those named. If one need not, give her a row of her own, with the other service under "with".'
  );

  const duties = visits ?? [...assigned].map(([row, nurses]) => ({row, nurses, day: undefined}));
  const nurses =
    team ??
    (named.length > 0 ? teamOf(table, duties, days.labels) : assumedTeam(table, services, days.labels, shiftMinutes));
  return {nurses, records, links: [...links, ...pairs], roster: listed && presentRoster(table, listed, links)};
}
