// The two distributions behind our tests. Both have closed forms for whole counts, and a library for them would be a
// thirtieth of every chapter's first load.

/** The chance that Student's t with so many degrees of freedom lies further from 0 than `t`. */
export function studentTails(t: number, freedom: number): number {
  const angle = Math.atan(Math.abs(t) / Math.sqrt(freedom));
  const [sine, cosine] = [Math.sin(angle), Math.cos(angle)];
  const isOdd = freedom % 2 === 1;
  let series = 0;
  for (let power = Number(isOdd), term = isOdd ? cosine : 1; power <= freedom - 2; power += 2) {
    series += term;
    term *= (cosine * cosine * (power + 1)) / (power + 2);
  }
  return Math.max(0, 1 - (isOdd ? (2 / Math.PI) * (angle + sine * series) : sine * series));
}

const criticalValues = new Map<number, number>();

/** The t that is passed, to either side, one time in twenty. */
export function criticalT(freedom: number): number {
  if (!criticalValues.has(freedom)) {
    let [low, high] = [1.9, 13];
    while (high - low > 1e-12) {
      const middle = (low + high) / 2;
      if (studentTails(middle, freedom) > 0.05) low = middle;
      else high = middle;
    }
    criticalValues.set(freedom, low);
  }
  return criticalValues.get(freedom)!;
}

/** The chance of at most so many heads in tosses of a fair coin. */
export function atMostHeads(heads: number, tosses: number): number {
  let chance = 0;
  for (let count = 0, logTerm = -tosses * Math.LN2; count <= heads; count++) {
    chance += Math.exp(logTerm);
    logTerm += Math.log((tosses - count) / (count + 1));
  }
  return chance;
}
