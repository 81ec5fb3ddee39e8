// What a row asks for, be it a service or one visit: for whom, how long, when in the day, and from whom.
import type {NurseEntry, ServiceEntry} from "../../../solver/model/week-file.js";
import {words} from "../../words.js";
import {yesOrNo} from "../cells/marks.js";
import {nameAmong} from "../names.js";
import {CellError, NotARule} from "../sheets/sheet.js";
import type {Table} from "../table.js";
import {nurseListParser} from "./nurse-names.js";
import {whoReader} from "./skills.js";
import {readTimes} from "./visit-times.js";
import {wishesReader} from "./wishes.js";

export type Need = Omit<ServiceEntry, "id" | "frequency" | "gapDays" | "days">;

export interface NeedRecord {
  readonly row: number;
  readonly need: Need;
  readonly twoNurses: boolean;
  /** In a list of visits, when this one starts at present. */
  readonly start?: number;
}

/** A service, with the rows that made it. */
export interface ServiceRecord {
  readonly rows: readonly number[];
  readonly entry: ServiceEntry;
  readonly twoNurses: boolean;
}

const SOUNDS_DOUBLE = /\bdouble[- ]?(up|hand|call|crew)|\b(2|two) (carers|nurses|staff)\b|\b2:1\b/i;

/** Under "double up", a 1 is a yes. Under "nurses needed" it is one nurse. */
function parseTwoNurses(text: string, isYesOrNo: boolean): boolean {
  const word = text.toLowerCase().replace(/([.,]0+|\s*(nurse|carer)s?|[- ]?(handed|up)|:1)$/, "");
  if (words("2 two double").includes(word)) return true;
  if (word === "single" || text === "1:1" || (!isYesOrNo && words("1 one").includes(word))) return false;
  const answer = isYesOrNo ? yesOrNo(word) : undefined;
  if (answer !== undefined) return answer;
  const advice = isYesOrNo ? "Write yes or no." : "Write 1 or 2: a visit cannot have more than two nurses.";
  throw /^\d$/.test(word) ? new CellError(advice) : new NotARule(advice);
}

interface Context {
  readonly patients: readonly string[];
  readonly places: Table | undefined;
  readonly team: readonly NurseEntry[];
  /** Whether each row is one visit, whose `nurse` and `start` say how things are, and not how they must be. */
  readonly isVisitList: boolean;
  /** Whether a column `nurse` names the only one who may give a service. */
  readonly nurseBinds: boolean;
}

export function readNeeds(table: Table, {patients, places, team, isVisitList, nurseBinds}: Context): NeedRecord[] {
  const parsePatient = nameAmong(patients, "The places table has no such patient");
  const isCount = (text: string): boolean => /^\d$/.test(text) && !team.some(({id}) => id === text);
  const counts = !table.has("nurses_needed") && table.has("nurses") && table.cells("nurses").every(isCount);
  const countColumn = counts ? "nurses" : "nurses_needed";
  const namesColumn = table.has("nurses") && !counts ? "nurses" : nurseBinds ? "nurse" : "";

  const times = readTimes(table, isVisitList);
  const readWho = whoReader(table, team);
  const readWishes = wishesReader(table, places, team);
  const readNamed = table.rule(namesColumn, nurseListParser(team));
  const readSecond = table.rule(namesColumn === "nurse" ? "second_nurse" : "", nurseListParser(team));
  const readCount = table.rule(countColumn, (text) => parseTwoNurses(text, false));
  const readDouble = table.rule("double_up", (text) => parseTwoNurses(text, true));
  const readRest = table.rule("rest_before", table.minutesIn("rest_before"));

  const records = table.rows.map((row, index): NeedRecord => {
    const patient = table.read(row, "patient", parsePatient) ?? "";
    const type = table.readText(row, "service");
    const {minutes, start, ...windows} = times[index];
    const [first, second, restMinutes] = [readNamed(row), readSecond(row), readRest(row)];
    const who = readWho(row, first && [...new Set([...first, ...(second ?? [])])]);
    const need = {
      patient,
      ...(type && {type}),
      minutes,
      ...who,
      ...windows,
      ...(restMinutes ? {restMinutes} : {}),
      ...readWishes(row, patient)
    };
    return {row, need, twoNurses: [readCount(row), readDouble(row), second].some(Boolean), start};
  });

  if (namesColumn === "nurse") {
    table.note(table.filled("nurse"), `only the nurse under "${table.title("nurse")}" may give the service.`);
  }
  const byOne = (test: (record: NeedRecord) => boolean): number[] =>
    records.filter((record) => !record.twoNurses && test(record)).map(({row}) => row);
  table.warn(
    byOne(({row, need}) => need.nurses?.length === 2 && /[&+]|\sand\s/.test(table.text(row, namesColumn))),
    'either of the two nurses may give it. If both must come, add a column "nurses needed" with 2.'
  );
  table.warn(
    table.has("nurse") && isVisitList ? [] : byOne(({need}) => SOUNDS_DOUBLE.test(need.type ?? "")),
    'the service sounds like one for two nurses, but is planned for one. If two must come, add a column "nurses needed" with 2.'
  );
  return records;
}
