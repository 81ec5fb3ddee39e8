import {strToU8, zipSync} from "fflate";
import {withByteOrderMark} from "./csv.js";

/** CSV files for a spreadsheet, by name, in one archive. */
export function zipCsv(files: Record<string, string>): Uint8Array<ArrayBuffer> {
  const entries = Object.entries(files).map(([name, text]) => [name, strToU8(withByteOrderMark(text))] as const);
  return new Uint8Array(zipSync(Object.fromEntries(entries)));
}
