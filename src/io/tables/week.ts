import {USUAL_START, type NurseEntry, type WeekFile} from "../../solver/model/week-file.js";
import {withLowestVersion} from "../../solver/model/week-version.js";
import {FULL_SIZE} from "../generator/ferrara.js";
import {InputError} from "../input-error.js";
import {NO_DEPOT, type Findings, type PresentRoster, type ReadOptions} from "../reading.js";
import {ruleFaults} from "../rule-faults.js";
import {timingFaults} from "../week-faults.js";
import type {Origins} from "../week-notices.js";
import {readCare} from "./care/care.js";
import {reportLeftovers} from "./columns/leftovers.js";
import {claimId} from "./names.js";
import {readNurses} from "./care/nurses.js";
import {addPatients, hasCoordinates, readPlaces, type PlaceRecord} from "./places.js";
import type {RouterAnswer} from "./travel/router-table.js";
import {inRowOrder, nameRows, rowNumber, type Sheet} from "./sheets/sheet.js";
import {matchSkills} from "./care/skills.js";
import {findTravel, sortSheets, type Tables} from "./sort-sheets.js";
import {MOST_FAULTS, type TravelTable} from "./travel/travel-table.js";
import {isVisitList} from "./care/visit-list.js";
import {WeekDays} from "./week-days.js";

export interface TableWeek {
  readonly week: WeekFile;
  readonly notices: string[];
  readonly roster?: PresentRoster;
  readonly origins: Origins;
}

/** Every place that the tables list, in their order, with one depot among them unless that is a fault. */
function listPlaces(
  {places, services}: Tables,
  travel: TravelTable | undefined,
  {depot: given}: ReadOptions
): PlaceRecord[] {
  const {faults, notices} = services.findings;
  const needsCoordinates = !travel;
  const unmapped = places ?? services;
  if (needsCoordinates && !hasCoordinates(unmapped)) {
    faults.push(
      `${unmapped.sheet.source} needs the columns "lat" and "lon". Add them, or add a travel matrix. Addresses are not looked up.`
    );
  }
  const introduce = !places || hasCoordinates(services);
  const listed = addPatients(places ? readPlaces(places, needsCoordinates) : [], services, {
    introduce,
    needsCoordinates
  });
  const [depot, ...moreDepots] = listed.filter(({kind}) => kind === "depot");
  for (const {at} of moreDepots) {
    places!.fault(at!.row, "kind", `row ${rowNumber(places!.sheet, depot.at!.row)} is the depot already. Keep one.`);
  }
  if (depot && given) {
    notices.push(`The depot ${depot.id} was moved to ${given.lat}, ${given.lon}, as asked.`);
    return listed.map((record) => (record === depot ? {...depot, place: {...depot.place, ...given}} : record));
  }
  if (depot) return listed;
  if (!given) {
    const inTable = places ? `${places.sheet.source} has no depot: add a row whose kind is "depot", or give` : "Give";
    faults.push(`${NO_DEPOT} ${inTable} the place where tours begin and end, as in --depot 44.838,11.621.`);
  }
  // A travel table has a name for the depot, which is the one that no other table has.
  const taken = new Set(listed.map(({id}) => id));
  const spare = travel?.labels.filter((label) => label !== "" && !taken.has(label)) ?? [];
  return [{id: spare.length === 1 ? spare[0] : claimId(taken, "depot"), kind: "depot", place: {...given}}, ...listed];
}

/** Hours that are the week's own are no rule of a nurse's, and leaving them out may keep the week at version 1. */
function settleHours(
  team: readonly NurseEntry[],
  asked: number | undefined,
  notices: string[]
): Pick<WeekFile, "shiftMinutes" | "nurses"> {
  const usualStart = team.every(({startMinute = USUAL_START}) => startMinute === USUAL_START);
  const shared =
    usualStart && new Set(team.map((nurse) => nurse.shiftMinutes)).size === 1 ? team[0].shiftMinutes : undefined;
  const shiftMinutes = asked ?? shared ?? FULL_SIZE.shiftMinutes;
  const without = team.filter((nurse) => nurse.shiftMinutes === undefined).length;
  if (asked === undefined && without > 0) {
    const whose = without < team.length ? ` for ${without} of the nurses` : "";
    notices.push(`Tables give no shift length${whose}, so ${shiftMinutes} minutes is assumed.`);
  }
  const nurses = team.map(({startMinute, shiftMinutes: own, ...nurse}) => ({
    ...nurse,
    ...(!usualStart && startMinute !== undefined && {startMinute}),
    ...(own !== undefined && (!usualStart || own !== shiftMinutes) && {shiftMinutes: own})
  }));
  return {shiftMinutes, nurses};
}

/** A fault of the rules begins with the id of its service, whose rows are put before it. */
function placedRuleFaults(week: WeekFile, origins: Origins): string[] {
  return ruleFaults(week)
    .slice(0, MOST_FAULTS)
    .map((fault) => {
      const named = [...week.services.keys()].filter((index) =>
        fault.replace(/^The link of /, "").startsWith(`${week.services[index].id} `)
      );
      return named.length > 0 ? `${origins.services(named)}: ${fault}` : fault;
    });
}

/** Puts a week together from its tables, or throws an InputError with every fault in them. */
export function weekFromSheets(
  sheets: readonly Sheet[],
  answers: readonly RouterAnswer[],
  options: ReadOptions
): TableWeek {
  const findings: Findings = {faults: [], notices: []};
  const {faults, notices} = findings;
  const {tables, others} = sortSheets(sheets, findings);
  const travel = findTravel(tables, others, answers, findings);
  const listsVisits = isVisitList(tables.services, !tables.places || hasCoordinates(tables.services));
  const days = new WeekDays(tables.services, tables.nurses, listsVisits);

  const places = listPlaces(tables, travel, options);
  const nurseRecords = tables.nurses ? readNurses(tables.nurses, days, places) : [];
  const listed = [...places, ...nurseRecords.flatMap(({home}) => home ?? [])];
  const [[depot], patients, bases] = (["depot", "patient", "base"] as const).map((wanted) =>
    listed.filter(({kind}) => kind === wanted)
  );
  tables.places?.warn(
    bases.filter(({id}) => !nurseRecords.some(({entry}) => entry.base === id)).map(({at}) => at!.row),
    'no nurse starts from this base. Name it in the nurses\' table, under "home".'
  );

  const {nurses, records, links, roster} = readCare(tables.services, {
    isVisitList: listsVisits,
    days,
    patients: patients.map(({id}) => id),
    team: tables.nurses && matchSkills(nurseRecords, tables.nurses, tables.services),
    shiftMinutes: options.shiftMinutes ?? FULL_SIZE.shiftMinutes
  });
  // A nurse whose name is at fault may be the one who covers a day.
  const staffed = new Set(
    nurses.length < (tables.nurses?.rows.length ?? 0) ? days.labels : nurses.flatMap((nurse) => nurse.days)
  );
  const seconds = new Set(records.filter((record, index) => records[index - 1]?.rows === record.rows));
  for (const {rows, entry} of records.filter((record) => !seconds.has(record))) {
    const column = entry.frequency > days.labels.length ? "frequency" : "days";
    for (const fault of timingFaults({days: days.labels}, entry, staffed)) {
      tables.services.fault(rows[0], column, fault);
    }
  }

  const used = [depot, ...patients, ...bases];
  const travelMinutes = travel?.read(
    used.map(({id}) => id),
    listed.map(({id}) => id)
  );
  const hours = settleHours(nurses, options.shiftMinutes, notices);
  Object.values(tables).forEach(reportLeftovers);
  InputError.throwIfAny(inRowOrder([...new Set(faults)]));

  const entryOf = ({id, place}: PlaceRecord): WeekFile["patients"][number] => ({id, ...place});
  const week = withLowestVersion({
    format: "rounds-week/2",
    name: "week",
    days: days.labels,
    shiftMinutes: hours.shiftMinutes,
    depot: depot.place,
    patients: patients.map(entryOf),
    ...(bases.length > 0 && {bases: bases.map(entryOf)}),
    nurses: hours.nurses,
    services: records.map(({entry}) => entry),
    ...(links.length > 0 && {links}),
    ...(travelMinutes && {travelMinutes})
  });
  const origins: Origins = {
    services: (indices) =>
      nameRows(
        tables.services.sheet,
        indices.flatMap((index) => records[index].rows)
      ),
    places(indices) {
      const found = indices.flatMap((index) => used[index].at ?? []);
      const rows = found.filter(({table}) => table === found[0].table).map(({row}) => row);
      return found[0] && nameRows(found[0].table.sheet, rows);
    },
    travel: travel?.source
  };
  InputError.throwIfAny(placedRuleFaults(week, origins));
  return {week, notices: [...new Set(notices)], roster, origins};
}
