import {highest, sumOf} from "../lists.js";
import {withTotals, type Objectives} from "../model/objectives.js";
import type {Delays} from "./delays.js";
import type {LinkedTours} from "./linked-tours.js";
import {expectedMaximum, REACH} from "./normal.js";

/** The standard deviation of each nurse's workload. A service's visits share one draw, so they vary together. */
function workloadDeviations({week, visits, slot, nurseOf}: LinkedTours): number[] {
  const variances = week.nurses.map(() => 0);
  for (let visit = 0; visit < visits.count; visit++) {
    const nurse = nurseOf[slot[visit]];
    let shares = 1;
    for (let earlier = visits.firstOfService[visits.service[visit]]; earlier < visit; earlier++) {
      if (nurseOf[slot[earlier]] === nurse) shares += 2;
    }
    variances[nurse] += shares * visits.variance[visit];
  }
  return variances.map((variance, nurse) => Math.sqrt(variance) / Math.max(week.nurses[nurse].dayCount, 1));
}

/**
 * The expected objectives without drawing a scenario: means and variances add up along a tour, and the sums are
 * nearly normal. Unlike a short simulation it sees rare overtime, and a search cannot exploit its luck.
 */
export function forecast(tours: LinkedTours, planned: Objectives, delays?: Delays): Objectives {
  const {week, shift} = tours;
  const {span, variance} = delays ?? tours;
  const overruns: number[] = [];
  const overrunDeviations: number[] = [];
  for (let slot = 0; slot < span.length; slot++) {
    const deviation = Math.sqrt(Math.max(variance[slot], 0));
    if (span[slot] + REACH * deviation <= shift[slot]) continue;
    overruns.push(span[slot] - shift[slot]);
    overrunDeviations.push(deviation);
  }
  const loads = week.nurses.map(({dayCount}, nurse) => tours.nurseMinutes[nurse] / Math.max(dayCount, 1));
  const deviations = workloadDeviations(tours);
  const working = Math.max(week.nurses.filter(({dayCount}) => dayCount > 0).length, 1);
  const meanVariance = deviations.reduce((total, deviation) => total + deviation * deviation, 0) / working;
  return withTotals(week, {
    ...planned,
    u: expectedMaximum(loads, deviations),
    w: expectedMaximum(overruns, overrunDeviations),
    lateness: delays ? sumOf(delays.lateness) : 0,
    maxLateness: delays ? highest(delays.worst) : 0,
    balance: planned.balance + meanVariance * (1 - 1 / working)
  });
}
