import type {LinkEntry, ServiceEntry} from "../../../solver/model/week-file.js";
import {simplify} from "../../words.js";
import {claimId} from "../names.js";
import type {ServiceRecord} from "./needs.js";
import {CellError, NotARule, rowNumber} from "../sheets/sheet.js";
import type {Table} from "../table.js";
import {DAY_MINUTES, splitSpan} from "../cells/times.js";

/** A visit by two nurses is two services that start together. */
export function addSecondNurses(records: readonly ServiceRecord[]): {records: ServiceRecord[]; links: LinkEntry[]} {
  const taken = new Set(records.map(({entry}) => entry.id));
  const links: LinkEntry[] = [];
  const all = records.flatMap((record) => {
    if (!record.twoNurses) return [record];
    const second = claimId(taken, `${record.entry.id}b`);
    links.push({first: record.entry.id, second, minMinutes: 0, maxMinutes: 0});
    return [record, {...record, entry: {...record.entry, id: second}}];
  });
  return {records: all, links};
}

const DELAYS = ["delay", "min_delay", "max_delay"];

type Delay = Pick<LinkEntry, "minMinutes" | "maxMinutes">;

/** "30-60", "1-2 h", "at least 30 min", "within 1 h", or one length. */
function parseDelay(text: string, parseLength: (text: string) => number): Partial<Delay> {
  const ends = splitSpan(text);
  if (ends) {
    const unit = /\p{L}/u.test(ends[0]) ? "" : (/\s*\p{L}+\.?$/u.exec(ends[1])?.[0] ?? "");
    return {minMinutes: parseLength(ends[0] + unit), maxMinutes: parseLength(ends[1])};
  }
  const [, least, most, length] = /^(?:(at least|>=?)|(within|at most|<=?))?\s*(.*)$/is.exec(text)!;
  const minutes = parseLength(length);
  return {minMinutes: most ? 0 : minutes, maxMinutes: least ? undefined : minutes};
}

/** With no delay given, the second starts at any time of that day after the first has ended. */
function readDelay(table: Table, row: number, first: ServiceEntry, assumed: number[]): Delay {
  const range = table.readIfGiven(row, "delay", (text) => parseDelay(text, table.minutesIn("delay")));
  const [least, most] = ["min_delay", "max_delay"].map((column) =>
    table.readIfGiven(row, column, table.minutesIn(column))
  );
  if (!range && least === undefined && most === undefined) assumed.push(row);
  const maxMinutes = most ?? range?.maxMinutes ?? DAY_MINUTES;
  const minMinutes = least ?? range?.minMinutes ?? Math.min(first.minutes, maxMinutes);
  if (minMinutes > maxMinutes) {
    table.fault(row, range ? "delay" : "max_delay", "the shortest delay is above the longest. Swap them.");
  }
  return {minMinutes, maxMinutes};
}

/** The pairs that the columns `after` and `with` make. They name another service of the patient, by id or by kind. */
export function readPairs(table: Table, records: readonly ServiceRecord[]): LinkEntry[] {
  const byPatient = new Map<string, ServiceRecord[]>();
  for (const record of records) {
    byPatient.set(record.entry.patient, [...(byPatient.get(record.entry.patient) ?? []), record]);
  }
  const partners = new Map<ServiceRecord, ServiceRecord>();
  const findNamed = (second: ServiceRecord, text: string): ServiceRecord => {
    const others = byPatient.get(second.entry.patient)!.filter((other) => other !== second);
    const byId = others.filter(({entry}) => entry.id === text);
    const [first, rival] =
      byId.length > 0 ? byId : others.filter(({entry}) => simplify(entry.type ?? "") === simplify(text));
    if (!first) {
      const isService = records.some(({entry}) => entry.id === text || simplify(entry.type ?? "") === simplify(text));
      throw new (isService ? CellError : NotARule)(
        `${second.entry.patient} has no other such service. Name one of hers, or its service_id.`
      );
    }
    if (rival) throw new CellError(`${second.entry.patient} has two such services. Name one by its service_id.`);
    return first;
  };
  const byRow = new Map(records.map((record) => [record.rows[0], record]));
  for (const column of ["with", "after"]) {
    table.rule(column, (text, row) => byRow.has(row) && findNamed(byRow.get(row)!, text));
  }
  if (table.filled("after").length === 0) {
    for (const column of DELAYS) {
      if (table.filled(column).length > 0) table.leaveOut(column, 'A delay needs the earlier service under "after".');
    }
  }
  const findFirst = (second: ServiceRecord, text: string): ServiceRecord => {
    const first = findNamed(second, text);
    if (first.entry.frequency !== second.entry.frequency) {
      throw new CellError(`Row ${rowNumber(table.sheet, first.rows[0])} has another frequency. Give a pair the same.`);
    }
    if ([first, second].some((record) => record.twoNurses || partners.has(record))) {
      throw new CellError("A service can be in one pair only, and a visit by two nurses is one. Keep one of the two.");
    }
    partners.set(first, second).set(second, first);
    return first;
  };

  const assumed: number[] = [];
  const links = records.flatMap((second) => {
    const [row] = second.rows;
    const partner = partners.get(second)?.entry;
    // Both rows of a pair may say that they go together.
    const repeats = partner && [partner.id, partner.type].includes(table.text(row, "with"));
    const together = repeats ? undefined : table.readIfGiven(row, "with", (text) => findFirst(second, text));
    const first = together ?? table.readIfGiven(row, "after", (text) => findFirst(second, text));
    const stray = [...(together ? ["after"] : []), ...DELAYS].find((column) => table.text(row, column) !== "");
    if (stray && (together || table.text(row, "after") === "")) {
      table.fault(row, stray, 'a delay needs the earlier service under "after", and nothing under "with".');
    }
    if (!first) return [];
    const delay = together ? {minMinutes: 0, maxMinutes: 0} : readDelay(table, row, first.entry, assumed);
    return [{first: first.entry.id, second: second.entry.id, ...delay}];
  });
  table.note(table.filled("with"), "the two services start together, with two different nurses.");
  table.note(assumed, "no delay is given, so it may start at any time after the earlier service has ended.");
  table.note(
    table.filled("after"),
    "the two services of a pair go to two different nurses, and a delay runs from start to start."
  );
  return links;
}
