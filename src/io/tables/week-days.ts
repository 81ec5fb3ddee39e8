import {range} from "../../solver/lists.js";
import {dateColumn, isoDate, readDates, weekdayOf} from "./cells/dates.js";
import {FORTNIGHT, parseDayList, type DayList} from "./cells/day-lists.js";
import {tryCell} from "./sheets/sheet.js";
import type {Table} from "./table.js";

/** The days that the tables cover, and the reading of cells that name some of them. */
export class WeekDays {
  readonly labels: string[];
  /** In a list of visits with dates, each row's day. */
  readonly dated: ReadonlyMap<number, string> | undefined;
  private readonly lists = new Map<string, DayList>();

  constructor(services: Table, nurses: Table | undefined, isVisitList: boolean) {
    const column = isVisitList ? dateColumn(services) : undefined;
    const dates = column === undefined ? new Map<number, number>() : readDates(services, column);
    const distinct = [...new Set(dates.values())].sort((a, b) => a - b);
    const [first = 0, last = 0] = [distinct[0], distinct.at(-1)];
    const length =
      last - first >= 7 || [services, nurses].some((table) => table && this.namesSecondWeek(table)) ? 14 : 7;
    // A week begins on Monday, unless its dates then would not fit into it.
    const begins = dates.size > 0 && weekdayOf(first) + last - first >= length ? weekdayOf(first) : 0;
    this.labels = range(length).map((day) => FORTNIGHT[((begins + day) % 7) + (day >= 7 ? 7 : 0)]);
    const firstDate = first - weekdayOf(first) + begins;
    this.dated =
      column === undefined ? undefined : new Map([...dates].map(([row, date]) => [row, this.labels[date - firstDate]]));

    const {notices} = services.findings;
    if (dates.size > 0) {
      notices.push(`The week begins on ${this.labels[0]} ${isoDate(firstDate)}, by the visits' dates.`);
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

  private list(text: string): DayList {
    if (!this.lists.has(text)) this.lists.set(text, parseDayList(text));
    return this.lists.get(text)!;
  }

  private namesSecondWeek(table: Table): boolean {
    return ["days", "days_off", "day"].some((column) =>
      [...new Set(table.filled(column).map((row) => table.text(row, column)))].some((text) =>
        tryCell(() => this.list(text).fortnight)
      )
    );
  }
}
