import {range} from "../../solver/lists.js";
import {datesInARow, isoDate, weekdayOf} from "./cells/dates.js";
import {dateColumn, readDates} from "./date-column.js";
import {FORTNIGHT, parseDayList, type DayList} from "./cells/day-lists.js";
import {tryCell} from "./sheets/sheet.js";
import type {Rule, Table} from "./table.js";

/** The days that the tables cover, and the reading of cells that name some of them. */
export class WeekDays {
  readonly labels: string[];
  /** That of the first day, as 2027-01-04, if the tables have dates. */
  readonly firstDate: string | undefined;
  /** In a list of visits with dates, each row's day. */
  readonly dated: ReadonlyMap<number, string> | undefined;
  private readonly lists = new Map<string, DayList>();

  constructor(services: Table, nurses: Table | undefined, isVisitList: boolean) {
    const column = isVisitList ? dateColumn(services) : undefined;
    const dates = column === undefined ? new Map<number, number>() : readDates(services, column);
    const inHeader = FORTNIGHT.some((day) => services.has(day)) ? datesInARow(services.titles) : [];
    const distinct = [...new Set([...dates.values(), ...inHeader.filter((date) => date !== undefined)])].sort(
      (a, b) => a - b
    );
    const [first = 0, last = 0] = [distinct[0], distinct.at(-1)];
    const length =
      last - first >= 7 || [services, nurses].some((table) => table && this.namesSecondWeek(table)) ? 14 : 7;
    // A week begins on Monday, unless its dates then would not fit into it.
    const begins = distinct.length > 0 && weekdayOf(first) + last - first >= length ? weekdayOf(first) : 0;
    this.labels = range(length).map((day) => FORTNIGHT[((begins + day) % 7) + (day >= 7 ? 7 : 0)]);
    const firstDate = first - weekdayOf(first) + begins;
    this.dated =
      column === undefined ? undefined : new Map([...dates].map(([row, date]) => [row, this.labels[date - firstDate]]));

    this.firstDate = distinct.length > 0 ? isoDate(firstDate) : undefined;

    const {notices} = services.findings;
    if (this.firstDate) {
      notices.push(`The week begins on ${this.labels[0]} ${this.firstDate}, by the visits' dates.`);
    }
    if (length === 14) {
      const cause = last - first >= 7 ? "The dates reach into a second week" : "A cell names a second week";
      notices.push(
        `${cause}, so this is a fortnight. Mon to Sun mean its first week only, and Mon2 to Sun2 its second.`
      );
    }
  }

  /** The days that a cell names. */
  readonly parse = (text: string): string[] => {
    const {days} = this.list(text);
    return days ? this.labels.filter((label) => days.includes(FORTNIGHT.indexOf(label))) : this.labels;
  };

  /** Those in `column`, or else all, less any in the column of days off. Undefined once a fault is noted. */
  read(table: Table, row: number, column: string): string[] | undefined {
    const on = table.read(row, column, (text) => (text === "" ? this.labels : this.parse(text)));
    const off = table.read(row, "days_off", (text) => (text === "" ? [] : this.parse(text)));
    return off && on?.filter((day) => !off.includes(day));
  }

  /** Reads a table's column for each day. They stand or fall together, and beside "days" they are not needed. */
  columnRules<T>(table: Table, parse: (text: string, day: string) => T): Map<string, Rule<T>> {
    const days = this.labels.filter((day) => table.has(day));
    const lenient = ["days", "days_off", "frequency"].some((column) => table.has(column));
    const doubts = days
      .filter((day) => table.filled(day).length > 0)
      .map((day) => table.whyNoRule(day, (text) => parse(text, day) || undefined));
    if (lenient && doubts.every(Boolean)) for (const day of days) table.leaveOut(day, doubts[0] ?? "It is empty.");
    return new Map(
      days
        .filter((day) => table.has(day))
        .map((day) => [day, table.rule(day, (text) => parse(text, day), {lenient, screen: false})])
    );
  }

  private list(text: string): DayList {
    if (!this.lists.has(text)) this.lists.set(text, parseDayList(text));
    return this.lists.get(text)!;
  }

  private namesSecondWeek(table: Table): boolean {
    const cells = new Set(["days", "days_off", "day"].flatMap((column) => table.cells(column)));
    return (
      FORTNIGHT.slice(7).some((day) => table.has(day)) ||
      [...cells].some((text) => tryCell(() => this.list(text).fortnight))
    );
  }
}
