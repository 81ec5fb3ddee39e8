import {simplify} from "../words.js";
import {CellError, NotARule} from "./sheets/sheet.js";
import type {Table} from "./table.js";

/** The same for "Patient 02" and "patient 2". */
function loosely(name: string): string {
  return simplify(name).replace(/(?<!\d)0+(?=\d)/g, "");
}

/** Reads a name that another table must have, spelt the same way. */
export function nameAmong(names: readonly string[], lacks: string): (name: string) => string {
  const known = new Set(names);
  const lookalikes = new Map(names.map((name) => [loosely(name), name]));
  return (name) => {
    if (known.has(name)) return name;
    if (name === "") throw new CellError("Give a name.");
    const lookalike = lookalikes.get(loosely(name));
    if (lookalike) throw new CellError(`${lacks}. If you mean "${lookalike}", write it the same way.`);
    throw new NotARule(`${lacks}. Add it there.`);
  };
}

/** Where a list repeats names, a slip of the pen would make two people of one. Each name comes with its first row. */
export function warnOfLookalikes(table: Table, firstRows: ReadonlyMap<string, number>, plural: string): void {
  const seen = new Map<string, string>();
  for (const [name, row] of firstRows) {
    const other = seen.get(loosely(name));
    if (other === undefined) seen.set(loosely(name), name);
    else {
      const advice = "If they are one, write the name the same way.";
      table.warn([firstRows.get(other)!, row], `"${other}" and "${name}" were read as two ${plural}. ${advice}`);
    }
  }
}

/** The name that people know someone by, where a table gives one beside the id. */
export function readName(table: Table, row: number): {name?: string} {
  const parts = ["name", "first_name", "last_name"].map((column) => table.readText(row, column));
  const name = parts[0] ?? parts.filter(Boolean).join(" ");
  return name ? {name} : {};
}

/** An id that is not yet taken, and now is. */
export function claimId(taken: Set<string>, wanted: string): string {
  let id = wanted;
  for (let copy = 2; taken.has(id); copy++) id = `${wanted}-${copy}`;
  taken.add(id);
  return id;
}
