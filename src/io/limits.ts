/** The largest week that Rounds takes on. Beyond these, the travel matrix alone outgrows a browser tab. */
export const LIMITS = {patients: 5000, nurses: 500, days: 14, visits: 50_000, bytes: 100_000_000};

export function sizeFault(what: string, bytes: number): string {
  const sizes = `${Math.ceil(bytes / 1e6)} MB, and the limit is ${LIMITS.bytes / 1e6} MB`;
  return `${what} comes to ${sizes}. Leave out what the week does not need, or split it.`;
}
