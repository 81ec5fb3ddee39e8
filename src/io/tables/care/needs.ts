// What a row asks for, be it a service or one visit: for whom, how long, when in the day, and from whom.
import type {NurseEntry, ServiceEntry} from "../../../solver/model/week-file.js";
import {simplify, words} from "../../words.js";
import {nameAmong} from "../names.js";
import {CellError} from "../sheets/sheet.js";
import {whoReader} from "./skills.js";
import type {Table} from "../table.js";
import {readTimes} from "./visit-times.js";

export type Need = Pick<ServiceEntry, "patient" | "type" | "minutes" | "window" | "skill" | "nurses">;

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

const ANYONE = ["", ...words("any anyone all")];

function parseTwoNurses(text: string, isYesOrNo: boolean): boolean {
  const word = text.toLowerCase().replace(/([.,]0+|\s*(nurse|carer)s?)$/, "");
  if (words(isYesOrNo ? "yes y x true 1 2" : "2 two").includes(word)) return true;
  if (words(isYesOrNo ? "no n false 0" : "1 one").includes(word)) return false;
  throw new CellError(isYesOrNo ? "Write yes or no." : "Write 1 or 2: a visit cannot have more than two nurses.");
}

/** Reads "Ann; Bea". A name may itself hold a comma or a space, so the fewest cuts that give known names are made. */
function nurseListReader(team: readonly NurseEntry[]): (text: string) => string[] {
  const ids = new Map([
    ...team.map(({id, name}) => [name ?? id, id] as const),
    ...team.map(({id}) => [id, id] as const)
  ]);
  const parseName = nameAmong([...ids.keys()], "The nurses table has no such nurse");
  const marks = [/\s*[;|\n]\s*/, /\s*[,/&+]\s*|\s+(?:or|and)\s+/, /\s+/];
  const split = (text: string, depth: number): string[] => {
    if (ids.has(text) || depth === marks.length) return [text];
    const parts = text.split(marks[depth]).filter((part) => part !== "");
    return depth === 2 && !parts.every((part) => ids.has(part))
      ? [text]
      : parts.flatMap((part) => split(part, depth + 1));
  };
  return (text) => [...new Set(split(text, 0).map((name) => ids.get(parseName(name))!))];
}

interface Context {
  readonly patients: readonly string[];
  readonly team: readonly NurseEntry[];
  /** Whether each row is one visit, whose `nurse` and `start` say how things are, and not how they must be. */
  readonly isVisitList: boolean;
  /** Whether a column `nurse` names the only one who may give a service. */
  readonly nurseBinds: boolean;
}

export function readNeeds(table: Table, {patients, team, isVisitList, nurseBinds}: Context): NeedRecord[] {
  const parsePatient = nameAmong(patients, "The places table has no such patient");
  const parseNurses = nurseListReader(team);
  const readWho = whoReader(table, team);
  const times = readTimes(table, isVisitList);
  const isCount = (row: number): boolean =>
    /^\d$/.test(table.text(row, "nurses")) && !team.some(({id}) => id === table.text(row, "nurses"));
  const counts = !table.has("nurses_needed") && table.has("nurses") && table.filled("nurses").every(isCount);
  const countColumn = counts ? "nurses" : "nurses_needed";
  const namesColumn = table.has("nurses") && !counts ? "nurses" : nurseBinds ? "nurse" : undefined;
  const isYesOrNo = /double|two/.test(table.words(countColumn).join(""));

  const records = table.rows.map((row, index): NeedRecord => {
    const patient = table.read(row, "patient", parsePatient) ?? "";
    const type = table.readText(row, "service");
    const {minutes, window, start} = times[index];
    const named =
      namesColumn &&
      table.readIfGiven(row, namesColumn, (text) => (ANYONE.includes(simplify(text)) ? undefined : parseNurses(text)));
    const twoNurses = table.readIfGiven(row, countColumn, (text) => parseTwoNurses(text, isYesOrNo)) ?? false;
    const need = {patient, ...(type && {type}), minutes, ...readWho(row, named), ...(window && {window})};
    return {row, need, twoNurses, start};
  });

  if (namesColumn === "nurse") {
    table.note(table.filled("nurse"), `only the nurse under "${table.title("nurse")}" may give the service.`);
  }
  const both = records.filter(
    ({row, need, twoNurses}) =>
      !twoNurses && need.nurses?.length === 2 && /[&+]|\sand\s/.test(table.text(row, namesColumn ?? ""))
  );
  table.warn(
    both.map(({row}) => row),
    'either of the two nurses may give it. If both must come, add a column "nurses needed" with 2.'
  );
  return records;
}
