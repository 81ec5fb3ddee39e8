import {ROAD, straightKm} from "../../solver/model/travel.js";
import type {Place} from "../../solver/model/week-file.js";
import type {Random} from "../../solver/random.js";
import {KM_PER_DEGREE, TOWN, VILLAGES} from "./ferrara.js";

/** Fewer than the town's share of the population, because the thesis notes how many of the old live outside it. */
const TOWN_SHARE = 0.65;
const REACH_KM = {town: 3.5, village: 1.2};

export function drawHome(random: Random): Place {
  const inTown = random.next() < TOWN_SHARE;
  const centre = inTown ? TOWN : VILLAGES[random.weighted(VILLAGES.map(({population}) => population))];
  const scatter = (axis: "lat" | "lon"): number => {
    const km = random.triangular() * (inTown ? REACH_KM.town : REACH_KM.village);
    return Math.round((centre[axis] + km / KM_PER_DEGREE[axis]) * 1e4) / 1e4;
  };
  return {lat: scatter("lat"), lon: scatter("lon")};
}

/** Whole minutes scattered about the fitted line. Half of the pairs take longer one way than the other. */
export function drawRoadTimes(places: readonly Place[], random: Random): number[][] {
  const matrix = places.map(() => places.map(() => 0));
  const distance = straightKm(places);
  for (let a = 0; a < places.length; a++) {
    for (let b = 0; b < a; b++) {
      const fitted = ROAD.startMinutes + ROAD.minutesPerKm * distance(a, b);
      const minutes = Math.round(fitted * (1 + 0.15 * random.triangular()));
      const oneWay = random.next();
      matrix[a][b] = minutes + (oneWay < 0.25 ? 1 : 0);
      matrix[b][a] = minutes + (oneWay >= 0.75 ? 1 : 0);
    }
  }
  return matrix;
}
