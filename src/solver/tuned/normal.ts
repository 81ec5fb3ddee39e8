import {exp} from "../portable-math.js";

/** The normal tail is taken as nothing beyond this many deviations. */
export const REACH = 4.5;
const STEPS_PER_UNIT = 100;
const LAST = REACH * STEPS_PER_UNIT;

/** P(Z > z) and E[max(Z − z, 0)], each the integral of the one before, starting from the density. */
const TAIL = integrateFromRight(
  Float64Array.from({length: LAST + 2}, (_, step) => {
    const z = step / STEPS_PER_UNIT;
    return exp((-z * z) / 2) / Math.sqrt(2 * Math.PI);
  })
);
const LOSS = integrateFromRight(TAIL);

function integrateFromRight(values: Float64Array): Float64Array {
  const integral = new Float64Array(values.length);
  for (let step = LAST - 1; step >= 0; step--) {
    integral[step] = integral[step + 1] + (values[step] + values[step + 1]) / 2 / STEPS_PER_UNIT;
  }
  return integral;
}

function lookUp(table: Float64Array, z: number): number {
  if (z >= REACH) return 0;
  const position = z * STEPS_PER_UNIT;
  const step = Math.floor(position);
  return table[step] + (position - step) * (table[step + 1] - table[step]);
}

/** What noise adds to a tour's mean overtime, when its planned minutes are `margin` from the end of the shift. */
export function noisePremium(margin: number, variance: number): number {
  if (margin * margin >= REACH * REACH * variance) return 0;
  const deviation = Math.sqrt(variance);
  return deviation * lookUp(LOSS, Math.abs(margin) / deviation);
}

/** A time of day that noise has made uncertain, taken as normal. */
export class NormalTime {
  mean = 0;
  variance = 0;

  set(mean: number, variance: number): void {
    this.mean = mean;
    this.variance = variance;
  }

  add(mean: number, variance: number): void {
    this.mean += mean;
    this.variance += variance;
  }

  /** Becomes the later of itself and an independent normal time, by Clark's formulas for the first two moments. */
  waitFor(mean: number, variance: number): void {
    const lead = this.mean - mean;
    const joint = this.variance + variance;
    if (lead * lead >= REACH * REACH * joint) {
      if (lead >= 0) return;
      this.mean = mean;
      this.variance = variance;
      return;
    }
    const deviation = Math.sqrt(joint);
    const z = Math.abs(lead) / deviation;
    const tail = lookUp(TAIL, z);
    const density = deviation * (lookUp(LOSS, z) + z * tail);
    const ahead = lead > 0 ? 1 - tail : tail;
    const first = lead * ahead + density;
    const second = (lead * lead + this.variance) * ahead + variance * (1 - ahead) + lead * density;
    this.mean = mean + first;
    this.variance = Math.max(0, second - first * first);
  }
}

const GRID = 20;

/** E[max(0, X_1, X_2, …)] for independent normal X: the integral over x of the chance that any passes x. */
export function expectedMaximum(means: readonly number[], deviations: readonly number[]): number {
  let low = 0;
  let high = 0;
  for (let i = 0; i < means.length; i++) {
    low = Math.max(low, means[i] - REACH * deviations[i]);
    high = Math.max(high, means[i] + REACH * deviations[i]);
  }
  const width = (high - low) / GRID;
  let total = low;
  for (let step = 0; step < GRID && width > 0; step++) {
    const x = low + (step + 0.5) * width;
    let allBelow = 1;
    for (let i = 0; i < means.length; i++) {
      if (deviations[i] === 0) continue;
      const tail = lookUp(TAIL, Math.abs(x - means[i]) / deviations[i]);
      allBelow *= x > means[i] ? 1 - tail : tail;
    }
    total += (1 - allBelow) * width;
  }
  return total;
}
