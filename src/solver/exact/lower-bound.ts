import {range, sum} from "../lists.js";
import {daySet, hasDay, listDays, roomForVisits, type DaySet} from "../model/days.js";
import {weightedScore, type Weights} from "../model/objectives.js";
import {DEPOT, type Service, type Week} from "../model/week.js";
import {fewestNurses} from "./fewest-nurses.js";
import {relaxed} from "./relaxed.js";
import {stopTolls} from "./stop-tolls.js";
import {roundTripBound, shortestPaths} from "./tour-bound.js";

/** Shortest paths take cubic time, so larger weeks do without the bounds that need them. */
const MOST_PLACES_FOR_PATHS = 600;

/** No valid plan is below any of these. */
export type LowerBound = {
  readonly u: number;
  readonly w: number;
  readonly loyalty: number;
  readonly travel: number;
  /** Both 0: the bound does not look at windows. */
  readonly lateness: number;
  readonly maxLateness: number;
  /** Under the weights given. */
  readonly f: number;
  readonly careMinutes: number;
};

export function lowerBound(given: Week, weights: Weights = given.weights): LowerBound {
  // From version 3 a plan may leave any visit open, so none of the reasoning below holds.
  if (given.version >= 3) {
    return {u: 0, w: 0, loyalty: 0, travel: 0, lateness: 0, maxLateness: 0, f: 0, careMinutes: given.careMinutes};
  }
  const week = relaxed(given);
  const paths = week.placeCount <= MOST_PLACES_FOR_PATHS ? shortestPaths(week) : undefined;
  const path = (from: number, to: number): number => paths?.[from * week.placeCount + to] ?? 0;
  const fixed = week.services.map(unavoidableDays);
  const tolls = week.days.map((_, day) => stopTolls(week, day));

  // What each day must hold whatever the plan. Its tours, joined end to end, make one round trip through its places.
  const days = week.days.map((_, day) => {
    const services = week.services.filter((_, service) => hasDay(fixed[service], day));
    const places = [DEPOT, ...new Set(services.map(({place}) => place))];
    const shorterWay = (a: number, b: number): number =>
      Math.min(path(places[a], places[b]), path(places[b], places[a]));
    const byTolls = sum(places.map((place) => tolls[day][place]));
    const travel = Math.max(byTolls, paths ? roundTripBound(places.length, shorterWay) : 0);
    return {travel, minutes: travel + sum(services.map(({minutes}) => minutes)), nurses: week.onDuty[day]};
  });

  const {careMinutes} = week;
  const tollsByPatient = week.patients.map((_, patient) => leastTolls(week, patient, fixed, tolls));
  const travel = Math.max(sum(days.map((day) => day.travel)), sum(tollsByPatient));
  const daysWorkedBy = (nurses: readonly number[]): number => sum(nurses.map((n) => week.nurses[n].dayCount)) || 1;
  const mostDays = Math.max(1, ...week.nurses.map(({dayCount}) => dayCount));
  const longestErrand = week.services.reduce(
    (longest, {place, minutes}) => Math.max(longest, path(DEPOT, place) + minutes + path(place, DEPOT)),
    0
  );

  // A maximum is at least the mean: over the whole team, and over the nurses of any one day.
  const u = Math.max(
    (careMinutes + travel) / daysWorkedBy(range(week.nurses.length)),
    ...days.map(({minutes, nurses}) => minutes / daysWorkedBy(nurses)),
    longestErrand / mostDays
  );
  const longestTour = Math.max(u, longestErrand, ...days.map(({minutes, nurses}) => minutes / (nurses.length || 1)));
  const w = Math.max(0, longestTour - week.shiftMinutes);
  const loyalty = sum(week.patients.map((_, patient) => Math.max(0, fewestNurses(week, patient) - 1)));
  const terms = {u, w, loyalty, travel, lateness: 0, maxLateness: 0};
  return {...terms, f: weightedScore(terms, weights), careMinutes};
}

/** The most by which a score can lie above the optimum, as a share of the optimum. */
export function optimalityGap(score: number, bound: number): number {
  return score <= bound ? 0 : score / bound - 1;
}

/** The days that every pattern of the service uses. */
function unavoidableDays(service: Service): DaySet {
  const fitsWithout = (day: number): boolean =>
    roomForVisits({...service, days: service.days & ~(1 << day)}) >= service.frequency;
  return daySet(listDays(service.days).filter((day) => !fitsWithout(day)));
}

/** A patient pays the tolls of the unavoidable days, and of the cheapest pattern of the most demanding service. */
function leastTolls(week: Week, patient: number, fixed: readonly DaySet[], tolls: readonly Float64Array[]): number {
  const {services} = week.patients[patient];
  const certain = services.reduce((days, service) => days | fixed[service], 0);
  const extraTolls = tolls.map((byPlace, day) => (hasDay(certain, day) ? 0 : byPlace[patient + 1]));
  const extras = services.map((service) => cheapestPattern(week.services[service], extraTolls));
  return sum(listDays(certain).map((day) => tolls[day][patient + 1])) + extras.reduce((a, b) => Math.max(a, b), 0);
}

/** By dynamic programming, since a fortnight has thousands of patterns. */
function cheapestPattern({frequency, gapDays, days}: Service, prices: readonly number[]): number {
  // The least price of the visits so far, if all of them fall before each day.
  let before = range(prices.length + 1).map(() => 0);
  for (let visit = 0; visit < frequency; visit++) {
    const next = [Infinity];
    prices.forEach((price, day) => {
      const today = hasDay(days, day) ? before[Math.max(day - gapDays, 0)] + price : Infinity;
      next.push(Math.min(next[day], today));
    });
    before = next;
  }
  return before[prices.length];
}
