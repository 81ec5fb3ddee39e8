// A move by hand in a roster: the visit keeps its time if it can, and nobody else is moved unless she must be.
import type {VisitName} from "../../../io/week-edits.js";
import {lowest, range} from "../../../solver/lists.js";
import {hoursOf, visitsOf, type NamedTour, type TourName} from "../../../solver/mend/named-visits.js";
import {scorePlan} from "../../../solver/model/objectives.js";
import {withAppointments, type Appointments, type Plan} from "../../../solver/model/plan.js";
import {INSTANT, planTimetable} from "../../../solver/model/timetable.js";
import {travelMinutes, type Week} from "../../../solver/model/week.js";
import {without} from "./hand.js";
import type {Layout} from "./layout.js";

export interface Move {
  readonly visit: VisitName;
  readonly to: TourName;
  /** The service that it comes before. Without one, it comes last. */
  readonly before?: string;
  /** It starts no earlier, since what is before is past. */
  readonly notBefore: number;
}

export function toursAfterMove(layout: Layout, tours: readonly NamedTour[], move: Move): NamedTour[] {
  const {week, positions} = layout;
  const rest = without(tours, [move.visit]);
  const old = positions.planOf(visitsOf(rest), rest);
  const [slot, service] = [positions.slotOf(move.to)!, positions.services.get(move.visit.service)!];
  const found = old[slot].indexOf(positions.services.get(move.before!)!);
  const position = found < 0 ? old[slot].length : found;
  const {starts, breakAt} = old.appointments![slot] ?? {starts: old[slot].map(() => 0)};

  const {place, minutes} = week.services[service];
  const next = week.services[old[slot][position]];
  const inTime = next ? starts[position] - travelMinutes(week, place, next.place) - minutes : Infinity;
  const start = Math.max(move.notBefore, Math.min(layout.usualStart(move.visit) ?? 0, inTime));
  const wishes = {starts: starts.toSpliced(position, 0, start), breakAt};
  const plan = withAppointments(old.with(slot, old[slot].toSpliced(position, 0, service)), old.appointments);
  const timed = planTimetable(week, withBreak(week, stated(plan, slot, wishes), slot)).tours;

  const target = {nurse: move.to.nurse, day: move.to.day, shift: hoursOf(week, slot), services: []};
  // A tour whose shift is gone keeps its old times, by which its visits are known to be stranded.
  const isStranded = (tour: NamedTour): boolean => visitsOf([tour]).some((visit) => positions.misfit(visit));
  return [...rest.filter((tour) => tour.services.length > 0 && positions.slotOf(tour) !== slot), target].map((tour) => {
    if (tour.day !== target.day || isStranded(tour)) return tour;
    const {visits, break: pause} = timed[positions.slotOf(tour)!];
    const services = visits.map((visit) => week.services[visit.service].id);
    return {...tour, services, starts: visits.map((visit) => visit.start), breakAt: pause?.start};
  });
}

function stated(plan: Plan, slot: number, appointments: Appointments): Plan {
  return withAppointments(plan, plan.appointments!.with(slot, appointments));
}

/** The tour's break stays where it was if it still fits, and else goes where it does least harm. */
function withBreak(week: Week, plan: Plan, slot: number): Plan {
  const {break: owed, start} = week.shifts[slot];
  if (!owed) return plan;
  const {starts} = plan.appointments![slot]!;
  const bare = stated(plan, slot, {starts});
  const {visits} = planTimetable(week, bare).tours[slot];
  const others = range(visits.length + 1).map((position) => {
    const breakAt = Math.max(owed.earliest, position > 0 ? visits[position - 1].end : start);
    const later = visits.map((visit, stop) =>
      stop < position ? visit.start : Math.max(visit.start, breakAt + owed.minutes)
    );
    return stated(plan, slot, {starts: later, breakAt});
  });
  const fits = (trial: Plan): boolean =>
    (planTimetable(week, trial).tours[slot].break?.start ?? Infinity) <= owed.latest + INSTANT;
  return lowest([...[plan, ...others].filter(fits), bare], (trial) => scorePlan(week, trial).f);
}
