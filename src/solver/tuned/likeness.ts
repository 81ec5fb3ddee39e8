const SWEEPS = 8;
/** The share of its weight that an observation keeps from one fit to the next. */
const MEMORY = 0.6;

/** The mix of some known quantities that changes most like an unknown one: least squares, with no weight below 0. */
export class Likeness {
  /** Sums of products: of the known with each other, and in the last column with the unknown. */
  private readonly products: Float64Array[];

  constructor(private readonly count: number) {
    this.products = Array.from({length: count}, () => new Float64Array(count + 1));
  }

  observe(known: readonly number[], unknown: number): void {
    const {products, count} = this;
    for (let row = 0; row < count; row++) {
      for (let column = 0; column < count; column++) products[row][column] += known[row] * known[column];
      products[row][count] += known[row] * unknown;
    }
  }

  /** By coordinate descent. What was observed then fades, since the likeness depends on where the search is. */
  fit(): number[] {
    const {products, count} = this;
    const mix = products.map(() => 0);
    for (let sweep = 0; sweep < SWEEPS; sweep++) {
      products.forEach((sums, row) => {
        const unexplained = mix.reduce((left, weight, column) => left - weight * sums[column], sums[count]);
        if (sums[row] > 1e-9) mix[row] = Math.max(0, mix[row] + unexplained / sums[row]);
      });
    }
    for (const sums of products) sums.forEach((sum, column) => (sums[column] = sum * MEMORY));
    return mix;
  }
}
