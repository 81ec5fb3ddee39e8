import {Option, type Command} from "commander";
import {checkPlans, startFaults, type Verdict} from "../io/check-plan.js";
import {decodeText} from "../io/decode.js";
import {nurseCalendar, type Earlier} from "../io/export/calendar.js";
import {withByteOrderMark} from "../io/export/csv.js";
import {patientsHtml} from "../io/export/patients-html.js";
import {frontCsv, planCsv} from "../io/export/plan-csv.js";
import {rosterHtml} from "../io/export/roster-html.js";
import {DEFAULT_START, rosterGaps, rosters, serviceNames, setsOwnStarts} from "../io/export/roster.js";
import {sentEvents} from "../io/export/sent-events.js";
import {InputError} from "../io/input-error.js";
import {jsonText} from "../io/json-text.js";
import {barePlanFile} from "../io/plan-file.js";
import {parseHistory, type PlanHistory} from "../io/plan-history.js";
import {readJson} from "../io/read-files.js";
import {otherDateWarning, some, type ReadWeek} from "../io/reading.js";
import {udineSolution} from "../io/udine/solution.js";
import {lowest} from "../solver/lists.js";
import {titleOf, type WeekFile} from "../solver/model/week-file.js";
import {indexWeek} from "../solver/model/index-week.js";
import type {Week} from "../solver/model/week.js";
import {unifiedSolution} from "../unified/solution.js";
import {CHARTS, type ChartName} from "./chart-names.js";
import {
  addWeekFlags,
  BOM_HELP,
  checkOutput,
  loadReading,
  readInput,
  splitPlan,
  WEEK_HELP,
  writeOutput,
  type WeekFlags
} from "./files.js";
import {EXIT, tell, toNumber} from "./terminal.js";

const FORMATS = ["roster", "patients", "csv", "front-csv", "ics", "svg", "json", "hhcrsp", "uhhc"] as const;
type Format = (typeof FORMATS)[number];

interface Flags extends WeekFlags {
  format?: Format;
  out?: string;
  plan?: number;
  start?: string;
  bom?: boolean;
  nurse?: string;
  patient?: string;
  date?: string;
  since?: string;
  chart: ChartName;
  day?: string;
}

export function addExport(program: Command): void {
  const command = program
    .command("export")
    .description("turn a plan or a front into a roster, CSV, a calendar or a chart")
    .usage("[options] <week...> <plan>")
    .argument(
      "<file...>",
      `${WEEK_HELP}; then a plan or a front, as JSON (without it, a list of visits' present roster)`
    )
    .addOption(
      new Option("--format <name>", "by the ending of --out, or else roster, which is HTML to print").choices(FORMATS)
    )
    .option("--out <file>", "write here, and not to standard output")
    .option("--plan <n>", "which plan of a front, counted from 1 (the lowest f)", toNumber)
    .option("--start <hh:mm>", `when the nurses leave, unless the week says (${DEFAULT_START})`)
    .option("--bom", BOM_HELP)
    .option("--nurse <id>", "only this nurse (ics needs it)")
    .option("--patient <id>", "only this patient's page of the format patients")
    .option("--date <yyyy-mm-dd>", "the date of the week's first day (ics needs it, unless the tables have dates)")
    .option("--since <file>", "the calendar that she last got: ics cancels whatever of it she has no longer")
    .addOption(new Option("--chart <name>", "what svg draws").choices(CHARTS).default("timeline"))
    .option("--day <label>", "the day on the map (the first), or to open in the timeline");
  addWeekFlags(command).action(async (paths: string[], flags: Flags) => {
    const {weekPaths, planPath} = splitPlan(paths);
    checkOutput(flags.out, paths);
    const reading = await loadReading(weekPaths, flags);
    if (planPath === undefined && !reading.roster) {
      throw new InputError(["Name the plan after the week, as in: rounds export week.json plan.json"]);
    }
    const week = indexWeek(reading.week);
    const data = planPath === undefined ? reading.roster : readJson(readInput(planPath));
    const plans = checkPlans(week, data);
    new Set(plans.flatMap(({notices}) => notices)).forEach((notice) => tell(notice));
    const faults = [...new Set(plans.flatMap((plan) => plan.faults))];
    faults.slice(0, 20).forEach((fault) => tell(`Warning: ${fault}`));
    if (faults.length > 0) process.exitCode = EXIT.ruleBroken;
    // A roster with too much overtime is still worth seeing. One with visits missing is a danger.
    if (plans.some(({plan}) => startFaults(week, plan).length > 0)) {
      return tell("The plan does not fit the week, so nothing is written.");
    }
    const format =
      flags.format ??
      FORMATS.find((name) => flags.out?.toLowerCase().endsWith(`.${name}`)) ??
      (flags.patient === undefined ? "roster" : "patients");
    if (flags.patient !== undefined && format !== "patients") {
      tell(`--patient is for the format patients, so it changes nothing with the format ${format}.`);
    }
    const text = await render(format, reading, week, plans, {...flags, history: parseHistory(data), saved: data});
    if (flags.bom && !format.endsWith("csv")) {
      tell(`--bom is for CSV, so it changes nothing with the format ${format}.`);
    }
    writeOutput(flags.out, flags.bom && format.endsWith("csv") ? withByteOrderMark(text) : text);
  });
}

function find(what: string, name: string, names: readonly string[]): number {
  if (!names.includes(name)) {
    throw new InputError([`The week has no ${what} "${name}". Choose from ${names.join(", ")}.`]);
  }
  return names.indexOf(name);
}

function earlierCalendars(
  file: WeekFile,
  week: Week,
  {history, since, nurse}: Flags & {history?: PlanHistory}
): Earlier {
  const services = serviceNames({file, week});
  if (since !== undefined) return {history, services, sent: sentEvents(decodeText(readInput(since)).text, since)};
  const unknown = history?.withdrawn.filter((visit) => visit.nurse === nurse && !services.has(visit.service)) ?? [];
  if (unknown.length > 0) {
    const visits = some(unknown.map(({service, day}) => `${service} on ${day}`));
    tell(`Warning: the week no longer has ${visits}. To cancel that in her calendar, give her last one with --since.`);
  }
  return {history, services};
}

async function render(
  format: Format,
  {week: file, warnings, firstDate}: ReadWeek,
  week: Week,
  plans: Verdict[],
  flags: Flags & {history?: PlanHistory; saved: unknown}
): Promise<string> {
  const chosen = flags.plan === undefined ? lowest(plans, ({objectives}) => objectives.f) : plans[flags.plan - 1];
  if (!chosen) throw new InputError([`There is no plan ${flags.plan}. Choose from 1 to ${plans.length}.`]);
  const nurse =
    flags.nurse === undefined
      ? undefined
      : find(
          "nurse",
          flags.nurse,
          week.nurses.map(({id}) => id)
        );
  const planned = {file, week, plan: chosen.plan};
  const gaps = nurse === undefined ? rosterGaps(planned) : [];
  const team = rosters(planned, flags.start).filter((_, index) => nurse === undefined || index === nurse);
  if (flags.start !== undefined && setsOwnStarts({file, week})) {
    tell("The week sets its own times, so --start is not used. Change the nurses' hours in the week.");
  }
  switch (format) {
    case "roster":
      // One nurse's page is for her, and the warnings speak of others' patients.
      return rosterHtml(titleOf(file), team, nurse === undefined ? warnings : [], gaps);
    case "patients": {
      const ids = week.patients.map(({id}) => id);
      const only = flags.patient === undefined ? ids : [ids[find("patient", flags.patient, ids)]];
      return patientsHtml(file, rosters(planned, flags.start), rosterGaps(planned), only);
    }
    case "hhcrsp":
      return jsonText(udineSolution(week, chosen.plan));
    case "uhhc":
      return jsonText(unifiedSolution(week, chosen.plan));
    case "csv":
      return planCsv(team, gaps);
    case "front-csv":
      return frontCsv(titleOf(file), plans, flags.saved);
    case "json":
      return jsonText({...barePlanFile(week, chosen.plan), ...(flags.history && {history: flags.history})});
    case "ics": {
      const {date = firstDate} = flags;
      if (nurse === undefined || !date) {
        throw new InputError([`A calendar needs --nurse${firstDate ? "" : " and --date, such as --date 2027-01-04"}.`]);
      }
      const doubt = otherDateWarning(date, {firstDate});
      if (doubt) tell(doubt);
      return nurseCalendar({...week, name: titleOf(file)}, team[0], date, earlierCalendars(file, week, flags));
    }
    case "svg": {
      const day = flags.day === undefined ? undefined : find("day", flags.day, week.days);
      return (await import("./chart-svg.js")).chartSvg(flags.chart, {file, week, plans, chosen, nurse, day});
    }
  }
}
