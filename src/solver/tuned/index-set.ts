/** A set of small integers that remembers their order and never allocates. */
export class IndexSet {
  readonly items: Int32Array;
  size = 0;
  private readonly present: Uint8Array;

  constructor(capacity: number) {
    this.items = new Int32Array(capacity + 1);
    this.present = new Uint8Array(capacity);
  }

  has(item: number): boolean {
    return this.present[item] === 1;
  }

  add(item: number): void {
    if (this.present[item]) return;
    this.present[item] = 1;
    this.items[this.size++] = item;
  }

  clear(): void {
    while (this.size > 0) this.present[this.items[--this.size]] = 0;
  }

  toArray(): number[] {
    return Array.from(this.items.subarray(0, this.size));
  }
}
