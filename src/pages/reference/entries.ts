// The library's reference as data: site/reference.ts makes it, and the page and the editor's completion read it.

/** An export, a type, or a member of a type. A type is named by its entry, and a list of them with [] after it. */
export interface Entry {
  readonly name: string;
  /** What follows the name: each signature, or a colon and a type. */
  readonly texts: readonly string[];
  readonly doc: string;
  /** The type of its value, or of what it returns. */
  readonly gives?: string;
  /** For a function, the type of each argument. */
  readonly takes?: readonly (string | null)[];
  /** The words that it may be. */
  readonly choices?: readonly string[];
  readonly members?: readonly Entry[];
  /** A type with no name of its own, which is called after the place where it is first met. */
  readonly isInner?: boolean;
}

/** The heading that an export stands under. */
export const GROUPS = {
  library: "Weeks, runs and measures",
  parts: "Parts to build a method from",
  pages: "On pages only"
};
export type Group = keyof typeof GROUPS;

export interface Reference {
  readonly exports: readonly (Entry & {readonly group: Group})[];
  readonly types: readonly Entry[];
}

/** The type of a list's items. */
export function bare(type: string): string {
  return type.replace(/\[\]$/, "");
}

/** The entries with every word in their name or text, each with the members that match. Those so named come first. */
export function search<E extends Entry>(entries: readonly E[], query: string): E[] {
  const words = query.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
  const holds = (text: string): boolean => words.every((word) => text.toLowerCase().includes(word));
  const found = entries.flatMap((entry) => {
    if (holds(entry.name)) return [entry];
    const members = entry.members?.filter(({name, doc, choices}) =>
      holds(`${entry.name} ${name} ${doc} ${choices ?? ""}`)
    );
    if (members?.length) return [{...entry, members}];
    return holds(`${entry.name} ${entry.doc}`) ? [entry] : [];
  });
  const rank = ({name, members}: Entry): number =>
    name.toLowerCase() === words.join("") ? 0 : holds(name) ? 1 : members?.some((member) => holds(member.name)) ? 2 : 3;
  return words.length > 0 ? found.sort((a, b) => rank(a) - rank(b)) : found;
}
