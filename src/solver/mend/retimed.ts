// What a mend means to patients, who know their times and who is coming.
import {groupBy} from "../lists.js";
import {clockTime} from "../model/clock.js";
import type {Week} from "../model/week.js";
import type {Change} from "./changes.js";
import {SAME_TIME} from "./mending.js";
import {keyOf, Positions, visitsOf, type NamedTour} from "./named-visits.js";

/** A visit that keeps its day, and starts at another time. `nurse` is the one who makes it now. */
export interface Retimed {
  readonly service: string;
  readonly nurse: string;
  readonly day: string;
  readonly from: number;
  readonly to: number;
}

/** A patient to phone, and what to tell her. */
export interface PhoneCall {
  readonly patient: string;
  readonly news: readonly string[];
}

function startsOf(tours: readonly NamedTour[]): Map<string, number | undefined> {
  return new Map(visitsOf(tours).map((visit) => [keyOf(visit), visit.start]));
}

export function listRetimed(before: readonly NamedTour[], after: readonly NamedTour[]): Retimed[] {
  const former = startsOf(before);
  return visitsOf(after).flatMap(({service, nurse, day, start: to}) => {
    const from = former.get(keyOf({service, day}));
    const hasMoved = from !== undefined && to !== undefined && Math.abs(from - to) >= SAME_TIME;
    return hasMoved ? {service, nurse, day, from, to} : [];
  });
}

/**
 * The patients whose visit is lost, new, on another day or at another time: those with a lost one first. A new face at
 * the old time needs no call, and neither does a visit that the week has cancelled.
 */
export function patientsToPhone(
  week: Week,
  after: readonly NamedTour[],
  changes: readonly Change[],
  retimed: readonly Retimed[]
): PhoneCall[] {
  const {services} = new Positions(week);
  const starts = startsOf(after);
  const when = (service: string, day: string): string => {
    const start = starts.get(keyOf({service, day}));
    return start === undefined ? day : `${day} at ${clockTime(start)}`;
  };
  const byDay = (a: {day: string}, b: {day: string}): number => week.days.indexOf(a.day) - week.days.indexOf(b.day);
  const lost = changes.flatMap(({service, from, open}) =>
    open ? {service, day: from!.day, text: `on ${from!.day} has nobody yet`} : []
  );
  const moved = changes.flatMap(({service, from, to}) => {
    if (!to || from?.day === to.day) return [];
    return {
      service,
      day: to.day,
      text: `${from ? `moves from ${from.day} to` : "is added on"} ${when(service, to.day)}`
    };
  });
  const shifted = retimed.map(({service, day, from, to}) => {
    return {service, day, text: `on ${day} moves from ${clockTime(from)} to ${clockTime(to)}`};
  });
  const news = [...lost.sort(byDay), ...[...moved, ...shifted].sort(byDay)].map(({service, text}) => {
    const {id, type, patient} = week.services[services.get(service)!];
    return {patient: week.patients[patient].id, text: `${type || id} ${text}`};
  });
  // The two halves of a double-up are one piece of news.
  return [...groupBy(news, ({patient}) => patient)].map(([patient, hers]) => ({
    patient,
    news: [...new Set(hers.map(({text}) => text))]
  }));
}
