import Papa from "papaparse";
import {InputError} from "../../input-error.js";
import {findHeader} from "../columns/headers.js";
import {cleanCell, type Sheet} from "./sheet.js";

const DELIMITERS = [",", ";", "\t", "|"];
const PREVIEW_CHARACTERS = 200_000;

/** The delimiter that reveals a header we know. Failing that, the one that splits most, as a matrix needs. */
function detectDelimiter(text: string): string {
  const trials = DELIMITERS.map((delimiter) => {
    const rows = Papa.parse<string[]>(text.slice(0, PREVIEW_CHARACTERS), {delimiter, newline: "\n", preview: 50}).data;
    const widths = rows.map((row) => row.length).filter((width) => width > 1);
    // Decimal commas split a matrix's rows but not its header, so the true delimiter splits more rows.
    return {
      delimiter,
      score:
        1e6 * (findHeader({source: "", rows, decimalMark: "."})?.columns.size ?? 0) +
        widths.length +
        (delimiter === "," ? 0 : 0.5)
    };
  });
  return trials.reduce((best, trial) => (trial.score > best.score ? trial : best)).delimiter;
}

export function readDelimited(name: string, raw: string): Sheet {
  // A table that was copied from a chat may have a fence round it.
  const lines = raw.replace(/\r\r\n|\r\n?/g, "\n").replace(/^```\w*$/gm, "");
  const declared = /^"?sep=(.)"?[^\n]*\n/i.exec(lines);
  // The line stays as an empty row, so that rows are numbered as an editor shows them.
  const text = declared ? lines.slice(declared[0].length - 1) : lines;
  const delimiter = declared?.[1] ?? detectDelimiter(text);
  const {data, errors} = Papa.parse<string[]>(text, {delimiter, newline: "\n"});
  const broken = errors.find(({type}) => type === "Quotes");
  if (broken) {
    const remedy = 'Close it, and write a quote inside a value as "".';
    throw new InputError([`${name}, row ${(broken.row ?? 0) + 1}: a quote is out of place or never closed. ${remedy}`]);
  }
  const rows = data.map((row) => row.map(cleanCell));
  const usesDots = rows.some((row) => row.some((cell) => /^-?\d+\.(\d{1,2}|\d{4,})$/.test(cell)));
  const usesCommas = rows.some((row) => row.some((cell) => /^-?\d+,(\d{1,2}|\d{4,})$/.test(cell)));
  const decimalMark = usesDots === usesCommas ? (delimiter === ";" ? "," : ".") : usesCommas ? "," : ".";
  return {source: name, rows, decimalMark};
}
