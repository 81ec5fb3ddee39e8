import type {TableReport} from "../../reading.js";
import {columnLetter, isBlank, type Sheet} from "../sheets/sheet.js";
import type {Table} from "../table.js";
import {isMeaning, type Header} from "./headers.js";
import {bearsOnCare} from "./leftovers.js";
import type {Mapping} from "./mapping.js";
import {COLUMNS, IGNORE, TABLE_KINDS, titleOfColumn} from "./vocabulary.js";

const MOST_VALUES = 3;

/** Each column of a sheet, and how it was read. Where reading stopped before it had a `table`, the header alone tells. */
export function reportColumns(
  sheet: Sheet,
  header: Header | undefined,
  table: Table | undefined,
  nurses: readonly string[]
): TableReport {
  const filledCells = sheet.rows.slice(0, 20).map((cells) => cells.filter(Boolean).length);
  const row = header?.row ?? filledCells.indexOf(Math.max(...filledCells));
  const titles = sheet.rows[row] ?? [];
  const named = [...(header?.columns ?? [])].filter(([name]) => table?.columnsRead().includes(name) ?? true);
  const columns = titles.flatMap((title, at) => {
    const cells = sheet.rows.slice(row + 1).map((cells) => cells[at] ?? "");
    if (isBlank([title, ...cells])) return [];
    const name = named.find(([, cells]) => cells.some((cell) => cell.at === at))?.[0];
    const ignored = header?.chosen.get(at)?.meaning === IGNORE;
    const isUnique = title !== "" && titles.indexOf(title) === titles.lastIndexOf(title);
    return {
      title,
      key: isUnique ? title : `#${columnLetter(sheet, at)}`,
      values: [...new Set(cells.filter(Boolean))].slice(0, MOST_VALUES),
      meaning: ignored ? IGNORE : name && titleOfColumn(name),
      doubtful: !name && !ignored && table !== undefined && bearsOnCare(table, at, nurses) !== undefined
    };
  });
  return {source: sheet.source, kind: header?.missing.length === 0 ? header.kind : undefined, columns};
}

/** A fault for each choice whose meaning no table has. */
export function choiceFaults({choices}: Mapping): string[] {
  const all = [...new Set(TABLE_KINDS.flatMap((kind) => Object.keys(COLUMNS[kind])))].map(titleOfColumn);
  return choices
    .filter(({meaning}) => meaning !== IGNORE && !isMeaning(meaning))
    .map(
      ({key, meaning}) =>
        `The column "${key}" cannot mean "${meaning}". Choose "${IGNORE}", a day such as Mon, or one of: ${all.join(", ")}.`
    );
}
