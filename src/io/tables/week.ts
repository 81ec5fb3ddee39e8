// From sheets to a week. Each stage has a folder: sheets/ gives grids of text, columns/ says what their columns mean,
// cells/ reads one value, and care/ and travel/ read the parts of the week.
import type {WeekFile} from "../../solver/model/week-file.js";
import {FULL_SIZE} from "../generator/ferrara.js";
import {InputError} from "../input-error.js";
import {
  RefusedTables,
  USUAL_SLACK,
  warning,
  type Findings,
  type ReadOptions,
  type ReadWeek,
  type TableReport
} from "../reading.js";
import {ruleFaults} from "../rule-faults.js";
import {timingFaults} from "../week-faults.js";
import type {Origins} from "../week-notices.js";
import {listPlaces} from "./all-places.js";
import {readCare, type Care} from "./care/care.js";
import {readNurses} from "./care/nurses.js";
import {presentRoster} from "./care/present-roster.js";
import {matchSkills} from "./care/skills.js";
import {isVisitList} from "./care/visit-list.js";
import {optionalPatients} from "./care/wishes.js";
import {reportLeftovers} from "./columns/leftovers.js";
import {Mapping} from "./columns/mapping.js";
import {choiceFaults, reportColumns} from "./columns/report.js";
import {hasCoordinates, type PlaceRecord} from "./places.js";
import {inRowOrder, nameRows, type Sheet} from "./sheets/sheet.js";
import {findHeaders, findTravel, sortSheets, type Tables} from "./sort-sheets.js";
import {dropCancelled, matchIds, toLocalTimes} from "./tidy.js";
import {holdsNumbers} from "./travel/matrix.js";
import type {RouterAnswer} from "./travel/router-table.js";
import {MOST_FAULTS, type TravelTable} from "./travel/travel-table.js";
import {WeekDays} from "./week-days.js";
import {withWorkingDay} from "./working-day.js";

export interface TableWeek extends Omit<ReadWeek, "warnings"> {
  readonly origins: Origins;
}

/** Puts a week together from its tables, or throws every fault in them. Either way it says how each column was read. */
export function weekFromSheets(
  sheets: readonly Sheet[],
  answers: readonly RouterAnswer[],
  options: ReadOptions
): TableWeek {
  const findings: Findings = {faults: [], notices: []};
  const mapping = new Mapping(options);
  const found = findHeaders(sheets, mapping);
  try {
    InputError.throwIfAny(choiceFaults(mapping));
    const {tables, others} = sortSheets(found, findings);
    for (const {key} of mapping.choices) {
      if (found.some(({header}) => [...(header?.chosen.values() ?? [])].some((choice) => choice.key === key))) continue;
      findings.notices.push(
        warning(`no table has a column "${key}", so what was said of it changes nothing. Check its spelling.`)
      );
    }
    matchIds(
      tables,
      others.map(({sheet}) => sheet)
    );
    toLocalTimes(tables.services, options.timeZone);
    dropCancelled(tables.services);
    const read = readTables(tables, findTravel(tables, others, answers, findings), options);
    const nurses = namesOf(read.week);
    const reports = Object.values(tables).map((table) => reportColumns(table.sheet, table.header, table, nurses));
    return {...read, notices: [...new Set(findings.notices)], tables: reports};
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const mayBeTables = found.filter(
      ({sheet, header}) => header ?? !(holdsNumbers(sheet) && sheet.rows.length <= sheet.rows[0].length + 2)
    );
    throw new RefusedTables(
      error.faults,
      mayBeTables.map(({sheet, header}): TableReport => reportColumns(sheet, header, undefined, []))
    );
  }
}

function namesOf({nurses}: Pick<WeekFile, "nurses">): string[] {
  return nurses.flatMap(({id, name = id}) => [id, name]);
}

function readTables(tables: Tables, travel: TravelTable | undefined, options: ReadOptions): Omit<TableWeek, "notices"> {
  const {faults, notices} = tables.services.findings;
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

  const shiftMinutes = options.shiftMinutes ?? FULL_SIZE.shiftMinutes;
  const care = readCare(tables.services, {
    isVisitList: listsVisits,
    days,
    patients: patients.map(({id}) => id),
    places: tables.places,
    team: tables.nurses && matchSkills(nurseRecords, tables.nurses, tables.services),
    shiftMinutes,
    slack: options.planner === false ? undefined : (options.slackMinutes ?? USUAL_SLACK)
  });
  const optional = optionalPatients(tables.services, tables.places);
  checkDays(tables, care, days.labels);

  const used = [depot, ...patients, ...bases];
  const travelMinutes = travel?.read(
    used.map(({id}) => id),
    listed.map(({id}) => id)
  );
  for (const table of Object.values(tables)) reportLeftovers(table, namesOf(care));
  InputError.throwIfAny(inRowOrder([...new Set(faults)]));

  const draft: WeekFile = {
    format: "rounds-week/2",
    name: "week",
    days: days.labels,
    shiftMinutes,
    depot: depot.place,
    patients: patients.map(({id, place}) => ({id, ...place, ...(optional.has(id) && {optional: true})})),
    ...(bases.length > 0 && {bases: bases.map(({id, place}) => ({id, ...place}))}),
    nurses: care.nurses,
    services: care.records.map(({entry}) => entry),
    ...(care.links.length > 0 && {links: care.links}),
    ...(travelMinutes && {travelMinutes})
  };
  const week = withWorkingDay(draft, care.listed?.flatMap(({visits}) => visits) ?? [], options, notices);
  const origins = originsOf(tables, care, used, travel);
  InputError.throwIfAny(placedRuleFaults(week, origins));
  const roster = care.listed && presentRoster(tables.services, care.listed, week);
  return {week, origins, ...(roster && {roster}), ...(days.firstDate && {firstDate: days.firstDate})};
}

/** Notes each service whose visits do not fit its days. */
function checkDays({nurses: table, services}: Tables, {nurses, records}: Care, labels: string[]): void {
  // A nurse whose name is at fault may be the one who covers a day.
  const areAllRead =
    !table ||
    (table.filled("nurse").length === table.rows.length &&
      !table.findings.faults.some((fault) => fault.includes("(nurse)")));
  const staffed = new Set(areAllRead ? nurses.flatMap((nurse) => nurse.days) : labels);
  for (const {rows, entry} of records.filter((record, index) => records[index - 1]?.rows !== record.rows)) {
    const column = entry.frequency > labels.length ? "frequency" : "days";
    for (const fault of timingFaults({days: labels}, entry, staffed)) services.fault(rows[0], column, fault);
  }
}

function originsOf(
  {services}: Tables,
  {records}: Care,
  places: readonly PlaceRecord[],
  travel: TravelTable | undefined
): Origins {
  return {
    services: (indices) =>
      nameRows(
        services.sheet,
        indices.flatMap((index) => records[index].rows)
      ),
    places(indices) {
      const found = indices.flatMap((index) => places[index].at ?? []);
      const rows = found.filter(({table}) => table === found[0].table).map(({row}) => row);
      return found[0] && nameRows(found[0].table.sheet, rows);
    },
    travel: travel?.source
  };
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
