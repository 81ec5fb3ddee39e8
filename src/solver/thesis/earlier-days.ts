import {lowest} from "../lists.js";
import {listDays, type DaySet} from "../model/days.js";
import {tourMinutes} from "../model/plan.js";
import type {Week} from "../model/week.js";
import {cheapestInsertion, fitsShift} from "../draft/insertion.js";

/**
 * Algorithm 5: puts a service on the first of the earlier days that has room, and returns that day.
 * A tour that already sees the patient is preferred, then the tour that ends up shortest, then a new tour.
 */
export function putOnEarlierDay(
  week: Week,
  toursByDay: number[][][],
  service: number,
  earlierDays: DaySet
): number | undefined {
  const {patient} = week.services[service];
  for (const day of listDays(earlierDays)) {
    const tours = toursByDay[day];
    const withRoom = tours
      .map((tour) => {
        const {position, added} = cheapestInsertion(week, tour, service);
        return {tour, position, minutes: tourMinutes(week, tour) + added};
      })
      .filter(({minutes}) => fitsShift(week, minutes));

    if (withRoom.length > 0) {
      const seesPatient = withRoom.find(({tour}) => tour.some((other) => week.services[other].patient === patient));
      const {tour, position} = seesPatient ?? lowest(withRoom, ({minutes}) => minutes);
      tour.splice(position, 0, service);
      return day;
    }
    if (tours.length < week.onDuty[day].length) {
      tours.push([service]);
      return day;
    }
  }
  return undefined;
}
