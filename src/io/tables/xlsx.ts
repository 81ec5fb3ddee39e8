import {unzipSync} from "fflate";
import readXlsx from "read-excel-file/universal";
import type {InputFile} from "../decode.js";
import {InputError, messageOf} from "../input-error.js";
import {LIMITS, sizeFault} from "../limits.js";
import {cleanCell, type Sheet} from "./sheet.js";

/** From the archive's directory, with nothing unpacked. The unpacker never writes more than is declared there. */
function unpackedBytes(bytes: Uint8Array): number {
  let total = 0;
  unzipSync(bytes, {
    filter: ({originalSize}) => {
      total += originalSize;
      return false;
    }
  });
  return total;
}

function cellText(value: unknown): string {
  if (!(value instanceof Date)) return cleanCell(String(value ?? ""));
  // A duration typed as 0:30 is stored as a time on day zero of the workbook's calendar.
  const dayZero = value.getUTCFullYear() <= 1904;
  const rounded = new Date(Math.round(value.getTime() / 1000) * 1000).toISOString();
  return dayZero && /-(12-30|01-01)T/.test(rounded) ? rounded.slice(11, 19) : rounded.slice(0, 10);
}

export async function readWorkbook({name, bytes}: InputFile): Promise<Sheet[]> {
  try {
    const size = unpackedBytes(bytes);
    if (size > LIMITS.bytes) throw new InputError([sizeFault(`${name}, unpacked,`, size)]);
    const sheets = await readXlsx(new Uint8Array(bytes).buffer);
    return sheets.map(({sheet, data}) => ({
      source: `${name}, sheet ${sheet}`,
      rows: data.map((row) => row.map(cellText)),
      decimalMark: ".",
      optional: true
    }));
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError([
      `${name} cannot be read as a workbook (${messageOf(error)}). Save it again as .xlsx, or as CSV.`
    ]);
  }
}
