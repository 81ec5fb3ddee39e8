import {some, warning} from "../../reading.js";
import {simplify} from "../../words.js";
import {CARE_WORDS} from "./vocabulary.js";
import {wordsOf} from "./headers.js";
import {timeUnit} from "../cells/numbers.js";
import {columnLetter, nameCell, nameRows} from "../sheets/sheet.js";
import type {Table} from "../table.js";

const DAYS_REMEDY = 'List the allowed days under "days", or the others under "days off".';
const REMEDIES: Record<string, string> = {
  minutes: 'Give the length of one visit, under "minutes" or "duration (hours)".',
  frequency: 'Give the number of visits in the week, under "frequency".',
  gap_days: 'Give the fewest free days between two visits, under "gap_days".',
  days: DAYS_REMEDY,
  days_off: DAYS_REMEDY
};

/** Once a table is read: reports every word, column and row that had no effect, and what was read though hidden. */
export function reportLeftovers(table: Table): void {
  if (table.rows.length === 0) return;
  table.columnsRead().forEach((column) => reportHeader(table, column));
  reportUnusedColumns(table);
  reportUnusedRows(table);
  reportHidden(table);
}

function reportHeader(table: Table, name: string): void {
  const {sheet, header, findings} = table;
  const columns = header.columns.get(name)!;
  const [{at, words, unknown, turned}] = columns;
  const subject = `${nameCell(sheet, header.row, at)}: the header "${table.title(name)}"`;
  const odd = `${subject} says "${unknown.join(" ")}", which is not understood`;
  if (columns.length > 1) {
    const letters = columns.map((column) => columnLetter(sheet, column.at)).join(" and ");
    findings.faults.push(`${nameRows(sheet, [header.row])}: columns ${letters} are both "${name}". Rename one.`);
  } else if (turned) {
    const remedy = REMEDIES[name] ?? `Call the column "${name}", if that is what it holds.`;
    findings.faults.push(`${odd}, and may change what the values mean. ${remedy}`);
  } else if (unknown.length > 0) {
    const notice = `${odd}. The column was read as plain "${name}".`;
    findings.notices.push(CARE_WORDS.has(name.split("_")[0]) ? warning(notice) : notice);
  }
  const unit = timeUnit(words);
  if (name === "minutes" && (unit === "hours" || unit === "seconds")) {
    findings.notices.push(`${subject} gives ${unit}, which were turned into minutes.`);
  }
  if (name === "days_off") findings.notices.push(`${subject} was read as the days that are ruled out.`);
}

function reportUnusedColumns(table: Table): void {
  const {sheet, findings} = table;
  const read = new Set(table.columnsRead().flatMap((name) => table.header.columns.get(name)!.map(({at}) => at)));
  const harmless: string[] = [];
  table.titles.forEach((title, at) => {
    if (read.has(at)) return;
    const rows = table.rows.filter((row) => (sheet.rows[row][at] ?? "") !== "");
    const column = `column ${columnLetter(sheet, at)}`;
    if (simplify(title) === "") table.note(rows, `${column} has no header, and was not used.`);
    else if (rows.length === 0 || !wordsOf(title).some((word) => CARE_WORDS.has(word))) harmless.push(title);
    else {
      const remedy = "If it matters, give it one of the headers in docs/tables.md.";
      table.warn(rows, `${column} ("${title}") was not used, so no plan will keep to it. ${remedy}`);
    }
  });
  if (harmless.length > 0) {
    findings.notices.push(`${sheet.source}: these columns were not used: ${some(harmless, 50)}.`);
  }
}

function reportUnusedRows(table: Table): void {
  const {sheet, header, titles} = table;
  const data = new Set(table.rows);
  const others = [...sheet.rows.keys()].filter((row) => !data.has(row));
  table.note(
    others.filter((row) => row > header.row && sheet.rows[row].some((cell, at) => cell !== "" && cell !== titles[at])),
    "this holds totals, or nothing in the table's columns, and was left out."
  );
  if (!table.has("minutes") || timeUnit(table.words("minutes")) !== "minutes") return;
  table.warn(
    others.filter(
      (row) => row < header.row && sheet.rows[row].some((cell) => /(^|in |\()(hours|hrs|seconds)\b/i.test(cell))
    ),
    'this title names another unit, but lengths were read as minutes. Put it in the header, as in "duration (hours)".'
  );
}

function reportHidden(table: Table): void {
  const {source, inWorkbook} = table.sheet;
  if (!inWorkbook) return;
  table.warn(
    table.rows.filter((row) => inWorkbook.rows[row].hidden),
    "hidden or filtered out in the workbook, but read all the same. Delete what should not be planned."
  );
  const hidden = table.columnsRead().filter((column) => inWorkbook.columns[table.position(column)].hidden);
  const titles = hidden.map((column) => table.title(column)).join(", ");
  if (titles) table.findings.notices.push(warning(`${source}: these columns are hidden, but were read: ${titles}.`));
}
