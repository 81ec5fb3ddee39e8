/** Stops to look at, in turn, each at most once at a time. */
export class Worklist {
  private readonly ring: Int32Array;
  private readonly waiting: Uint8Array;
  private first = 0;
  size = 0;

  constructor(capacity: number) {
    this.ring = new Int32Array(capacity);
    this.waiting = new Uint8Array(capacity);
  }

  add(stop: number): void {
    if (this.waiting[stop]) return;
    this.waiting[stop] = 1;
    const end = this.first + this.size++;
    this.ring[end < this.ring.length ? end : end - this.ring.length] = stop;
  }

  take(): number {
    const stop = this.ring[this.first];
    if (++this.first === this.ring.length) this.first = 0;
    this.size--;
    this.waiting[stop] = 0;
    return stop;
  }
}
