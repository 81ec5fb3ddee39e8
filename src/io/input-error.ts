const MOST_SHOWN = 50;

/** Input that cannot be used. Each fault names its place and its remedy. */
export class InputError extends Error {
  override readonly name = "InputError";

  constructor(readonly faults: readonly string[]) {
    const hidden = faults.length - MOST_SHOWN;
    super([...faults.slice(0, MOST_SHOWN), ...(hidden > 0 ? [`… and ${hidden} more.`] : [])].join("\n"));
  }

  static throwIfAny(faults: readonly string[]): void {
    if (faults.length > 0) throw new InputError(faults);
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
