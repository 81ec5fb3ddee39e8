import {lowest, range, sum} from "../lists.js";
import {dayOf, nurseOf, tourMinutes, tourSlots, type Tour} from "../model/plan.js";
import {planTimetable, type TimedTour} from "../model/timetable.js";
import {partnerOf, type Week} from "../model/week.js";
import {SAME_TIME} from "./mending.js";

export interface Strain {
  /** Of travel and care. */
  readonly minutes: number;
  readonly overtime: number;
  readonly lateness: number;
  /** Visits that miss the appointment that they had. */
  readonly putOff: number;
}

/** One nurse's day, timed by itself: the other tours are taken to keep their times. */
export class LoneTour {
  private readonly alone: Week;
  private readonly due: ReadonlyMap<number, number>;

  /** Those of `services` that are linked get a window, from the times that their partners have in `tours`. */
  constructor(week: Week, tours: readonly TimedTour[], slot: number, services: readonly number[]) {
    const day = dayOf(week, slot);
    this.due = new Map(week.version < 3 ? [] : tours[slot].visits.map(({service, start}) => [service, start]));
    const windowed = [...week.services];
    for (const service of services) {
      const own = week.services[service].link ? tiedToPartner(week, tours, service, day) : week.services[service];
      windowed[service] = {...own, opens: Math.max(own.opens, this.due.get(service) ?? 0)};
    }
    const shifts = [{...week.shifts[slot], nurse: 0, day: 0, follows: undefined}];
    this.alone = {
      ...week,
      services: windowed,
      nurses: [week.nurses[nurseOf(week, slot)]],
      days: [""],
      links: [],
      shifts
    };
  }

  strain(tour: Tour): Strain {
    const {alone} = this;
    const [{visits, overtime}] = planTimetable(alone, [tour]).tours;
    const lateness = sum(visits.map(({late}) => late));
    const putOff = visits.filter(({service, start}) => start >= (this.due.get(service) ?? Infinity) + SAME_TIME).length;
    return {minutes: tourMinutes(alone, tour, alone.nurses[0].home), overtime, lateness, putOff};
  }

  /** A rough price in minutes, to compare tours by. */
  burden({minutes, overtime, lateness, putOff}: Strain): number {
    const {w, lateness: perMinuteLate, overtime: perMinuteOver = 0} = this.alone.weights;
    // Driving is shared out over the team's days, and lateness is not.
    return minutes + 10 * (perMinuteLate * lateness + (w + perMinuteOver) * overtime) + 60 * putOff;
  }

  /** The tour with one more visit, where that burdens it least. */
  with(tour: Tour, service: number): Tour {
    const tours = range(tour.length + 1).map((position) => tour.toSpliced(position, 0, service));
    return lowest(tours, (other) => this.burden(this.strain(other)));
  }
}

function tiedToPartner(week: Week, tours: readonly TimedTour[], service: number, day: number): Week["services"][0] {
  const own = week.services[service];
  const {first, minMinutes, maxMinutes} = own.link!;
  const partner = week.onDuty[day]
    .flatMap((nurse) => tourSlots(week, nurse, day))
    .flatMap((slot) => tours[slot].visits)
    .find((visit) => visit.service === partnerOf(week, service));
  if (!partner) return own;
  const [least, most] = first === service ? [-maxMinutes, -minMinutes] : [minMinutes, maxMinutes];
  return {
    ...own,
    opens: Math.max(own.opens, partner.start + least),
    closes: Math.min(own.closes, partner.start + most)
  };
}
