import type {Plan} from "../../model/plan.js";
import {planTimetable} from "../../model/timetable.js";
import type {Breaks} from "./breaks.js";
import type {Changes} from "./changes.js";
import type {Roster} from "./roster.js";
import {NONE} from "./stops.js";
import type {Times} from "./times.js";

/**
 * Makes a valid plan the working one. Each visit keeps its window, and each recurring call the time of day from which
 * it starts. `isSteady` is false where that has no price, and visits may start as early as they can.
 */
export function load(
  plan: Plan,
  roster: Roster,
  times: Times,
  breaks: Breaks,
  isSteady: boolean,
  changes?: Changes
): void {
  const {week, stops, bandFrom, bandTo} = roster;
  const {tours} = planTimetable(week, plan);
  roster.clear();
  const first = week.services.map(() => Infinity);
  const last = week.services.map(() => 0);
  for (const {service, start} of tours.flatMap(({visits}) => visits)) {
    first[service] = Math.min(first[service], start);
    last[service] = Math.max(last[service], start);
  }
  week.services.forEach(({frequency}, service) => {
    if (!isSteady || frequency === 1 || first[service] === Infinity) return;
    // A mended call may move either way. Otherwise the band leaves its visits room to be put off.
    bandFrom[service] = changes
      ? Math.max(0, Math.min(first[service], last[service] - week.steadyMinutes / 2))
      : first[service];
    bandTo[service] = Math.max(bandFrom[service] + week.steadyMinutes, last[service]);
  });

  tours.forEach(({visits, break: pause}, slot) => {
    const linked = [stops.leaving(slot)];
    for (const {service, start} of visits) {
      const visit = stops.visit(service, week.shifts[slot].day);
      const [opens, closes] = week.services[service].windows.findLast(([from]) => from <= start + 1e-6) ?? [
        0,
        Infinity
      ];
      const keptAt = changes?.steadyBy(visit, start);
      roster.release[visit] = changes ? start : Math.max(opens, bandFrom[service]);
      roster.due[visit] = closes;
      roster.steadyBy[visit] = keptAt ?? bandTo[service];
      roster.link(visit, linked.at(-1)!);
      linked.push(visit);
    }
    if (pause) {
      if (changes) roster.release[stops.breakOf(slot)] = pause.start;
      breaks.link(slot, linked[pause.position], pause.afterDrive || pause.position === 0);
    }
  });
  for (let slot = 0; slot < week.shifts.length; slot++) {
    for (let stop = stops.leaving(slot); stop !== NONE; stop = roster.next[stop]) times.loosen(stop);
  }
  times.retime();
}
