import Papa from "papaparse";
import {csvLines} from "../../io/export/csv.js";
import {InputError} from "../../io/input-error.js";
import {cleanCell} from "../../io/tables/sheets/sheet.js";
import {FIRST_REVISION} from "../../solver/revisions.js";
import {areCriteria, CRITERIA} from "../../solver/search/dominance.js";
import {MEASURES, type Measure, type Row} from "./row.js";

const COLUMNS = [
  ...["experiment", "run", "week", "method", "engine", "parameter_1", "value_1", "parameter_2", "value_2", "seed"],
  ...[...MEASURES, "seconds", "excess", "trace", "front"]
];

export const HEADER_LINE = csvLines([[...COLUMNS, "revision"]]);

/** Results that were saved without the column "revision" gain it. Every other cell stays as it is. */
export function withRevisions(text: string): string {
  const older = csvLines([COLUMNS]);
  if (!text.startsWith(older)) return text;
  const {data} = Papa.parse<string[]>(text.slice(older.length), {delimiter: ",", skipEmptyLines: true});
  return HEADER_LINE + data.map((cells) => `${Papa.unparse([[...cells, FIRST_REVISION]])}\n`).join("");
}

/** A run is one line, so that a file cut short loses one run at most. Its curve and its front are packed as a:b c:d. */
export function rowLine(row: Row): string {
  const pack = (tuples: number[][]): string =>
    tuples.map((tuple) => tuple.map((x) => Number(x.toFixed(4))).join(":")).join(" ");
  const levels = [0, 1].flatMap((index) => [row.levels[index]?.parameter, row.levels[index]?.value]);
  const trace = pack(row.trace.map(({seconds, best}) => [seconds, best]));
  const names = Object.keys(row.front[0] ?? {});
  const heading = names.length === 0 || areCriteria(names) ? "" : `${names.join(":")} `;
  const front = heading + pack(row.front.map((plan) => names.map((name) => plan[name])));
  const measures = [...MEASURES.map((measure) => row[measure]), Number(row.seconds.toFixed(4)), row.excess];
  const task = [row.experiment, row.run, row.week, row.method, row.engine, ...levels, row.seed];
  return csvLines([[...task, ...measures, trace, front, row.revision]]);
}

export function parseRows(text: string, fileName: string): Row[] {
  const table = text.replace(/^sep=.\r?\n/i, "").replace(/\r\n?/g, "\n");
  const transformHeader = (title: string): string => title.trim().toLowerCase();
  const {data, meta} = Papa.parse<Record<string, string>>(table, {
    header: true,
    skipEmptyLines: "greedy",
    transformHeader,
    transform: cleanCell
  });
  const missing = COLUMNS.filter((column) => !meta.fields?.includes(column));
  if (missing.length > 0) {
    const remedy = "Open a CSV as this page or `rounds experiment` wrote it, with its header on the first line.";
    throw new InputError([`${fileName} has no column "${missing[0]}", so it holds no experiment's results. ${remedy}`]);
  }
  const faults: string[] = [];
  const rows = data.map((cells, index): Row => {
    const number = (column: string, cell = cells[column] ?? ""): number => {
      const value = cell === "" ? NaN : Number(cell.replace(",", "."));
      const fault = `${fileName}, row ${index + 2}, column ${column}: "${cell}" is not a number. Restore or delete the row.`;
      if (!Number.isFinite(value)) faults.push(fault);
      return value;
    };
    const unpack = (column: string, width: number, cell = cells[column]): number[][] =>
      (cell?.match(/\S+/g) ?? []).map((tuple) =>
        Array.from({length: width}, (_, at) => number(column, tuple.split(":")[at] ?? ""))
      );
    const levels = [1, 2].flatMap((n) => {
      const parameter = cells[`parameter_${n}`];
      return parameter
        ? [
            {
              parameter,
              value: ["acceptance", "reading"].includes(parameter) ? cells[`value_${n}`] : number(`value_${n}`)
            }
          ]
        : [];
    });
    // A front in other objectives than the thesis's begins with their names.
    const [heading] = /^[a-z]\w*(:[a-z]\w*){1,2} /i.exec(cells.front ?? "") ?? [""];
    const names = heading ? heading.trim().split(":") : CRITERIA;
    const {experiment, week, method, engine, seed} = cells;
    return {
      experiment,
      run: number("run"),
      week,
      method,
      engine,
      revision: cells.revision ? number("revision") : FIRST_REVISION,
      levels,
      seed,
      seconds: number("seconds"),
      ...(Object.fromEntries(MEASURES.map((measure) => [measure, number(measure)])) as Record<Measure, number>),
      excess: number("excess"),
      trace: unpack("trace", 2).map(([seconds, best]) => ({seconds, best})),
      front: unpack("front", names.length, cells.front?.slice(heading.length)).map((values) =>
        Object.fromEntries(names.map((name, at) => [name, values[at]]))
      )
    };
  });
  InputError.throwIfAny(faults);
  return rows;
}
