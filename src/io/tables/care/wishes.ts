// Whom a patient will not have, and whom she would rather have. Her row of the places table speaks for all her services.
import type {NurseEntry, ServiceEntry} from "../../../solver/model/week-file.js";
import {some} from "../../reading.js";
import {parseYesNo} from "../cells/marks.js";
import {NotARule} from "../sheets/sheet.js";
import type {Table} from "../table.js";
import {nurseListParser} from "./nurse-names.js";

type Wishes = Pick<ServiceEntry, "notBy" | "preferredNurses">;

/** A name that is not in the team may be that of a nurse who has left, so it is no fault. */
function namesRule(table: Table, column: string, team: readonly NurseEntry[]): (row: number) => string[] | undefined {
  let strangers: string[] = [];
  const parse = nurseListParser(team, (name) => strangers.push(name));
  const mixed = new Map<string, string[]>();
  const read = table.rule(column, (text) => {
    strangers = [];
    const ids = parse(text);
    if (strangers.length > 0 && !ids) {
      throw new NotARule("The team has no such nurse. If she is in it, write her name as it is there.");
    }
    if (strangers.length > 0) mixed.set(text, strangers);
    return ids;
  });
  table.rows.forEach(read);
  table.warn(
    table.rows.filter((row) => mixed.has(table.text(row, column))),
    `the team has no ${some([...new Set([...mixed.values()].flat())])}, who is under "${table.title(column)}". If she is in it, write her name as it is there.`
  );
  return read;
}

export function wishesReader(
  table: Table,
  places: Table | undefined,
  team: readonly NurseEntry[]
): (row: number, patient: string) => Wishes {
  const homeRows = new Map(places?.rows.map((row) => [places.text(row, "place"), row]));
  const [barred, preferred] = ["not_by", "preferred_nurses"].map((column) => {
    const [own, hers] = [namesRule(table, column, team), places && namesRule(places, column, team)];
    return (row: number, patient: string): string[] => [
      ...new Set([...(own(row) ?? []), ...((homeRows.has(patient) && hers!(homeRows.get(patient)!)) || [])])
    ];
  });

  const patientOf = (row: number): string => table.text(row, "patient");
  const everBarred = new Map<string, Set<string>>();
  for (const row of table.filled("not_by")) {
    everBarred.set(
      patientOf(row),
      new Set([...(everBarred.get(patientOf(row)) ?? []), ...barred(row, patientOf(row))])
    );
  }
  table.warn(
    table.rows.filter((row) => barred(row, patientOf(row)).length < (everBarred.get(patientOf(row))?.size ?? 0)),
    `another row bars a nurse from this patient, and this one does not, so she may be sent. To bar her here too, name her under "${table.title("not_by")}".`
  );
  return (row, patient) => {
    const [notBy, preferredNurses] = [barred(row, patient), preferred(row, patient)];
    return {...(notBy.length > 0 && {notBy}), ...(preferredNurses.length > 0 && {preferredNurses})};
  };
}

/** The patients who may be left out: those whom the places table, or every one of their rows, calls optional. */
export function optionalPatients(table: Table, places: Table | undefined): Set<string> {
  const saidBy = (source: Table, column: string, answer: boolean): string[] => {
    const read = source.rule("optional", parseYesNo);
    return source.rows.filter((row) => (read(row) ?? false) === answer).map((row) => source.text(row, column));
  };
  const needed = new Set(saidBy(table, "patient", false));
  const optional = new Set(saidBy(table, "patient", true));
  table.warn(
    table.filled("optional").filter((row) => [optional, needed].every((set) => set.has(table.text(row, "patient")))),
    "a patient gets all her visits or none, and only some of hers are optional, so she gets them all."
  );
  return new Set([...(places ? saidBy(places, "place", true) : []), ...[...optional].filter((id) => !needed.has(id))]);
}
