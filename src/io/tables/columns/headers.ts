import {simplify} from "../../words.js";
import {COLUMNS, IGNORE, NEUTRAL, SENSES, TABLE_KINDS, TURNING, type ColumnSpec, type TableKind} from "./vocabulary.js";
import {FORTNIGHT} from "../cells/day-lists.js";
import {MOST_TITLE_ROWS, type Sheet} from "../sheets/sheet.js";
import {dayTitles} from "./day-titles.js";
import {Mapping, type Choice} from "./mapping.js";

/** A header cell that names one of our columns. */
export interface Column {
  readonly name: string;
  readonly at: number;
  readonly words: readonly string[];
  /** The words of its remark in brackets that mean nothing to us. */
  readonly unknown: readonly string[];
  /** Whether those may change what its values mean. */
  readonly turned: boolean;
  /** Of two cells that name one column, the lower is read. */
  readonly rank: number;
}

export interface Header {
  readonly kind: TableKind;
  readonly row: number;
  /** For each column, the cells that name it best: more than one is a fault. */
  readonly columns: ReadonlyMap<string, readonly Column[]>;
  readonly missing: readonly string[];
  /** What the user has said of its cells, by their positions. */
  readonly chosen: ReadonlyMap<number, Choice>;
}

const MOST_WORDS = 16;
/** What a header gains by lacking nothing. */
const WHOLE = 100;

/** "Visits/day" is "visits" and "daily". */
export function wordsOf(title: string): string[] {
  return title
    .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")
    .replace(/_/g, " ")
    .replace(/(\/\s*|\b(per|a|al|each|pro|par)\s+)(day|d|die|giorno|tag|dag|jour)\b/gi, " daily ")
    .replace(/(\/\s*|\b(per|a|alla|each|pro|par)\s+)(week|wk|settimana|woche|semaine)\b/gi, " weekly ")
    .replace(/(\/\s*|\b(per|each)\s+)visita?\b/gi, " pervisit ")
    .split(/[^\p{L}\p{N}\p{M}]+/u)
    .map(simplify)
    .filter((word) => word !== "");
}

export function says(words: readonly string[], sense: keyof typeof SENSES): boolean {
  return words.some((word) => SENSES[sense].includes(word));
}

/** For each kind of table, the column that each name stands for. */
const BY_NAME = new Map(
  TABLE_KINDS.map((kind) => {
    const named = Object.entries<ColumnSpec>(COLUMNS[kind]).flatMap(([name, spec]) =>
      [simplify(name), ...spec.names].map((alias, rank) => [alias, {name, spec, rank}] as const)
    );
    return [kind, new Map(named)];
  })
);

interface Title {
  readonly outside: readonly string[];
  /** Those outside brackets, and then those inside. */
  readonly words: readonly string[];
}

function titleOf(cell: string): Title {
  if (!/\p{L}/u.test(cell)) return {outside: [], words: []};
  const [, before = cell, inside, after = ""] = /^(.*?)[([](.*)[)\]](.*)$/s.exec(cell) ?? [];
  const outside = wordsOf(`${before} ${after}`);
  return {outside, words: inside ? [...outside, ...wordsOf(inside)] : outside};
}

/** Some run of the title's words must be a column's name, and all others outside brackets must be ones that it allows. */
function columnOf({outside, words}: Title, at: number, kind: TableKind): Column | undefined {
  if (outside.length > MOST_WORDS) return undefined;
  for (let length = Math.min(words.length, MOST_WORDS); length > 0; length--) {
    for (let first = 0; first < outside.length && first + length <= words.length; first++) {
      const match = BY_NAME.get(kind)!.get(words.slice(first, first + length).join(""));
      if (!match) continue;
      const isOdd = (word: string, index: number): boolean =>
        (index < first || index >= first + length) &&
        !NEUTRAL.has(word) &&
        ![match.name, ...match.spec.allows, ...match.spec.names].includes(word);
      if (outside.some(isOdd)) continue;
      const unknown = words.filter(isOdd);
      const negated = match.name === "days" && says(words, "not");
      // "15 min" and "per 2 weeks" are other units than "min" and "per week".
      const counted =
        unknown.some((word) => /^\d+(?!\d|st|nd)/.test(word)) && words.slice(1).some((word) => TURNING.has(word));
      const turned = counted || unknown.some((word) => negated || TURNING.has(word));
      if (turned && match.spec.lenient) continue;
      const rank = match.rank + (outside.length > length ? 100 : 0);
      return {name: negated ? "days_off" : match.name, at, words, unknown, turned, rank};
    }
  }
  return undefined;
}

/** Whether some table can have a column with this header. */
export function isMeaning(title: string): boolean {
  return dayTitles([title])[0] !== undefined || TABLE_KINDS.some((kind) => columnOf(titleOf(title), 0, kind));
}

/** A table that has no column of ids goes by its names, and one with no `service` by its `kind`. */
function withStandIns(kind: TableKind, columns: Map<string, Column[]>): Map<string, Column[]> {
  const standIn = (wanted: string, other: string): void => {
    if (columns.has(wanted) || !columns.has(other)) return;
    columns.set(wanted, columns.get(other)!);
    columns.delete(other);
  };
  if (kind === "places") standIn("place", "name");
  if (kind === "nurses") standIn("nurse", "name");
  if (kind === "services") {
    if (columns.has("service") || columns.get("name")?.[0].words.length === 2) standIn("patient", "name");
    standIn("service", "kind");
  }
  return columns;
}

/** What each table cannot do without. Any one of the sets in a list will do, and the first is asked for. */
const NEEDS: Record<TableKind, string[][][]> = {
  places: [[["place"]], [["kind"], ["lat", "lon"], ["x", "y"], ["coordinates"]]],
  nurses: [[["nurse"]], [["days"], ["days_off"], ...FORTNIGHT.map((day) => [day])]],
  services: [[["patient"]], [["minutes"], ["start", "end"], ["from", "to"]]],
  travel: [[["from"]], [["to"]], [["minutes"]]]
};

function headerAt(sheet: Sheet, row: number, kind: TableKind, mapping: Mapping): Header {
  const cells = sheet.rows[row];
  const chosen = new Map(
    cells.flatMap((cell, at) =>
      [mapping.find(sheet, kind, cell, at)].flatMap((choice) => (choice ? [[at, choice] as const] : []))
    )
  );
  const titles = cells.map((cell, at) => (chosen.get(at)?.meaning === IGNORE ? "" : (chosen.get(at)?.meaning ?? cell)));
  const named = titles.map((title, at) => columnOf(titleOf(title), at, kind));
  const mayHaveDays = named.some((column) => column && ["nurse", "patient", "name"].includes(column.name));
  const days =
    mayHaveDays && (kind === "nurses" || kind === "services")
      ? dayTitles(titles.map((title, at) => (named[at] ? "" : title)))
      : [];

  const best = new Map<string, Column[]>();
  for (const at of cells.keys()) {
    const found = named[at] ?? (days[at] && {name: days[at], at, words: [], unknown: [], turned: false, rank: 0});
    if (!found) continue;
    const column = chosen.has(at) ? {...found, rank: -1} : found;
    const rivals = best.get(column.name) ?? [];
    if (rivals.length === 0 || column.rank < rivals[0].rank) best.set(column.name, [column]);
    else if (column.rank === rivals[0].rank) rivals.push(column);
  }
  const columns = withStandIns(kind, best);
  const unmet = NEEDS[kind].filter((sets) => !sets.some((set) => set.every((name) => columns.has(name))));
  return {kind, row, columns, missing: unmet.map((sets) => sets[0][0]), chosen};
}

/** How well a row does as a header. */
function fit({kind, columns, missing}: Header): number {
  const count = [...columns.keys()].filter((name) => !FORTNIGHT.includes(name)).length;
  if (missing.length > 0) return count;
  // A list of visits has all that a table of places needs, but for the `kind`, and all that a rota needs.
  if (kind === "places" && !columns.has("kind")) return count + 0.5;
  const listsDays = columns.has("days_off") || (columns.has("days") && String(columns.get("days")![0].words) !== "day");
  return count + (kind === "nurses" && !listsDays ? WHOLE : 2 * WHOLE);
}

/** The first row that is the whole header of one of our tables, or else the one that comes nearest. */
export function findHeader(sheet: Sheet, mapping = new Mapping(), kinds = TABLE_KINDS): Header | undefined {
  let best: Header | undefined;
  for (let row = 0; row < Math.min(sheet.rows.length, MOST_TITLE_ROWS) && !(best && fit(best) > WHOLE); row++) {
    // Such as a row of a travel matrix, which may have thousands of cells.
    if (sheet.rows[row].length > 100 && sheet.rows[row].filter((cell) => /\p{L}/u.test(cell)).length < 2) continue;
    for (const header of kinds.map((kind) => headerAt(sheet, row, kind, mapping))) {
      if (header.columns.size >= 2 && (!best || fit(header) > fit(best))) best = header;
    }
  }
  return best;
}
