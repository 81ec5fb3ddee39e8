import {range, sum} from "../lists.js";
import {firstDay, openDays, roomForVisits, type DaySet} from "../model/days.js";
import {dayOf, nurseOf, slotOf, type Tour} from "../model/plan.js";
import type {Week} from "../model/week.js";
import {cheapestInsertion} from "../draft/insertion.js";
import type {PartialPlan} from "./partial-plan.js";
import type {Prices} from "./prices.js";

/** A way to give all of a patient's visits: its price, the nurses in it, and their tours as they would become. */
export interface Offer {
  readonly price: number;
  readonly team: readonly number[];
  readonly tours: readonly {slot: number; tour: Tour}[];
}

interface Place {
  readonly slot: number;
  readonly position: number;
  readonly added: number;
  readonly price: number;
}

/** The nurses worth asking to lead: those whose days on duty cover most of the patient's visits. */
export function leadsFor(week: Week, patient: number): number[] {
  const services = week.patients[patient].services.map((service) => week.services[service]);
  const covered = week.nurses.map(({days}) =>
    sum(
      services.map(({frequency, gapDays, days: allowed}) =>
        Math.min(frequency, roomForVisits({frequency, gapDays, days: allowed & days}))
      )
    )
  );
  const most = Math.max(...covered);
  return range(covered.length).filter((nurse) => covered[nurse] === most);
}

/**
 * What it would cost to put a patient back with this nurse in the lead. Each visit goes to its cheapest place, and
 * another nurse joins where that is worth the loyalty. The plan is left as it was.
 */
export function makeOffer(plan: PartialPlan, prices: Prices, patient: number, lead: number): Offer {
  const {week} = plan;
  const team = [lead];
  const tours: {slot: number; tour: Tour}[] = [];
  const undo: Parameters<PartialPlan["setTour"]>[] = [];
  let price = 0;
  for (const service of week.patients[patient].services) {
    let placed: DaySet = 0;
    for (let visit = 0; visit < week.services[service].frequency; visit++) {
      const place = placeVisit(plan, prices, service, openDays(week.services[service], placed), team);
      const {slot, position, added} = place;
      const tour = plan.tours[slot].toSpliced(position, 0, service);
      undo.push([slot, plan.tours[slot], plan.minutes[slot]]);
      plan.setTour(slot, tour, plan.minutes[slot] + added);
      tours.push({slot, tour});
      if (!team.includes(nurseOf(week, slot))) team.push(nurseOf(week, slot));
      placed |= 1 << dayOf(week, slot);
      price += place.price;
    }
  }
  for (const [slot, tour, minutes] of undo.reverse()) plan.setTour(slot, tour, minutes);
  return {price, team, tours};
}

function placeVisit(plan: PartialPlan, prices: Prices, service: number, days: DaySet, team: readonly number[]): Place {
  const {week} = plan;
  const care = week.services[service].minutes;
  let best: Place | undefined;
  for (let turn = 0; turn < team.length + week.nurses.length; turn++) {
    // The team is asked first, and the others only while they could still be cheaper.
    const inTeam = turn < team.length;
    const nurse = inTeam ? team[turn] : turn - team.length;
    const surcharge = inTeam ? 0 : prices.extraNurse;
    if (!inTeam && best && surcharge >= best.price) break;
    for (let rest = days & week.nurses[nurse].days; rest; rest &= rest - 1) {
      const slot = slotOf(week, nurse, firstDay(rest));
      const {position, added} = cheapestInsertion(week, plan.tours[slot], service);
      const price = surcharge + prices.ofAdding(plan, slot, added - care, care);
      if (!best || price < best.price) best = {slot, position, added, price};
    }
  }
  return best!;
}
