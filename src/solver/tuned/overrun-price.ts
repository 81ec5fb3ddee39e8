import {highest, sum} from "../lists.js";
import {exp} from "../portable-math.js";
import {REHEARSAL} from "./noise-tuning.js";

/** One tour of a rehearsed plan: what the forecast said of its minutes past the shift, and what each scenario did. */
export interface Overrun {
  readonly mean: number;
  readonly deviation: number;
  readonly drawn: Float64Array;
  /** The scenarios in which its day is of the kind that the forecast is for. */
  readonly scenarios: readonly number[];
}

/** How much the worst scenarios count, from 0 to 1, and what share of all they are. */
export interface Caution {
  readonly weight: number;
  readonly share: number;
  /** By scenario: the overtime at which it would just be among them. */
  readonly edge: Float64Array;
}

const STEPS = 256;

/**
 * What one tour adds to the week's worst overtime on one kind of day, learnt from scenarios. A minute more on a tour costs
 * a minute in just those scenarios in which that tour is the latest and is late. Counting them needs no assumption about
 * tails. The tours are pooled, so that a search cannot exploit the luck of one.
 */
export class OverrunPrice {
  /** A tour is as risky as a certain one that is this many of its deviations longer. */
  private deviations = 1;
  private low = Infinity;
  private step = 1;
  private readonly prices = new Float64Array(STEPS + 1);

  price(overtime: number, variance: number): number {
    const reach = overtime + this.deviations * Math.sqrt(variance > 0 ? variance : 0);
    const position = (reach - this.low) / this.step;
    if (position <= 0) return 0;
    const {prices} = this;
    const index = position < STEPS ? Math.floor(position) : STEPS - 1;
    return prices[index] + (position - index) * (prices[index + 1] - prices[index]);
  }

  learn(tours: readonly Overrun[], caution: Caution): void {
    if (tours.length === 0) return;
    const {latest, first, second} = twoLatest(tours);
    const luck = tours.flatMap(({scenarios, drawn, mean, deviation}, index) =>
      scenarios.filter((at) => latest[at] === index && deviation > 0).map((at) => (drawn[at] - mean) / deviation)
    );
    // The last value stands in where few scenarios have any overtime.
    this.deviations = Math.max(0, (sum(luck) + 10 * this.deviations) / (luck.length + 10));

    const reachOf = ({mean, deviation}: Overrun): number => mean + this.deviations * deviation;
    const riskiest = tours
      .toSorted((a, b) => reachOf(b) - reachOf(a))
      .slice(0, Math.ceil(REHEARSAL.pooledShare * tours.length));
    const count = sum(riskiest.map(({scenarios}) => scenarios.length));
    if (count === 0) return;
    const worst = sum(riskiest.map(({scenarios}) => sum(scenarios.map((at) => first[at])))) / count;
    const deviation = sum(riskiest.map((tour) => tour.deviation)) / riskiest.length;
    const blur = REHEARSAL.blur.ofOvertime * worst + REHEARSAL.blur.ofDeviation * deviation + REHEARSAL.blur.minutes;

    // For each tour and scenario, the reach from which it would set the week's overtime.
    const thresholds = [0, 1].map(() => new Float64Array(count));
    let filled = 0;
    for (const tour of riskiest) {
      const index = tours.indexOf(tour);
      const reach = reachOf(tour);
      for (const scenario of tour.scenarios) {
        const others = latest[scenario] === index ? second[scenario] : first[scenario];
        const offset = reach - tour.drawn[scenario];
        thresholds[0][filled] = offset + others;
        thresholds[1][filled++] = offset + Math.max(others, caution.edge[scenario]);
      }
    }
    this.tabulate(thresholds, riskiest.length * first.length, caution, blur);
  }

  /** The price's slope is the share of thresholds passed. It fades out to the left, where scenarios are too few to say. */
  private tabulate([usual, cautious]: Float64Array[], cases: number, {weight, share}: Caution, blur: number): void {
    this.low = usual.reduce((least, value) => Math.min(least, value)) - 5 * blur;
    this.step = (Math.max(highest(usual), this.low + 10 * blur) - this.low) / (STEPS - 1);
    const [ofAll, ofWorst] = [usual, cautious].map((thresholds) => {
      const passed = new Float64Array(STEPS);
      for (const value of thresholds) passed[Math.min(STEPS - 1, Math.round((value - this.low) / this.step))]++;
      for (let index = 1; index < STEPS; index++) passed[index] += passed[index - 1];
      return passed;
    });
    const slopes = ofAll.map(
      (passed, index) => ((1 - weight) * passed) / cases + weight * Math.min(1, ofWorst[index] / cases / share)
    );
    const fade = exp(-this.step / blur);
    for (let index = STEPS - 2; index >= 0; index--) slopes[index] = Math.max(slopes[index], fade * slopes[index + 1]);
    slopes.forEach((slope, index) => (this.prices[index + 1] = this.prices[index] + slope * this.step));
  }
}

/** By scenario: the tour with the most overtime, if any has some, that overtime, and the next largest. */
function twoLatest(tours: readonly Overrun[]): {latest: Int32Array; first: Float64Array; second: Float64Array} {
  const count = tours[0].drawn.length;
  const latest = new Int32Array(count).fill(-1);
  const [first, second] = [new Float64Array(count), new Float64Array(count)];
  tours.forEach(({drawn}, tour) => {
    for (let scenario = 0; scenario < count; scenario++) {
      if (drawn[scenario] <= second[scenario]) continue;
      second[scenario] = Math.min(drawn[scenario], first[scenario]);
      if (drawn[scenario] <= first[scenario]) continue;
      first[scenario] = drawn[scenario];
      latest[scenario] = tour;
    }
  });
  return {latest, first, second};
}
