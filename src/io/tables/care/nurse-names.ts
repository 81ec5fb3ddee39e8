// Cells that name nurses.
import type {NurseEntry} from "../../../solver/model/week-file.js";
import {some} from "../../reading.js";
import {simplify, words} from "../../words.js";
import {nameAmong} from "../names.js";
import type {Table} from "../table.js";

/** There is no such place to fill. */
const NO_PLACE = ["", ...words("none na no notneeded notrequired single 0")];
/** There is a place, and nobody has it. */
const VACANCY =
  /^(un(assigned|allocated|filled|covered|staffed|known)|not(yet)?(assigned|allocated|covered|filled)|tobe(assigned|allocated|confirmed|covered)|vacant|vacancy|open|tb[acd]|nobody|noone|no(carer|nurse|staff)|needscover|cover(needed|required)?|pending)(shift|visit|call|slot|run|round|carer|nurse|staff)?\d*$/;

const isVacancy = (text: string): boolean => VACANCY.test(simplify(text)) || /^\?+$/.test(text);

/** Nurses go by their ids or their names. */
function idsByName(team: readonly NurseEntry[]): Map<string, string> {
  return new Map([...team.map(({id, name = id}) => [name, id] as const), ...team.map(({id}) => [id, id] as const)]);
}

/** A name may itself hold a comma or a space, as "Smith, Ann" does, so those part only names that are known. */
function splitNames(text: string, isKnown: (name: string) => boolean): string[] {
  const isWhole = (name: string): boolean => isKnown(name) || isVacancy(name) || NO_PLACE.includes(simplify(name));
  if (isWhole(text)) return [text];
  const [sure, commas, spaces] = [/\s*[;|\n/&+]\s*|\s+(?:or|and)\s+/, /\s*,\s*/, /\s+/].map((mark) =>
    text.split(mark).filter(Boolean)
  );
  if (sure.length > 1) return sure.flatMap((part) => splitNames(part, isKnown));
  if (commas.some(isWhole) || commas.length > 2 || commas.every((part) => part.includes(" ") && commas.length > 1)) {
    return commas;
  }
  return spaces.every(isKnown) ? spaces : [text];
}

/** Reads "Ann; Bea" as ids. Undefined is anybody, or nobody. */
export function nurseListParser(
  team: readonly NurseEntry[],
  onStranger?: (name: string) => void
): (text: string) => string[] | undefined {
  const ids = idsByName(team);
  const parseName = nameAmong([...ids.keys()], "The nurses table has no such nurse");
  const byCase = new Map([...ids].map(([name, id]) => [simplify(name), id]));
  return (text) => {
    if (
      !ids.has(text) &&
      [...NO_PLACE, "any", "anyone", "nobody", ...(onStranger ? [] : ["all"])].includes(simplify(text))
    ) {
      return undefined;
    }
    const found = splitNames(text, (name) => byCase.has(simplify(name))).flatMap((name) => {
      if (!onStranger) return ids.get(parseName(name))!;
      const id = ids.get(name) ?? byCase.get(simplify(name));
      if (id === undefined) onStranger(name);
      return id ?? [];
    });
    return found.length > 0 ? [...new Set(found)] : undefined;
  };
}

/** Who makes a listed visit. */
export interface Crew {
  readonly nurses: readonly string[];
  /** Places that the row marks as unfilled. */
  readonly vacancies: number;
}

/** The crew of each row. Without a `team`, any name will do. */
export function readCrews(table: Table, team: readonly NurseEntry[] | undefined): Map<number, Crew> {
  const columns = ["nurse", "second_nurse"];
  const ids = idsByName(team ?? []);
  const cells = new Set(columns.flatMap((column) => table.cells(column)));
  const known = team
    ? new Set(ids.keys())
    : new Set([...cells].filter((text) => !/[;|\n/&+,]|\s(or|and)\s/.test(text)));
  const parseName = nameAmong([...known], "The nurses table has no such nurse");
  const placeholders = new Set<string>();
  const parse = (text: string): (string | undefined)[] =>
    splitNames(text, (name) => known.has(name)).flatMap((name) => {
      if (ids.has(name)) return [ids.get(name)];
      if (isVacancy(name)) return (placeholders.add(name), [undefined]);
      return NO_PLACE.includes(simplify(name)) ? [] : [team ? parseName(name) : name];
    });
  const readers = columns.map((column) => table.rule(column, parse));

  const crews = table.rows.map((row): [number, Crew] => {
    const [first = [], second = []] = readers.map((read) => read(row));
    // A second nurse beside an empty cell is still a second nurse.
    const places = [...(first.length === 0 && second.length > 0 ? [undefined] : first), ...second];
    const nurses = [...new Set(places.filter((place) => place !== undefined))];
    if (nurses.length > 2) table.fault(row, "nurse", "a visit cannot have more than two nurses. Name one or two.");
    return [row, {nurses, vacancies: places.filter((place) => place === undefined).length}];
  });
  if (placeholders.size > 0) {
    table.findings.notices.push(
      `${table.sheet.source}: "${some([...placeholders])}" was read as a place that nobody has.`
    );
  }
  const hasCommas = (nurses: readonly string[]): boolean => nurses.some((name) => name.includes(","));
  table.warn(
    team || known.size === 0 ? [] : crews.filter(([, {nurses}]) => hasCommas(nurses)).map(([row]) => row),
    'the name has a comma in it, and was read as one nurse. If they are two, write "&" between them.'
  );
  return new Map(crews);
}
