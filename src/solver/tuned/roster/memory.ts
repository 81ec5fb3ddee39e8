type Arrays<Names extends string, T> = Record<Names, T>;

/** Arrays that share one buffer, so that a single copy commits them all, or undoes every change to them. */
export class Memory<Whole extends string, Real extends string> {
  readonly arrays: Arrays<Whole, Int32Array> & Arrays<Real, Float64Array>;
  private readonly working: Uint8Array;
  private readonly committed: Uint8Array;

  /** Each name with its length. */
  constructor(wholes: Record<Whole, number>, reals: Record<Real, number>) {
    const total = (lengths: object): number => Object.values(lengths).reduce((sum, length) => sum + length, 0);
    const buffer = new ArrayBuffer(8 * total(reals) + 4 * total(wholes));
    let offset = 0;
    const carve = (lengths: object, Kind: typeof Int32Array | typeof Float64Array): [string, unknown][] =>
      Object.entries(lengths).map(([name, length]) => {
        const array = new (Kind as typeof Int32Array)(buffer, offset, length);
        offset += array.byteLength;
        return [name, array];
      });
    this.arrays = Object.fromEntries([
      ...carve(reals, Float64Array),
      ...carve(wholes, Int32Array)
    ]) as typeof this.arrays;
    this.working = new Uint8Array(buffer);
    this.committed = new Uint8Array(buffer.byteLength);
  }

  commit(): void {
    this.committed.set(this.working);
  }

  undo(): void {
    this.working.set(this.committed);
  }
}
