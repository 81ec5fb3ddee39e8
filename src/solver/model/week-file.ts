/** Degrees, or kilometres on a plane, or neither where travel times are given. */
export interface Place {
  lat?: number;
  lon?: number;
  x?: number;
  y?: number;
}

export interface ServiceEntry {
  id: string;
  patient: string;
  type?: string;
  minutes: number;
  frequency: number;
  gapDays?: number;
  days?: string[];
}

/** A week as it is stored, with ids and day labels: `rounds-week/1` in docs/formats.md. */
export interface WeekFile {
  format: "rounds-week/1";
  name: string;
  /** True of made-up weeks, which are then called synthetic wherever they show. */
  synthetic?: boolean;
  days: string[];
  shiftMinutes: number;
  maxOvertimeMinutes?: number;
  depot: Place;
  patients: (Place & {id: string})[];
  nurses: {id: string; days: string[]}[];
  services: ServiceEntry[];
  /** From place to place: the depot, then the patients in order. */
  travelMinutes?: number[][];
}

export function titleOf({name, synthetic}: WeekFile): string {
  return synthetic && !name.includes("synthetic") ? `${name} (synthetic)` : name;
}
