import type {TimedTour, TimedVisit, Timetable} from "../model/timetable.js";
import type {Week} from "../model/week.js";
import type {KnockOn} from "./knock-on.js";

/** The scenario last played, as a timetable. It is slow, and only a reader's terms ask for it. */
export function playedTimes(week: Week, planned: Timetable, times: KnockOn): Timetable {
  const tours: TimedTour[] = [...planned.tours];
  const visits = tours.map((): TimedVisit[] => []);
  times.legs.forEach(({slot, visit}, leg) => {
    const [start, travel, care] = [times.start[leg], times.drive[leg], times.care[leg]];
    if (visit) {
      const clock = {arrives: times.arrival(leg), start, end: start + care, wait: times.wait(leg)};
      visits[slot].push({...visit, ...clock, travel, care, late: times.lateness(leg)});
    } else {
      const overtime = Math.max(0, start - week.shifts[slot].start - week.shifts[slot].minutes);
      tours[slot] = {...tours[slot], visits: visits[slot], back: travel, returns: start, overtime};
    }
  });
  return {...planned, tours};
}
