import {range, sum} from "../../solver/lists.js";
import {dayPatterns, daySet, listDays, type DaySet} from "../../solver/model/days.js";
import type {ServiceEntry} from "../../solver/model/week-file.js";
import type {Random} from "../../solver/random.js";
import {DAYS, SERVICE_TYPES} from "./ferrara.js";

/** How common a service of 1, 2, … 7 visits is. */
const FREQUENCY_SHARES = [74, 14, 8, 0, 2, 1.2, 0.8];
/** Demand per nurse on duty: a peak after the weekend, and a smaller one before it. */
const DAY_PRESSURE = [1.13, 0.98, 0.93, 0.98, 1.07, 0.85, 0.7];

export interface Demand {
  readonly patients: number;
  readonly visits: number;
  /** The share of the services that are tied to their days. */
  readonly pinned: number;
  readonly nursesByDay: readonly number[];
}

/** Frequencies that add up to exactly `visits`, with at least one service for each patient. */
function drawFrequencies({patients, visits, nursesByDay}: Demand, random: Random): number[] {
  const frequencies: number[] = [];
  const staffedDays = nursesByDay.filter((nurses) => nurses > 0).length;
  for (let left = visits; left > 0; left -= frequencies.at(-1)!) {
    const reserved = Math.max(0, patients - frequencies.length - 1);
    frequencies.push(Math.min(1 + random.weighted(FREQUENCY_SHARES), left - reserved, staffedDays));
  }
  return frequencies.sort((a, b) => b - a);
}

export function drawServices(demand: Demand, random: Random): ServiceEntry[] {
  const {patients, pinned, nursesByDay} = demand;
  const staffed = daySet(range(DAYS.length).filter((day) => nursesByDay[day] > 0));
  const frequencies = drawFrequencies(demand, random);
  const types = frequencies.map(() => SERVICE_TYPES[random.weighted(SERVICE_TYPES.map(({share}) => share))]);
  const owners = random.shuffle(frequencies.map((_, index) => (index < patients ? index : random.below(patients))));

  // Each day is due a share of the care minutes, and a service leans towards the days that are still short of theirs.
  const shares = nursesByDay.map((nurses, day) => nurses * DAY_PRESSURE[day]);
  const careMinutes = sum(frequencies.map((frequency, index) => frequency * types[index].minutes));
  const due = shares.map((share) => (careMinutes * share) / sum(shares));

  const services = frequencies.map((frequency, index) => {
    const {name, minutes} = types[index];
    const gapDays = frequency === 2 ? 1 + random.below(2) : frequency === 3 ? 1 : 0;
    const patterns = dayPatterns({frequency, gapDays, days: staffed});
    const odds = patterns.map((days) => listDays(days).reduce((all, day) => all * Math.max(due[day], 0.01), 1));
    const usualDays = patterns[random.weighted(odds)];
    for (const day of listDays(usualDays)) due[day] -= minutes;
    const allowed = random.next() < pinned ? usualDays : widen(usualDays) & staffed;
    const days = listDays(allowed).map((day) => DAYS[day]);
    return {owner: owners[index], type: name, minutes, frequency, gapDays, days};
  });

  return services
    .sort((a, b) => a.owner - b.owner)
    .map(({owner, ...service}, index) => ({id: `S${index + 1}`, patient: `P${owner + 1}`, ...service}));
}

/** A day earlier or later will do, unless that is a Sunday. */
function widen(days: DaySet): DaySet {
  return days | (((days << 1) | (days >> 1)) & daySet(range(6)));
}
