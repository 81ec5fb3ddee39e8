// An option that a function does not know is warned of, and not refused: released programs may pass extras.
import {closest, distance} from "fastest-levenshtein";

const listeners = new Set<(message: string) => void>();

/** Warnings go to this listener in place of the console, until the function that is returned is called. */
export function onWarning(listener: (message: string) => void): () => void {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

export function warn(message: string): void {
  if (listeners.size === 0) console.warn(message);
  for (const listener of listeners) listener(message);
}

type Missing<Options, Names extends readonly unknown[]> = Exclude<keyof Options, Names[number]>;

/** The names of a type's options. The compiler refuses a list that misses one, so it cannot drift from the type. */
export function optionsOf<Options>() {
  return <const Names extends readonly (keyof Options & string)[]>(
    names: Names & ([Missing<Options, Names>] extends [never] ? unknown : {alsoName: Missing<Options, Names>})
  ): readonly string[] => names;
}

/** What other libraries call our options, where the spelling would not tell. */
const SYNONYMS: Record<string, RegExp> = {
  noise: /distribution|uncertain|shape|stochastic/,
  seconds: /time|duration|budget/,
  iterations: /iter|steps|generations/,
  engine: /algorithm|solver/,
  moves: /neighbou?rhood|operator/,
  threads: /workers|cores/,
  risk: /cvar/,
  start: /initial|^from$/
};

export function isNear(name: string, other: string): boolean {
  return distance(name.toLowerCase(), other.toLowerCase()) <= Math.max(1, name.length / 4);
}

export function unknownOptions(subject: string, options: unknown, known: readonly string[]): string[] {
  if (typeof options !== "object" || options === null) return [];
  return Object.entries(options)
    .filter(([name, value]) => value !== undefined && !known.includes(name))
    .map(([name]) => {
      const lower = known.map((each) => each.toLowerCase());
      const nearest = known[lower.indexOf(closest(name.toLowerCase(), lower))];
      const meant = isNear(name, nearest) ? nearest : known.find((each) => SYNONYMS[each]?.test(name.toLowerCase()));
      const parameters = known.includes("parameters") ? " A value for your own function goes in parameters." : "";
      const hint = meant ? `Did you mean "${meant}"?` : `The nearest is "${nearest}".${parameters}`;
      return `${subject} has no option "${name}", and ignores it. ${hint}`;
    });
}

export function warnOfUnknown(subject: string, options: unknown, known: readonly string[]): void {
  unknownOptions(subject, options, known).forEach(warn);
}
