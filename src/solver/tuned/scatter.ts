import {listDays} from "../model/days.js";
import type {Random} from "../random.js";
import type {LinkedTours} from "./linked-tours.js";

/** Puts a removed visit anywhere that the rules allow. Some good plans lie where no greedy choice would ever lead. */
export function scatter(tours: LinkedTours, visit: number, random: Random): void {
  const {choices} = tours;
  const slots = choices.slotsFor(visit, random.pick(listDays(choices.daysFor(visit))));
  if (slots.length === 0) return;
  const target = random.pick(slots);
  tours.insertAfter(tours.nodeAt(target, random.below(tours.size[target] + 1)), visit);
}
