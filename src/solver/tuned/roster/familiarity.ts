import {log} from "../../portable-math.js";
import {TEAMS} from "./tuning.js";

const exactly = (visits: number): number => (visits > 0 ? TEAMS.firstVisit + TEAMS.laterVisits * log(visits) : 0);
const TABLE = Float64Array.from({length: 64}, (_, visits) => exactly(visits));

/**
 * A smooth stand-in for loyalty: what one nurse's visits to one patient count for. Each counts less than the last, so
 * a visit is drawn to whoever comes most often, and a nurse who seldom comes is worn away visit by visit.
 */
export function familiarity(visits: number): number {
  return visits < TABLE.length ? TABLE[visits] : exactly(visits);
}
