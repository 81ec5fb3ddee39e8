import {InvalidArgumentError} from "commander";
import type {Weights} from "../solver/model/weights.js";
import {toNumber} from "./terminal.js";

export const WEIGHTS_HELP = "weights to search under: u,loyalty,w as in 1,1,10, or by name as in u=0,travel=0.02";

/** Terms that are not given keep the week's weights. */
export function toWeights(text: string): Partial<Weights> {
  const parts = text.split(",").map((part) => part.split("="));
  if (parts.every((part) => part.length === 2)) {
    return Object.fromEntries(parts.map(([term, weight]) => [term.trim(), toNumber(weight)]));
  }
  if (parts.length !== 3 || text.includes("=")) {
    const byName = "any terms by name, such as u=0,travel=0.02";
    throw new InvalidArgumentError(`Give the weights of u, loyalty and w, such as 1,1,10, or ${byName}.`);
  }
  const [u, loyalty, w] = text.split(",").map(toNumber);
  return {u, loyalty, w};
}
