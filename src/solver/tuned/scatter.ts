import {listDays, openDays} from "../model/days.js";
import {slotOf} from "../model/plan.js";
import type {Random} from "../random.js";
import {OUT, type LinkedTours} from "./linked-tours.js";

/** Puts a removed visit anywhere that the rules allow. Some good plans lie where no greedy choice would ever lead. */
export function scatter(tours: LinkedTours, visit: number, random: Random): void {
  const {week, visits, slot, dayOf} = tours;
  const service = week.services[visits.service[visit]];
  const first = visits.firstOfService[visits.service[visit]];
  let placed = 0;
  for (let other = first; other < first + service.frequency; other++) {
    if (slot[other] !== OUT) placed |= 1 << dayOf[slot[other]];
  }
  const day = random.pick(listDays(openDays(service, placed)));
  const target = slotOf(week, random.pick(week.onDuty[day]), day);
  tours.insertAfter(tours.nodeAt(target, random.below(tours.size[target] + 1)), visit);
}
