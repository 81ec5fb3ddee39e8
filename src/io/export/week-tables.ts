import {placesOf, USUAL_START, type LinkEntry, type WeekFile} from "../../solver/model/week-file.js";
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

/** By the clock where every time is a whole minute of one day, and else in minutes, which lose nothing. */
function timeColumn(
  title: string,
  times: readonly (number | undefined)[]
): (time: number | undefined) => Record<string, Cell> {
  const isPlain = times.every((time = 0) => Number.isInteger(time) && time <= 1440);
  const clock = (time: number): string =>
    [Math.floor(time / 60), time % 60].map((part) => `${part}`.padStart(2, "0")).join(":");
  return (time) => (isPlain ? {[title]: time === undefined ? undefined : clock(time)} : {[`${title} (minutes)`]: time});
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
  const untidy = ids.filter((id) => cleanCell(id.replace(/^'/, "")) !== id.replace(/^'/, ""));
  return [
    week.maxOvertimeMinutes !== undefined &&
      `the limit on overtime: give --max-overtime ${week.maxOvertimeMinutes} with them`,
    week.weights &&
      `the weights (${Object.entries(week.weights)
        .map((term) => term.join(" "))
        .join(", ")})`,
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
    address: place.address
  }));

  const starts = nurses.map(
    ({startMinute}) => startMinute ?? (week.startMinute === USUAL_START ? undefined : week.startMinute)
  );
  const startCell = timeColumn("from", starts);
  const usualShift = week.shiftMinutes === FULL_SIZE.shiftMinutes ? undefined : week.shiftMinutes;
  const team = nurses.map(({id, name, days, shiftMinutes, skills, base}, nurse) => ({
    nurse: id,
    days: dayList(days),
    name,
    ...startCell(starts[nurse]),
    "shift (minutes)": shiftMinutes ?? usualShift,
    skills: skills?.join("; ") || undefined,
    home: base && baseNames.get(base)
  }));

  const [opens, closes] = ["from", "to"].map((title) =>
    timeColumn(
      title,
      services.flatMap(({window}) => window ?? [])
    )
  );
  const linkTo = new Map(links.map((link) => [link.second, link]));
  const needsIds = links.length > 0 || services.some(({id}, index) => id !== `S${index + 1}`);
  const care = services.map(({id, patient, type, minutes, frequency, gapDays = 0, days, window, skill, nurses}) => ({
    ...{patient, service: type, minutes, frequency, gap_days: gapDays, days: dayList(days)},
    service_id: needsIds ? id : undefined,
    ...opens(window?.[0]),
    ...closes(window?.[1]),
    skill,
    "named nurses": nurses?.join("; "),
    ...pairCells(linkTo.get(id))
  }));

  const travel = week.travelMinutes?.map((row, from) => [names[from], ...row]);
  const files = {
    "places.csv": tableText(["place", "kind", ...axes], places),
    "nurses.csv": tableText(["nurse", "days"], team),
    "services.csv": tableText(["patient", "service", "minutes", "frequency", "gap_days", "days"], care),
    ...(travel && {"travel.csv": csvText(["from \\ to", ...names], travel)})
  };
  return {files, lost: lost.map((loss) => `Tables cannot carry ${loss}.`)};
}
