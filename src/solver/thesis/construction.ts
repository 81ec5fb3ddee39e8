import type {Given} from "../draft/given.js";
import {lowest, range} from "../lists.js";
import type {Timing} from "../model/days.js";
import {tourMinutes, type Plan, type Tour} from "../model/plan.js";
import type {Week} from "../model/week.js";
import type {Draws} from "../random.js";
import {assignToursToNurses} from "./assignment.js";
import {putOnEarlierDay} from "./earlier-days.js";
import {cheapestInsertion} from "../draft/insertion.js";
import {afterVisit, deadline} from "./priority.js";
import {clarkeAndWright} from "./savings.js";

/** A stage of the construction, for those who watch. The tours go on changing: copy them to keep them. */
export interface ConstructionStage {
  readonly stage: "earlier days" | "savings" | "split";
  readonly day: number;
  /** The services that this stage placed. */
  readonly services: readonly number[];
  readonly toursByDay: readonly (readonly Tour[])[];
}

export interface ConstructionOptions {
  /** Takes each day's services in random order, so that every plan is different. */
  readonly shuffled?: boolean;
  readonly watch?: (stage: ConstructionStage) => void;
}

/** The thesis's first plan, in place of whatever the draft holds. */
export function construct({
  draft,
  random,
  shuffled
}: Omit<Given, "week"> & Pick<ConstructionOptions, "shuffled">): void {
  draft.load({plan: constructPlan(draft.week, random, {shuffled})});
}

/** Algorithm 4: day by day, places the visits that can wait no longer, then gives the tours to nurses. */
export function constructPlan(week: Week, random: Draws, {shuffled, watch}: ConstructionOptions = {}): Plan {
  const remaining: Timing[] = [...week.services];
  const toursByDay = week.days.map((): number[][] => []);

  for (const day of range(week.days.length)) {
    const report = (stage: ConstructionStage["stage"], services: number[]): void => {
      if (services.length > 0) watch?.({stage, day, services, toursByDay});
    };
    const urgent = range(remaining.length).filter((service) => deadline(remaining[service]) === day);
    const early: number[] = [];
    const today: number[] = [];
    for (const service of shuffled ? random.shuffle(urgent) : urgent) {
      const earlier = putOnEarlierDay(week, toursByDay, service, remaining[service].days & ((1 << day) - 1));
      remaining[service] = afterVisit(remaining[service], earlier ?? day);
      (earlier === undefined ? today : early).push(service);
    }
    report("earlier days", early);

    toursByDay[day] = clarkeAndWright(week, today);
    report("savings", today);
    report("split", splitShortestTours(week, toursByDay[day], week.onDuty[day].length));
  }
  return assignToursToNurses(week, toursByDay, random);
}

/**
 * Algorithm 4, line 16: with more tours than nurses, shares out the shortest, even at the price of overtime.
 * Returns the services that moved.
 */
function splitShortestTours(week: Week, tours: number[][], nurseCount: number): number[] {
  if (tours.length <= nurseCount) return [];
  tours.sort((a, b) => tourMinutes(week, b) - tourMinutes(week, a));
  const homeless = tours.splice(nurseCount).flat();
  for (const service of homeless) {
    const options = tours.map((tour) => ({tour, ...cheapestInsertion(week, tour, service)}));
    const {tour, position} = lowest(options, ({tour, added}) => tourMinutes(week, tour) + added);
    tour.splice(position, 0, service);
  }
  return homeless;
}
