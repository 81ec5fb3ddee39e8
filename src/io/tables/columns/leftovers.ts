import {some, warning} from "../../reading.js";
import {simplify} from "../../words.js";
import {CARE_WORDS, IGNORE, specOf, titleOfColumn} from "./vocabulary.js";
import {statusIn, yesOrNo} from "../cells/marks.js";
import {sayWhatItMeans} from "./mapping.js";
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
export function reportLeftovers(table: Table, nurses: readonly string[]): void {
  if (table.rows.length === 0) return;
  table.columnsRead().forEach((column) => reportHeader(table, column));
  table.passedOver.forEach((rows, message) => table.warn(rows, message));
  reportRules(table);
  reportUnusedColumns(table, nurses);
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
    findings.faults.push(
      `${nameRows(sheet, [header.row])}: columns ${letters} are both "${titleOfColumn(name)}". Rename one, or take the second by its letter. ${sayWhatItMeans(`#${columnLetter(sheet, columns[1].at)}`)}`
    );
  } else if (turned) {
    const remedy = REMEDIES[name] ?? "";
    findings.faults.push(
      `${odd}, and may change what the values mean. ${`${remedy} ${sayWhatItMeans(table.title(name))}`.trim()}`
    );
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

function reportRules(table: Table): void {
  const [days, others] = [[], []] as string[][];
  for (const name of table.rules) {
    const spec = specOf(table.header.kind, name);
    if (spec) others.push(`"${table.title(name)}" as ${spec.holds}`);
    else days.push(name);
  }
  const all = [...(days.length > 0 ? ["a column for each day"] : []), ...others];
  if (all.length > 0) table.findings.notices.push(`${table.sheet.source}: read ${all.join("; ")}.`);
}

const SPEAKS_OF_CARE =
  /\b(do not|don't|never|must|only|double[- ]?(up|handed)|(two|2) (carers|nurses|staff)|cancell?ed|no (fe)?males?)\b/i;

/** What a column that was not read holds, if that may be something that a plan should keep to. */
export function bearsOnCare(table: Table, at: number, nurses: readonly string[]): string | undefined {
  const values = [...new Set(table.rows.map((row) => table.sheet.rows[row][at] ?? ""))].filter(Boolean);
  if (values.length === 0) return undefined;
  if (table.setAside.has(at)) return table.setAside.get(at);
  const isMostly = (test: (text: string) => boolean): boolean => 2 * values.filter(test).length > values.length;
  const isNumeric = isMostly((text) => /^\d+$/.test(text));
  // Each nurse's own row may well repeat her name, as in an e-mail address.
  const names = new Set(
    table.header.kind === "nurses" ? [] : nurses.map(simplify).filter((name) => /\p{L}./u.test(name))
  );
  const namesNurse = (text: string): boolean =>
    [text, ...text.split(/[;,/&]/), ...text.split(/\s+/)].some((part) => names.has(simplify(part)));
  if (values.some(namesNurse)) return "It names nurses.";
  if (
    isNumeric
      ? String(values.toSorted()) === "0,1"
      : isMostly((text) => simplify(text) + text.replace(/[-–—.]/g, "") !== "" && yesOrNo(text) !== undefined)
  ) {
    return "It holds yes and no.";
  }
  if (String(values.toSorted()) === "1,2" && table.rows.length > 2) {
    return "It holds 1 and 2, as a count of nurses would.";
  }
  if (isMostly((text) => statusIn(text) !== undefined) || values.some((text) => statusIn(text) === "cancelled")) {
    return "It holds a status.";
  }
  const remark = values.find((text) => SPEAKS_OF_CARE.test(text));
  if (remark) return `It says "${remark.slice(0, 60)}".`;
  return wordsOf(table.titles[at]).some((word) => CARE_WORDS.has(word)) ? "Its header speaks of care." : undefined;
}

function reportUnusedColumns(table: Table, nurses: readonly string[]): void {
  const {sheet, header, findings} = table;
  const read = new Set(table.columnsRead().flatMap((name) => header.columns.get(name)!.map(({at}) => at)));
  const [harmless, ignored]: string[][] = [[], []];
  table.titles.forEach((title, at) => {
    if (read.has(at)) return;
    const rows = table.rows.filter((row) => (sheet.rows[row][at] ?? "") !== "");
    const letter = columnLetter(sheet, at);
    const choice = header.chosen.get(at);
    const doubt = choice ? `This table has no use for "${choice.meaning}".` : bearsOnCare(table, at, nurses);
    if (choice?.meaning === IGNORE) ignored.push(title || `column ${letter}`);
    else if (doubt) {
      const remedy = `${sayWhatItMeans(title || `#${letter}`)}${table.setAside.has(at) || choice ? "" : " A rule that Rounds has no column for must be kept by hand."}`;
      table.warn(rows, `column ${letter} ("${title}") was not used, so no plan will keep to it. ${doubt} ${remedy}`);
    } else if (simplify(title) === "") table.note(rows, `column ${letter} has no header, and was not used.`);
    else harmless.push(title);
  });
  if (harmless.length > 0) {
    findings.notices.push(`${sheet.source}: these columns were not used: ${some(harmless, 50)}.`);
  }
  if (ignored.length > 0) findings.notices.push(`${sheet.source}: ignored, as asked: ${some(ignored, 50)}.`);
}

function reportUnusedRows(table: Table): void {
  const {sheet, header, titles} = table;
  const data = new Set([...table.rows, ...table.dropped]);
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
