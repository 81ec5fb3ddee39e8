import type {ObjectiveName} from "../solver/search/dominance.js";
import {simulates, type Method} from "../solver/settings.js";
import {InputError} from "./input-error.js";

/** The option `objectives`, once it is known to name two or three different things that the method scores. */
export function checkedObjectives(
  names: readonly string[],
  method: Method = "ils",
  terms: readonly string[]
): ObjectiveName[] {
  const known = [...new Set(["cost", "f", ...terms, ...(simulates(method) ? ["risk"] : [])])];
  const unknown = (name: string): string =>
    name === "risk"
      ? `The objective "risk" needs scenarios. Use the method mosimils.`
      : `There is no objective "${name}". Choose from ${known.join(", ")}, or define it in terms.`;
  InputError.throwIfAny([
    ...names.filter((name) => !known.includes(name)).map(unknown),
    ...(new Set(names).size === names.length && (names.length === 2 || names.length === 3)
      ? []
      : [`The objectives are [${names.join(", ")}]. Name two or three different ones, such as cost and loyalty.`])
  ]);
  return names as ObjectiveName[];
}
