import type {WeekFile} from "../solver/model/week-file.js";
import {decodeText, type InputFile} from "./decode.js";
import {InputError} from "./input-error.js";
import {LIMITS, sizeFault} from "./limits.js";
import type {ReadOptions, ReadWeek} from "./reading.js";
import {parseJson} from "./schema.js";
import type {Sheet} from "./tables/sheet.js";
import {weekNotices} from "./week-notices.js";
import {parseWeek} from "./week.js";

function startsWith(bytes: Uint8Array, signature: readonly number[]): boolean {
  return signature.every((byte, index) => bytes[index] === byte);
}

const ZIP = [0x50, 0x4b, 0x03, 0x04];
const OLD_EXCEL = [0xd0, 0xcf, 0x11, 0xe0];

export function readJson(file: InputFile): unknown {
  return parseJson(decodeText(file).text, file.name);
}

/** Reads one JSON week, or tables in any mix of CSV, TSV and xlsx. The content decides, and not the file's name. */
export async function readWeek(files: readonly InputFile[], options: ReadOptions = {}): Promise<ReadWeek> {
  const bytes = files.reduce((total, file) => total + file.bytes.length, 0);
  if (bytes > LIMITS.bytes) throw new InputError([sizeFault(files.map(({name}) => name).join(", "), bytes)]);
  const overrides = Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
  const notices: string[] = [];
  const sheets: Sheet[] = [];
  const faults: string[] = [];

  for (const file of files) {
    try {
      if (startsWith(file.bytes, OLD_EXCEL)) {
        throw new InputError([`${file.name} is an old or password-protected Excel file. Save it as a plain .xlsx.`]);
      }
      // The readers are large, so each is loaded when a file needs it.
      if (startsWith(file.bytes, ZIP)) {
        sheets.push(...(await (await import("./tables/xlsx.js")).readWorkbook(file)));
        continue;
      }
      const {text, notice} = decodeText(file);
      if (notice) notices.push(notice);
      if (/^\s*\{/.test(text) || /\.json$/i.test(file.name)) {
        if (files.length > 1) {
          throw new InputError([`${file.name} is a whole week. Give it alone, or give only tables.`]);
        }
        const week = parseWeek({...parseNamedWeek(text, file.name), ...overrides});
        return {week, notices: [...notices, ...weekNotices(week)]};
      }
      sheets.push((await import("./tables/csv.js")).readDelimited(file.name, text));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      faults.push(...error.faults);
    }
  }
  InputError.throwIfAny(faults);

  const read = (await import("./tables/week.js")).weekFromSheets(sheets, options);
  const week = parseWeek({...read.week, ...overrides});
  return {week, notices: [...notices, ...read.notices, ...weekNotices(week)]};
}

function parseNamedWeek(text: string, fileName: string): WeekFile {
  const data = parseJson(text, fileName);
  try {
    return parseWeek(data);
  } catch (error) {
    throw error instanceof InputError ? new InputError(error.faults.map((fault) => `${fileName}: ${fault}`)) : error;
  }
}
