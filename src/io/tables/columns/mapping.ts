// What the user says that her columns mean. It goes before anything that their headers say.
import type {ReadOptions} from "../../reading.js";
import {simplify} from "../../words.js";
import {columnLetter, type Sheet} from "../sheets/sheet.js";
import {IGNORE, type TableKind} from "./vocabulary.js";

export interface Choice {
  /** As the user wrote it: "Carers req", "nurses:from", "visits.csv:from" or "#D". */
  readonly key: string;
  /** A header of ours, or IGNORE. */
  readonly meaning: string;
}

export class Mapping {
  readonly choices: readonly Choice[];

  constructor({columns = {}, ignoreColumns = []}: ReadOptions = {}) {
    const given = [...ignoreColumns.map((key) => [key, IGNORE]), ...Object.entries(columns)];
    this.choices = given.map(([key, meaning]) => ({key: key!, meaning: meaning ?? IGNORE}));
  }

  /** The choice for a header cell. One that names its table or its file goes before one that does not. */
  find(sheet: Sheet, kind: TableKind, title: string, at: number): Choice | undefined {
    const names = (text: string): boolean =>
      /^#[A-Z]+$/.test(text)
        ? text === `#${columnLetter(sheet, at)}`
        : text === title || (simplify(text) !== "" && simplify(text) === simplify(title));
    const isHere = (table: string): boolean =>
      table === kind ||
      table === sheet.source ||
      ["/", "\\", "sheet "].some((mark) => sheet.source.endsWith(mark + table));
    const namesBoth = (key: string): boolean =>
      [...key.matchAll(/:/g)].some(({index}) => isHere(key.slice(0, index)) && names(key.slice(index + 1)));
    return this.choices.find(({key}) => namesBoth(key)) ?? this.choices.find(({key}) => names(key));
  }
}

/** The remedy for any column that is misread. Both ways exist wherever tables are read. */
export function sayWhatItMeans(title: string): string {
  return `Say what it means (--column "${title}=MEANING", or "Columns" on the page), or ignore it (--ignore-column "${title}").`;
}
