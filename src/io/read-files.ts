import * as v from "valibot";
import type {WeekFile} from "../solver/model/week-file.js";
import {OR_LEAVE_OPEN, withOpenVisits, withPlannerWeights} from "../solver/model/week-version.js";
import {isUnifiedInstance, UNIFIED_NOTICE} from "../unified/instance.js";
import {decodeText, type InputFile} from "./decode.js";
import {InputError} from "./input-error.js";
import {LIMITS, sizeFault} from "./limits.js";
import {isWarning, type ReadOptions, type ReadWeek} from "./reading.js";
import {hasField, list, object, parseJson, parseWith} from "./schema.js";
import {clockIn} from "./tables/cells/stamps.js";
import type {RouterAnswer} from "./tables/travel/router-table.js";
import type {Sheet} from "./tables/sheets/sheet.js";
import {isUdineInstance} from "./udine/instance.js";
import {unusedKeys} from "./unused-keys.js";
import {weekFaults} from "./week-faults.js";
import {weekNotices} from "./week-notices.js";
import {POINT} from "./week-schema.js";
import {parseWeek, uncheckedWeek} from "./week.js";

function startsWith(bytes: Uint8Array, signature: readonly number[]): boolean {
  return signature.every((byte, index) => bytes[index] === byte);
}

const ZIP = [0x50, 0x4b, 0x03, 0x04];
const OLD_EXCEL = [0xd0, 0xcf, 0x11, 0xe0];

const SLACK = "must be a number of minutes from 0 to 720";
const TEXT = v.string("must be text in quotes");
const OPTIONS = v.partial(
  object({
    depot: POINT,
    columns: v.record(TEXT, v.nullable(TEXT), "must be an object in braces"),
    ignoreColumns: list(TEXT),
    slackMinutes: v.pipe(v.number(SLACK), v.minValue(0, SLACK), v.maxValue(720, SLACK)),
    timeZone: TEXT,
    planner: v.boolean("must be true or false"),
    openVisits: v.boolean("must be true or false")
  })
);

const UDINE_NOTICE =
  "Read as a Udine instance: one day, on which f is a third each of travel, lateness and the worst lateness.";

export function readJson(file: InputFile): unknown {
  return parseJson(decodeText(file).text, file.name);
}

/** Whether parsed JSON is a router's answer to a request for a table, be it a good one or not. */
export function isRouterAnswer(data: unknown): data is {durations?: unknown} {
  const has = (key: string): boolean => hasField(data, key);
  return !has("patients") && !has("tours") && (has("durations") || has("distances") || has("code"));
}

/** Reads one JSON week, or tables in any mix of CSV, TSV and xlsx. The content decides, and not the file's name. */
export async function readWeek(files: readonly InputFile[], options: ReadOptions = {}): Promise<ReadWeek> {
  const bytes = files.reduce((total, file) => total + file.bytes.length, 0);
  if (bytes > LIMITS.bytes) throw new InputError([sizeFault(files.map(({name}) => name).join(", "), bytes)]);
  const {depot, planner, openVisits, timeZone} = parseWith(OPTIONS, options, "The options");
  if (timeZone !== undefined) clockIn(timeZone);
  const {name, shiftMinutes, maxOvertimeMinutes} = options;
  const overrides = Object.fromEntries(
    Object.entries({name, shiftMinutes, maxOvertimeMinutes}).filter(([, value]) => value !== undefined)
  );
  const asAsked = (week: WeekFile): WeekFile =>
    planner ? withPlannerWeights(week) : openVisits ? withOpenVisits(week) : week;
  const notices: string[] = [];
  const sheets: Sheet[] = [];
  const answers: RouterAnswer[] = [];
  const faults: string[] = [];

  for (const file of files) {
    try {
      if (startsWith(file.bytes, OLD_EXCEL)) {
        throw new InputError([`${file.name} is an old or password-protected Excel file. Save it as a plain .xlsx.`]);
      }
      // The readers are large, so each is loaded when a file needs it.
      if (startsWith(file.bytes, ZIP)) {
        sheets.push(...(await import("./tables/sheets/xlsx.js")).readWorkbook(file));
        continue;
      }
      const {text, notice} = decodeText(file);
      if (notice) notices.push(notice);
      if (!/^\s*\{/.test(text) && !/\.json$/i.test(file.name)) {
        sheets.push((await import("./tables/sheets/csv.js")).readDelimited(file.name, text));
        continue;
      }
      const data = parseJson(text, file.name);
      if (isRouterAnswer(data)) answers.push({source: file.name, durations: data.durations});
      else if (files.length > 1) throw new InputError([jsonAmongTables(data, file.name)]);
      else {
        const given = parseNamedWeek(data, file.name, asAsked);
        const week = parseWeek({
          ...given,
          ...overrides,
          depot: {...given.depot, ...depot}
        });
        const asInstance = isUnifiedInstance(data) ? UNIFIED_NOTICE : isUdineInstance(data) && UDINE_NOTICE;
        const onKeys = asInstance ? [asInstance] : unusedKeys(data, given);
        return reading(week, [...notices, ...onKeys, ...weekNotices(week)]);
      }
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      faults.push(...error.faults);
    }
  }
  InputError.throwIfAny(faults);

  const {origins, ...read} = (await import("./tables/week.js")).weekFromSheets(sheets, answers, {...options, depot});
  const week = parseWeek({...(openVisits ? withOpenVisits(read.week) : read.week), ...overrides});
  const all = [...notices, ...read.notices, ...weekNotices(week, origins)];
  return {...read, ...reading(week, all)};
}

function reading(week: WeekFile, notices: string[]): ReadWeek {
  return {week, notices, warnings: notices.filter(isWarning)};
}

function jsonAmongTables(data: unknown, fileName: string): string {
  return Object.hasOwn(Object(data) as object, "patients")
    ? `${fileName} is a whole week. Give it alone, or give only tables.`
    : `${fileName} is no table. Beside tables, JSON can only be a router's answer, with "durations" in seconds.`;
}

function parseNamedWeek(data: unknown, fileName: string, asAsked: (week: WeekFile) => WeekFile): WeekFile {
  try {
    const week = asAsked(uncheckedWeek(data, fileName));
    const faults = weekFaults(week);
    if (faults.length > 0 && weekFaults(withOpenVisits(week)).length === 0) {
      faults.push(`${faults.pop()} ${OR_LEAVE_OPEN}`);
    }
    InputError.throwIfAny(faults);
    return week;
  } catch (error) {
    throw error instanceof InputError ? new InputError(error.faults.map((fault) => `${fileName}: ${fault}`)) : error;
  }
}
