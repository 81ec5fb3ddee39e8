import {qualifies, type NurseEntry, type ServiceEntry} from "../../../solver/model/week-file.js";
import {some} from "../../reading.js";
import {simplify, words} from "../../words.js";
import {CellError, NotARule} from "../sheets/sheet.js";
import type {Table} from "../table.js";

const NO_SKILL = ["", ...words("none any no na")];

/** "wound care, insulin". A space does not part two skills. */
export function splitSkills(text: string): string[] {
  return text.split(/\s*[,;|/\n]\s*|\s+[&+]\s+/).filter((skill) => !NO_SKILL.includes(simplify(skill)));
}

/** Skills match whatever their case and spacing, but "C" and "C+" are two. */
export function keyOf(skill: string): string {
  return simplify(skill) + (/[+#*]+$/.exec(skill)?.[0] ?? "");
}

/** Every skill that the services table asks for, in its first spelling there. */
function neededSkills(services: Table): Map<string, string> {
  const all = services.cells("skill").flatMap(splitSkills);
  return new Map(all.reverse().map((skill) => [keyOf(skill), skill]));
}

/** The nurses, with their skills spelt as the services spell them. If no service needs one, the week has none. */
export function matchSkills(
  records: readonly {row: number; entry: NurseEntry}[],
  table: Table,
  services: Table
): NurseEntry[] {
  const needed = neededSkills(services);
  const unasked = new Set<string>();
  const nurses = records.map(({row, entry: {skills = [], ...nurse}}) => {
    const matched = skills.flatMap((skill) => {
      if (needed.has(keyOf(skill))) return [needed.get(keyOf(skill))!];
      const parts = skill.split(/\s+(?:and\s+)?/).map((word) => needed.get(keyOf(word)));
      if (parts.every((part) => part !== undefined)) return parts;
      const near = parts.find((part) => part !== undefined);
      if (near) table.warn([row], `"${skill}" does not count as the skill "${near}". Put commas between skills.`);
      unasked.add(skill);
      return [skill];
    });
    return needed.size > 0 && matched.length > 0 ? {...nurse, skills: [...new Set(matched)]} : nurse;
  });
  if (unasked.size > 0) {
    const remedy = 'To ask for one, name it in a column "skill" of the services.';
    table.findings.notices.push(`${table.sheet.source}: no service needs ${some([...unasked], 10)}. ${remedy}`);
  }
  return nurses;
}

type Who = Pick<ServiceEntry, "skill" | "nurses">;

/** Reads who may give a row's service. A service has one skill, so several become a list of those who have them all. */
export function whoReader(table: Table, team: readonly NurseEntry[]): (row: number, named?: string[]) => Who {
  const needed = neededSkills(table);
  const teamHasSkills = team.some(({skills}) => skills);
  const read = table.rule("skill", (text): Who | undefined => {
    const skills = splitSkills(text).map((skill) => needed.get(keyOf(skill))!);
    if (skills.length === 0) return undefined;
    const unmet = `No nurse has ${skills.join(" and ")}. List it in the nurses' table, under "skills".`;
    if (!teamHasSkills) throw new NotARule(unmet);
    if (/\/|\sor\s/i.test(text)) {
      throw new CellError('A service needs all of its skills. For a choice, name its nurses under "nurses".');
    }
    const able = team.filter((nurse) => skills.every((skill) => qualifies(nurse, {skill} as ServiceEntry)));
    if (able.length === 0) throw new CellError(unmet);
    return {skill: skills[0], ...(skills.length > 1 && {nurses: able.map(({id}) => id)})};
  });
  return (row, named) => {
    const {skill, nurses: able} = read(row) ?? {};
    const nurses = able?.filter((id) => named?.includes(id) ?? true) ?? named;
    return {...(nurses && {nurses}), ...(skill && {skill})};
  };
}
