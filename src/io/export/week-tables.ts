import {
  placesOf,
  USUAL_START,
  versionOf,
  type LinkEntry,
  type ServiceEntry,
  type WeekFile
} from "../../solver/model/week-file.js";
import {newerFields} from "../../solver/model/week-version.js";
import {FULL_SIZE} from "../generator/ferrara.js";
import {InputError} from "../input-error.js";
import {some} from "../reading.js";
import {FORTNIGHT} from "../tables/cells/day-lists.js";
import {claimId} from "../tables/names.js";
import {cleanCell} from "../tables/sheets/sheet.js";
import {keyOf, splitSkills} from "../tables/care/skills.js";
import {hasDegrees} from "../week-faults.js";
import {dayOffsets, weekdaysOf} from "../weekdays.js";
import {csvText, type Cell} from "./csv.js";
import {breakCell, rotaCell, spanCell, timeColumn} from "./table-cells.js";

export interface WeekTables {
  /** By file name. */
  readonly files: Record<string, string>;
  /** What the week has, and its tables have not. */
  readonly lost: string[];
}

/** The `usual` columns are always written, and any other only if a row has something in it. */
function tableText(usual: readonly string[], rows: readonly Record<string, Cell>[]): string {
  const others = Object.keys(rows[0] ?? {}).filter(
    (key) => !usual.includes(key) && rows.some((row) => row[key] !== undefined)
  );
  const columns = [...usual, ...others];
  return csvText(
    columns,
    rows.map((row) => columns.map((column) => row[column]))
  );
}

/** Tables name their days Mon to Sun2. Other labels are laid on those days, by weekday if they name one. */
function tableDays({days, services}: WeekFile, lost: string[]): Map<string, string> {
  const weekdays = weekdaysOf(days);
  const offsets = weekdays ? dayOffsets(weekdays) : [...days.keys()];
  const first = weekdays?.[0] ?? 0;
  const length = offsets.at(-1)! < 7 ? 7 : 14;
  if (offsets.at(-1)! >= length) {
    throw new InputError(["Tables cover 14 days at most, and this week's days span more. Keep it as JSON."]);
  }
  const names = offsets.map((offset) => FORTNIGHT[(first + offset) % length]);
  if (!weekdays) lost.push(`the days' labels: ${some(days)} become ${some(names)}`);
  const isShifted = offsets.at(-1) !== days.length - 1 || first + offsets.at(-1)! >= length;
  if (isShifted && services.some(({gapDays = 0, frequency}) => gapDays > 0 && frequency > 1)) {
    lost.push("how gaps are counted: tables count every day from Monday on");
  } else if (first + offsets.at(-1)! >= length) lost.push(`the week's first day, ${days[0]}: tables begin on Monday`);
  return new Map(days.map((day, index) => [day, names[index]]));
}

function whatIsLost(week: WeekFile): string[] {
  const skills = [
    ...new Set([...week.nurses.flatMap(({skills = []}) => skills), ...week.services.flatMap(({skill}) => skill ?? [])])
  ];
  const keys = skills.map(keyOf);
  const garbled = skills.filter(
    (skill, index) =>
      String(splitSkills(skill)) !== skill || /,|\sor\s/.test(skill) || keys.indexOf(keys[index]) !== index
  );
  const ids = [...week.patients, ...week.nurses, ...week.services].map(({id}) => id);
  const listTerms = (values: object): string =>
    Object.entries(values)
      .map((term) => term.join(" "))
      .join(", ");
  const statesTimes =
    week.services.some(({window}) => window) ||
    [week, ...week.nurses].some(({startMinute = USUAL_START}) => startMinute !== USUAL_START);
  const untidy = ids.filter((id) => cleanCell(id.replace(/^'/, "")) !== id.replace(/^'/, ""));
  return [
    week.maxOvertimeMinutes !== undefined &&
      `the limit on overtime: give --max-overtime ${week.maxOvertimeMinutes} with them`,
    week.weights && `the weights (${listTerms(week.weights)})`,
    week.limits && `the limits (${listTerms(week.limits)})`,
    versionOf(week) < 3 &&
      statesTimes &&
      "that its times are planned under the thesis's weights: give --no-planner with them",
    versionOf(week) === 3 &&
      !statesTimes &&
      newerFields(week, 3).length === 0 &&
      "that it has a planner's weights: give --planner with them",
    week.steadyMinutes !== undefined && `that a call is steady within ${week.steadyMinutes} min`,
    week.callsMayOverlap && "that a patient's calls may overlap",
    week.leaveAtShiftStart && "that tours leave when the shift begins",
    week.nurses.some((nurse) => nurse.break?.always) && "that a break is owed on every shift",
    garbled.length > 0 && `the skills ${some(garbled)}, which would be split or taken for others: rename them`,
    untidy.length > 0 && `the spacing of the ids ${some(untidy)}`,
    week.synthetic && "that the week is synthetic"
  ].filter((loss) => typeof loss === "string");
}

function pairCells(link: LinkEntry | undefined): Record<string, Cell> {
  const follows = link && link.maxMinutes > 0 ? link : undefined;
  return {
    with: follows ? undefined : link?.first,
    after: follows?.first,
    min_delay: follows?.minMinutes,
    max_delay: follows?.maxMinutes
  };
}

/** A week as the tables that `readWeek` reads. */
export function weekTables(week: WeekFile): WeekTables {
  const {patients, bases = [], nurses, services, links = []} = week;
  const lost = whatIsLost(week);
  const dayNames = tableDays(week, lost);
  const dayList = (days: readonly string[] = week.days): string =>
    days.map((day) => dayNames.get(day)).join(" ") || "none";

  const taken = new Set(patients.map(({id}) => id));
  const baseNames = new Map(bases.map(({id}) => [id, claimId(taken, id)]));
  const names = [claimId(taken, "Hospital"), ...patients.map(({id}) => id), ...baseNames.values()];
  const axes = placesOf(week).some(hasDegrees) ? (["lat", "lon"] as const) : (["x", "y"] as const);
  const places = placesOf(week).map((place, index) => ({
    place: names[index],
    kind: index === 0 ? "depot" : index <= patients.length ? "patient" : "base",
    ...Object.fromEntries(axes.map((axis) => [axis, place[axis]])),
    name: place.name,
    address: place.address,
    optional: patients[index - 1]?.optional ? "yes" : undefined
  }));

  const starts = nurses.map(
    ({startMinute}) => startMinute ?? (week.startMinute === USUAL_START ? undefined : week.startMinute)
  );
  const startCell = timeColumn("from", starts);
  const usualShift = week.shiftMinutes === FULL_SIZE.shiftMinutes ? undefined : week.shiftMinutes;
  const hasRota = nurses.some(({shifts}) => shifts?.length);
  const team = nurses.map((nurse, index) => ({
    nurse: nurse.id,
    name: nurse.name,
    ...(hasRota
      ? Object.fromEntries(week.days.map((day) => [dayNames.get(day)!, rotaCell(week, nurse, day)]))
      : {days: dayList(nurse.days), ...startCell(starts[index]), "shift (minutes)": nurse.shiftMinutes ?? usualShift}),
    "weekly hours":
      nurse.weeklyMinutes && (nurse.weeklyMinutes % 15 === 0 ? nurse.weeklyMinutes / 60 : `${nurse.weeklyMinutes} min`),
    break: nurse.break && breakCell(nurse.break),
    skills: nurse.skills?.join("; ") || undefined,
    home: nurse.base && baseNames.get(nurse.base)
  }));

  const [opens, closes] = ["from", "to"].map((title) =>
    timeColumn(
      title,
      services.flatMap(({window}) => window ?? [])
    )
  );
  const hasChoices = services.some(({laterWindows}) => laterWindows?.length);
  const windowCells = ({window, laterWindows = []}: ServiceEntry): Record<string, Cell> =>
    hasChoices
      ? {window: window && spanCell([window, ...laterWindows], " or ")}
      : {...opens(window?.[0]), ...closes(window?.[1])};
  const linkTo = new Map(links.map((link) => [link.second, link]));
  const needsIds = links.length > 0 || services.some(({id}, index) => id !== `S${index + 1}`);
  const care = services.map((service) => {
    const {id, patient, type, minutes, frequency, gapDays = 0, days} = service;
    return {
      ...{patient, service: type, minutes, frequency, gap_days: gapDays, days: dayList(days)},
      service_id: needsIds ? id : undefined,
      ...windowCells(service),
      "window binds": service.windowBinds,
      "rest before (min)": service.restMinutes,
      skill: service.skill,
      "named nurses": service.nurses?.join("; "),
      "not by": service.notBy?.join("; ") || undefined,
      "preferred nurses": service.preferredNurses?.join("; ") || undefined,
      ...pairCells(linkTo.get(id))
    };
  });

  const travel = week.travelMinutes?.map((row, from) => [names[from], ...row]);
  const files = {
    "places.csv": tableText(["place", "kind", ...axes], places),
    "nurses.csv": tableText(hasRota ? ["nurse"] : ["nurse", "days"], team),
    "services.csv": tableText(["patient", "service", "minutes", "frequency", "gap_days", "days"], care),
    ...(travel && {"travel.csv": csvText(["from \\ to", ...names], travel)})
  };
  return {files, lost: lost.map((loss) => `Tables cannot carry ${loss}.`)};
}
