import {range} from "../solver/lists.js";
import {indexWeek} from "../solver/model/index-week.js";
import type {Week} from "../solver/model/week.js";
import {Random} from "../solver/random.js";
import {beginTable, gapsAt, overSeeds, type Bench} from "./harness.js";

/**
 * Stops on a square lattice, shuffled, with the depot at its centre. No leg is shorter than 1 and each nurse can take a
 * like sector, so the optimum is within a diagonal step or two of stops per nurse plus one: a yardstick for long tours.
 */
function latticeWeek(side: number, nurses: number): Week {
  const points = range(side * side).map((index) => ({x: index % side, y: Math.floor(index / side)}));
  const [depot] = points.splice((side / 2) * (side + 1), 1);
  const places = [depot, ...new Random("1", "lattice").shuffle(points)];
  return indexWeek({
    format: "rounds-week/1",
    name: `${side} × ${side}`,
    days: ["Mon"],
    shiftMinutes: 1e6,
    depot,
    patients: points.map((point, index) => ({id: `P${index}`, ...point})),
    nurses: range(nurses).map((nurse) => ({id: `N${nurse}`, days: ["Mon"]})),
    services: points.map((_, index) => ({id: `S${index}`, patient: `P${index}`, minutes: 0, frequency: 1})),
    travelMinutes: places.map((a) => places.map((b) => Math.hypot(a.x - b.x, a.y - b.y)))
  });
}

export async function longTours({seeds}: Bench): Promise<void> {
  const row = beginTable("Long tours on synthetic lattices, 5 s", [
    "Lattice",
    "Nurses",
    "Stops per tour",
    "No plan is below",
    "Gap to that"
  ]);
  for (const [side, nurses] of [
    [12, 1],
    [16, 2],
    [20, 2],
    [24, 4]
  ]) {
    const week = latticeWeek(side, nurses);
    const stops = Math.ceil(week.patients.length / nurses);
    const reports = await overSeeds(seeds, week, {}, 5);
    row(week.name, nurses, stops, stops + 1, gapsAt([{week, reference: stops + 1, reports}], 5));
  }
}
