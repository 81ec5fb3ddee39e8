import type {Findings} from "../../reading.js";
import {inListedOrder} from "./matrix.js";
import type {TravelTable} from "./travel-table.js";

/** The answer of a router's table service, as OSRM and openrouteservice write it. */
export interface RouterAnswer {
  readonly source: string;
  readonly durations: unknown;
}

/** It gives seconds, and null where there is no road. */
export function asRouterTable({source, durations}: RouterAnswer, findings: Findings): TravelTable {
  const isRow = (row: unknown): row is (number | null)[] =>
    Array.isArray(row) &&
    row.length === (durations as unknown[]).length &&
    row.every((seconds) => seconds === null || (typeof seconds === "number" && seconds >= 0));
  if (Array.isArray(durations) && durations.every(isRow)) {
    const cells = (): (number | undefined)[][] =>
      durations.map((row) => row.map((seconds) => (seconds === null ? undefined : seconds / 60)));
    return inListedOrder(source, "seconds", cells, findings);
  }
  findings.faults.push(
    `${source}: "durations" must be a square of seconds. Ask the router for durations from every place to every other.`
  );
  return {source, labels: [], read: () => []};
}
