import {IndexSet} from "../index-set.js";
import type {Breaks} from "./breaks.js";
import type {Changes} from "./changes.js";
import type {Roster} from "./roster.js";
import {NONE} from "./stops.js";
import type {Times} from "./times.js";

/** Takes visits out of the plan, and lists the calls that must go back. Unless it says so, `Times.retime` must follow. */
export class Removal {
  readonly calls: IndexSet;
  takesPartners = true;
  breaksGoLast = false;
  /** A patient whose nurses those who go back should try, or NONE. */
  model = NONE;

  constructor(
    private readonly roster: Roster,
    private readonly times: Times,
    private readonly breaks: Breaks,
    private readonly changes: Changes | undefined
  ) {
    this.calls = new IndexSet(roster.week.services.length);
  }

  begin(breaksGoLast: boolean): void {
    this.calls.clear();
    this.model = NONE;
    this.breaksGoLast = breaksGoLast;
  }

  take(visit: number): void {
    const {roster} = this;
    if (!roster.has(visit) || this.changes?.isFixed(visit)) return;
    this.breaksBeside(visit);
    this.times.loosen(visit);
    roster.unlink(visit);
    this.list(roster.stops.service[visit]);
    if (this.takesPartners && roster.stops.partner[visit] !== NONE) this.take(roster.stops.partner[visit]);
  }

  takeService(service: number): void {
    const {firstOf} = this.roster.stops;
    this.list(service);
    for (let visit = firstOf[service]; visit < firstOf[service + 1]; visit++) this.take(visit);
  }

  takePatient(patient: number): void {
    for (const service of this.roster.week.patients[patient].services) this.takeService(service);
  }

  list(service: number): void {
    this.calls.add(this.roster.week.services[service].link?.first ?? service);
  }

  /** A break goes with the visit at whose door it is. */
  breaksBeside(visit: number): void {
    const {roster} = this;
    if (roster.isJoined(visit) || roster.isJoined(roster.previous[visit])) this.breaks.remove(roster.slot[visit]);
  }

  /** Takes out all that an optional patient has, and retimes. False if that cannot be done. */
  dismiss(patient: number): boolean {
    const {week, given} = this.roster;
    const isServed = (): boolean => week.patients[patient].services.some((service) => given[service] > 0);
    if (!isServed()) return true;
    this.takePatient(patient);
    return this.times.retime();
  }

  /** Takes out a visit whose partner found no place, and retimes. */
  withdraw(visit: number): boolean {
    this.take(visit);
    return this.times.retime() && !this.roster.has(visit);
  }
}
