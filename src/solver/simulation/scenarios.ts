import {dayOf} from "../model/plan.js";
import type {Week} from "../model/week.js";
import type {Random} from "../random.js";
import {varies, type Noise, type Source} from "./noise.js";

/** Where a tour's last drive leads. */
export const HOME = -1;

/**
 * Ways the week could turn out. Each answer holds the minutes over (or under) the plan, by scenario. A draw belongs to
 * a service and a day, whoever makes the visit, so that all plans meet the same luck.
 */
export interface Scenarios {
  readonly count: number;
  /** By day and scenario: 1 if it is a bad day. Nothing if no day is. */
  readonly badDays?: readonly Uint8Array[];
  visit(slot: number, service: number): Float64Array;
  /** The drive that leads to a service, or HOME. Nothing if it is certain. The answer holds until the next plan is played. */
  drive(slot: number, to: number, minutes: number): Float64Array | undefined;
}

export function drawScenarios(week: Week, noise: Noise, count: number, random: Random): Scenarios {
  const days = week.days.length;
  const shared = noise.service.usual?.oncePerService ? drawServices(week, noise.service, count, random) : undefined;
  const onlyShared = shared && noise.service.badDayFactor === 1;
  const drivesVary = varies(noise.travel);
  if (onlyShared && !drivesVary) return {count, visit: (_, service) => shared[service], drive: () => undefined};

  const streams = random.branches();
  const badDays = week.days.map((_, day) => {
    const next = streams(BAD_DAY, day);
    return Uint8Array.from({length: count}, () => Number(next() < noise.badDayChance));
  });
  const visits = new Rows(noise.service, badDays, (key) => streams(VISIT, key));
  const drives = new Rows(noise.travel, badDays, (key) => streams(DRIVE, key));
  return {
    count,
    badDays,
    visit(slot, service) {
      if (onlyShared) return shared[service];
      const day = dayOf(week, slot);
      return visits.at(service * days + day, day, week.services[service].minutes, shared?.[service]);
    },
    drive(slot, to, minutes) {
      if (!drivesVary || minutes === 0) return undefined;
      const day = dayOf(week, slot);
      return drives.at(to === HOME ? week.services.length * days + slot : to * days + day, day, minutes);
    }
  };
}

const [BAD_DAY, VISIT, DRIVE] = [0, 1, 2];

/** Scenario by scenario, so that a longer simulation begins with the shorter one. */
function drawServices({services}: Week, {usual}: Source, count: number, random: Random): Float64Array[] {
  const all = new Float64Array(services.length * count);
  const next = (): number => random.next();
  for (let scenario = 0; scenario < count; scenario++) {
    for (let service = 0; service < services.length; service++) {
      all[service * count + scenario] = usual!.delay(services[service].minutes, next);
    }
  }
  return services.map((_, service) => all.subarray(service * count, (service + 1) * count));
}

/** Delays that are drawn when a plan first needs them, each from a stream of its own, and again if the minutes change. */
class Rows {
  private readonly drawn = new Map<number, {minutes: number; delays: Float64Array}>();

  constructor(
    private readonly source: Source,
    private readonly badDays: readonly Uint8Array[],
    private readonly stream: (key: number) => () => number
  ) {}

  at(key: number, day: number, minutes: number, usualDelays?: Float64Array): Float64Array {
    const known = this.drawn.get(key);
    if (known?.minutes === minutes) return known.delays;
    const {usual, badDayFactor} = this.source;
    const isBad = this.badDays[day];
    const delays = known?.delays ?? new Float64Array(isBad.length);
    const random = this.stream(key);
    for (let scenario = 0; scenario < delays.length; scenario++) {
      const delay = usualDelays ? usualDelays[scenario] : usual ? usual.delay(minutes, random) : 0;
      delays[scenario] = isBad[scenario] ? (minutes + delay) * badDayFactor - minutes : delay;
    }
    this.drawn.set(key, {minutes, delays});
    return delays;
  }
}
