import {lowest} from "../../../solver/lists.js";
import {LoneTour} from "../../../solver/mend/lone-tour.js";
import {hoursOf, type Hours, type TourName} from "../../../solver/mend/named-visits.js";
import {tourSlots} from "../../../solver/model/plan.js";
import {nurseDays} from "../../../solver/model/week.js";
import type {Layout} from "./layout.js";
import type {VisitName} from "../../../io/week-edits.js";

/** The best place for a visit in one tour, and what it does to that tour. */
export interface Offer extends TourName {
  /** The service that it would come before. */
  readonly before?: string;
  readonly drive: number;
  readonly overtime: number;
  readonly lateness: number;
  /** Other visits that would miss their appointments. */
  readonly putOff: number;
  /** Whether the patient sees this nurse anyway. */
  readonly familiar: boolean;
  /** Lower is better. */
  readonly rank: number;
}

/** A new face counts as at most this many minutes of driving. */
const MOST_FOR_LOYALTY = 15;

/** Without a shift, the best of hers. */
export type Offers = (nurse: string, shift?: Hours) => Offer;

/** Prices one visit in any tour of one day. */
export function offersFor(layout: Layout, visit: VisitName, day: string): Offers {
  const {week, plan, tours, positions} = layout;
  const service = positions.services.get(visit.service)!;
  const team = week.patients[week.services[service].patient].services
    .flatMap((other) => layout.visitsOf(week.services[other].id))
    .filter((other) => other.service !== visit.service || other.day !== visit.day)
    .map(({nurse}) => nurse);
  const newFace = Math.min(MOST_FOR_LOYALTY, week.weights.loyalty * nurseDays(week));

  const offerIn = (nurse: string, slot: number): Offer => {
    const rest = plan[slot].filter((other) => other !== service);
    const lone = new LoneTour(week, tours, slot, [...rest, service]);
    const tour = lone.with(rest, service);
    const [was, is] = [lone.strain(rest), lone.strain(tour)];
    const familiar = team.includes(nurse);
    return {
      nurse,
      day,
      ...(week.version >= 3 && {shift: hoursOf(week, slot)}),
      before: week.services[tour[tour.indexOf(service) + 1]]?.id,
      drive: is.minutes - was.minutes - week.services[service].minutes,
      overtime: is.overtime,
      lateness: is.lateness - was.lateness,
      putOff: is.putOff - was.putOff,
      familiar,
      rank: lone.burden(is) - lone.burden(was) + (familiar ? 0 : newFace)
    };
  };
  return (nurse, shift) => {
    const slots = shift
      ? [positions.slotOf({nurse, day, shift})!]
      : tourSlots(week, positions.nurses.get(nurse)!, week.days.indexOf(day));
    return lowest(
      slots.map((slot) => offerIn(nurse, slot)),
      ({rank}) => rank
    );
  };
}

/** "+6 min drive, 12 over". */
export function describeOffer({drive, overtime, lateness, putOff}: Offer): string {
  return [
    `+${Math.max(0, Math.round(drive))} min drive`,
    ...(overtime >= 0.5 ? [`${Math.round(overtime)} over`] : []),
    ...(lateness >= 0.5 ? [`${Math.round(lateness)} late`] : []),
    ...(putOff > 0 ? [`puts off ${putOff}`] : [])
  ].join(", ");
}
