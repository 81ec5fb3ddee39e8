import {isDate, isoDate, readings, weekdayOf} from "./cells/dates.js";
import {parseDayList} from "./cells/day-lists.js";
import {CellError, tryCell} from "./sheets/sheet.js";
import type {Table} from "./table.js";

/** The column that dates a list's visits, if one does. */
export function dateColumn(table: Table): string | undefined {
  return ["date", "day", "start", "time"].find((column) => table.cells(column).some(isDate));
}

/** Each row's date. Whether 04/01 is in January or April is settled by the whole column, or else refused. */
export function readDates(table: Table, column: string): Map<number, number> {
  const dated = table.rows.flatMap((row) => {
    const both = table.read(row, column, (text) => {
      const dates = readings(text);
      if (!dates || dates.every(Number.isNaN)) throw new CellError("Write the visit's date, such as 2027-01-04.");
      return dates;
    });
    const name = column === "day" ? undefined : table.readText(row, "day");
    const said = name ?? /^\p{L}+/u.exec(table.text(row, column))?.[0].replace(/^mar\w*$/i, "") ?? "";
    return both ? [{row, both, weekday: tryCell(() => parseDayList(said).days?.[0])}] : [];
  });
  if (dated.length === 0) return new Map();

  const orders = [0, 1].map((order) => {
    const dates = dated.map(({both}) => both[order]);
    const [first, last] = [dates.reduce((a, b) => Math.min(a, b)), dates.reduce((a, b) => Math.max(a, b))];
    const clash = dated.find(({weekday}, index) => weekday !== undefined && weekday % 7 !== weekdayOf(dates[index]));
    return {dates, first, last, clash};
  });
  const possible = orders.filter(({first, last, clash}) => last - first < 14 && !clash);
  const fault = (row: number, message: string): Map<number, number> => (table.fault(row, column, message), new Map());
  if (possible.length === 0) {
    const real = orders
      .filter(({first}) => !Number.isNaN(first))
      .sort((a, b) => a.last - a.first - (b.last - b.first))[0];
    if (!real) return fault(dated[0].row, "the dates mix day first and month first. Write them as 2027-01-04.");
    if (real.clash) return fault(real.clash.row, "this date does not fall on the day that the row names. Correct one.");
    const span = `the dates run from ${isoDate(real.first)} to ${isoDate(real.last)}`;
    return fault(
      dated[real.dates.indexOf(real.last)].row,
      `${span}, and the limit is 14 days. Keep one week's visits.`
    );
  }
  const doubt = dated.find(({both}) => possible.length > 1 && both[0] !== both[1]);
  if (doubt) {
    const [one, other] = doubt.both.map(isoDate);
    return fault(doubt.row, `"${table.text(doubt.row, column)}" could be ${one} or ${other}. Write the year first.`);
  }
  return new Map(dated.map(({row}, index) => [row, possible[0].dates[index]]));
}
