const MOST_SHOWN = 50;

/** Input that cannot be used. Each fault names its place and its remedy. */
export class InputError extends Error {
  override readonly name = "InputError";

  constructor(readonly faults: readonly string[]) {
    const hidden = faults.length - MOST_SHOWN;
    // A fault may quote a value that spans lines, and must still take one line itself.
    const lines = faults.slice(0, MOST_SHOWN).map((fault) => fault.replace(/\s*\n\s*/g, " "));
    super([...lines, ...(hidden > 0 ? [`… and ${hidden} more.`] : [])].join("\n"));
  }

  static throwIfAny(faults: readonly string[]): void {
    if (faults.length > 0) throw new InputError(faults);
  }
}
