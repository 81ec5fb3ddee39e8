import {compile} from "./compile.js";
import type {Cell} from "./document.js";
import {findSlots} from "./prose.js";

/** The names that a cell reads and declares, as far as its text can be read. */
export function namesOf({kind, source}: Cell): {inputs: string[]; outputs: string[]} {
  const parts = (kind === "js" ? [source] : findSlots(source).slots.map(({code}) => code)).flatMap((code) => {
    try {
      return [compile(code)];
    } catch {
      return [];
    }
  });
  const of = (side: "inputs" | "outputs"): string[] => parts.flatMap((part) => part[side].map(({name}) => name));
  return {inputs: of("inputs"), outputs: of("outputs")};
}
