export class Stopwatch {
  private origin: number;

  constructor(spentSeconds = 0) {
    this.origin = performance.now() - 1000 * spentSeconds;
  }

  get seconds(): number {
    return (performance.now() - this.origin) / 1000;
  }

  /** Waits without counting the wait. */
  async excluding(wait: Promise<void>): Promise<void> {
    const began = performance.now();
    await wait;
    this.origin += performance.now() - began;
  }
}
