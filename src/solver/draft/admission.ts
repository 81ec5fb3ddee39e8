import {countDays, freeDays, hasDay, listDays, nameDays, openDays, type DaySet} from "../model/days.js";
import {dayOf, nurseOf, slotsOf} from "../model/plan.js";
import {mayGive, partnerOf} from "../model/week.js";
import {NOWHERE, type Ledger} from "./ledger.js";

/** The rules that say which tours a visit may join, whatever the times: duty, days, gaps, skills, names and links. */
export class Admission {
  /** By visit, the days that leave room, and the days of the other visits that they were worked out for. */
  private readonly open: Int32Array;
  private readonly openFor: Int32Array;

  constructor(private readonly ledger: Ledger) {
    this.open = new Int32Array(ledger.serviceOf.length);
    this.openFor = new Int32Array(ledger.serviceOf.length).fill(-1);
  }

  /** The days that leave room for the service's other visits. Linked services share their days. */
  daysFor(visit: number, leaveRoom = true): DaySet {
    const {week, serviceOf, slotOf, days} = this.ledger;
    const service = serviceOf[visit];
    const others = days[service] & ~(slotOf[visit] === NOWHERE ? 0 : 1 << dayOf(week, slotOf[visit]));
    const partner = partnerOf(week, service);
    if (partner === undefined) return this.daysBeside(visit, others, leaveRoom);
    const taken = others | days[partner];
    const fresh = countDays(taken) < week.services[service].frequency ? this.daysBeside(visit, taken, leaveRoom) : 0;
    return (days[partner] & ~others) | fresh;
  }

  /** `days` saves working them out again for each tour. */
  admits(visit: number, slot: number, days = this.daysFor(visit)): boolean {
    const {week, serviceOf} = this.ledger;
    const day = dayOf(week, slot);
    const nurse = nurseOf(week, slot);
    const service = week.services[serviceOf[visit]];
    if (!hasDay(days & week.nurses[nurse].days, day) || !mayGive(service, nurse)) return false;
    return !service.link || this.leavesSecondNurse(partnerOf(week, serviceOf[visit])!, nurse, day);
  }

  /** Why a tour does not admit a visit. */
  objection(visit: number, slot: number): string {
    const {week, serviceOf} = this.ledger;
    const service = week.services[serviceOf[visit]];
    const nurse = week.nurses[nurseOf(week, slot)];
    const day = dayOf(week, slot);
    const days = this.daysFor(visit);
    if (!hasDay(nurse.days, day)) return `${nurse.id} is not on duty then`;
    if (!mayGive(service, nurseOf(week, slot))) return `${nurse.id} may not give it`;
    if (hasDay(days, day)) return "its linked visit needs another nurse";
    const because = listDays(service.days).length > countDays(days) ? "as the other visits stand, " : "";
    return `${because}it can fall only on ${nameDays(days, week.days)}`;
  }

  private leavesSecondNurse(partner: number, nurse: number, day: number): boolean {
    const {week, days, plan} = this.ledger;
    if (!hasDay(days[partner], day)) {
      return week.onDuty[day].some((other) => other !== nurse && mayGive(week.services[partner], other));
    }
    return !slotsOf(week, nurse, day).some((slot) => plan[slot].includes(partner));
  }

  private daysBeside(visit: number, placed: DaySet, leaveRoom: boolean): DaySet {
    const {week, serviceOf} = this.ledger;
    const service = week.services[serviceOf[visit]];
    if (!leaveRoom) return freeDays(service, placed);
    if (this.openFor[visit] !== placed) {
      this.openFor[visit] = placed;
      this.open[visit] = openDays(service, placed) || (week.version < 3 ? 0 : freeDays(service, placed));
    }
    return this.open[visit];
  }
}
