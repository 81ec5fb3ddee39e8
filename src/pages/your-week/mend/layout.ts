import {tourEntries} from "../../../io/plan-file.js";
import type {VisitName} from "../../../io/week-edits.js";
import {groupBy} from "../../../solver/lists.js";
import {listChanges, type Change} from "../../../solver/mend/changes.js";
import {Positions, visitsOf, type NamedTour, type NamedVisit} from "../../../solver/mend/named-visits.js";
import {listRetimed, patientsToPhone, type PhoneCall, type Retimed} from "../../../solver/mend/retimed.js";
import {scorePlan, type Objectives} from "../../../solver/model/objectives.js";
import type {Plan} from "../../../solver/model/plan.js";
import {brokenRules, type BrokenRule} from "../../../solver/model/rules.js";
import {planTimetable, type TimedTour} from "../../../solver/model/timetable.js";
import type {WeekFile} from "../../../solver/model/week-file.js";
import type {Week} from "../../../solver/model/week.js";
import type {Hand} from "./hand.js";

/** The plan in hand, laid out in the changed week: everything that its views need to know. */
export class Layout {
  readonly positions: Positions;
  readonly plan: Plan;
  readonly tours: readonly TimedTour[];
  readonly objectives: Objectives;
  readonly broken: readonly BrokenRule[];
  readonly changes: readonly Change[];
  /** Visits that their nurse cannot make, or that the week does not have. */
  readonly stranded: readonly NamedVisit[];
  /** A service's id for each visit that the plan lacks. */
  readonly waiting: readonly string[];
  private readonly issued: readonly NamedTour[];
  private told?: {retimed: Retimed[]; phone: PhoneCall[]};
  private readonly byService: ReadonlyMap<string, NamedVisit[]>;

  constructor(
    readonly file: WeekFile,
    readonly week: Week,
    {issued, tours}: Pick<Hand, "issued" | "tours">
  ) {
    this.issued = issued;
    const visits = visitsOf(tours);
    this.byService = groupBy(visits, ({service}) => service);
    this.positions = new Positions(week);
    this.plan = this.positions.planOf(visits, tours);
    this.tours = planTimetable(week, this.plan).tours;
    this.objectives = scorePlan(week, this.plan);
    this.broken = brokenRules(week, this.plan);
    this.changes = issued === tours ? [] : listChanges(week, issued, tours);
    this.stranded = visits.filter((visit) => this.positions.misfit(visit));
    this.waiting = week.services.flatMap(({id, frequency}) =>
      Array<string>(Math.max(0, frequency - this.visitsOf(id).length)).fill(id)
    );
  }

  /** Whether every visit has a place that the rules allow. Limits may still be passed, and in a roster visits may be open. */
  get sound(): boolean {
    return this.stranded.length === 0 && this.broken.every(({rule}) => rule === "overtime" || rule === "limit");
  }

  /** The visits that have a new time, and the patients to phone. There are none in a week without times of day. */
  get forPatients(): {retimed: Retimed[]; phone: PhoneCall[]} {
    if (this.told) return this.told;
    if (!this.week.timed) return {retimed: [], phone: []};
    const tours = tourEntries(this.week, this.plan);
    const retimed = listRetimed(this.issued, tours);
    return (this.told = {retimed, phone: patientsToPhone(this.week, tours, this.changes, retimed)});
  }

  /** When the patient expects the visit: at its appointment, or else at that of another day. */
  usualStart({service, day}: VisitName): number | undefined {
    const visits = this.visitsOf(service);
    return (visits.find((visit) => visit.day === day) ?? visits.at(0))?.start;
  }

  visitsOf(service: string): readonly NamedVisit[] {
    return this.byService.get(service) ?? [];
  }

  patientOf(service: string): string | undefined {
    const index = this.positions.services.get(service);
    if (index === undefined) return undefined;
    const {id, name} = this.file.patients[this.week.services[index].patient];
    return name ?? id;
  }

  /** "Wound care for P12". */
  describe(service: string): string {
    const type = this.week.services[this.positions.services.get(service) ?? -1]?.type;
    return this.positions.services.has(service) ? `${type ?? service} for ${this.patientOf(service)}` : service;
  }
}
