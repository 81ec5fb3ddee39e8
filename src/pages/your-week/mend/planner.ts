import {batch, computed, signal} from "@preact/signals-core";
import {listOf, plural} from "../../../components/format.js";
import {messageOf} from "../../../io/input-error.js";
import {tourEntries} from "../../../io/plan-file.js";
import {mendInWorker} from "../../../components/plan/mend.js";
import {summariseChanges} from "../../../solver/mend/changes.js";
import {DEFAULT_CHANGE_PRICE, MENDING_SECONDS, usualChangePrice} from "../../../solver/mend/mending.js";
import {
  visitsOf,
  type Lock,
  type NamedVisit,
  type Placement,
  type TourName
} from "../../../solver/mend/named-visits.js";
import {clockTime} from "../../../solver/model/clock.js";
import {OR_LEAVE_OPEN, withOpenVisits} from "../../../solver/model/week-version.js";
import {indexWeek} from "../../../solver/model/index-week.js";
import {partnerOf, visitCount} from "../../../solver/model/week.js";
import {toursAfterMove} from "./appointments.js";
import {isLocked, samePlacement, withAdded, withAway, withCancelled, withLocks, withMove, type Hand} from "./hand.js";
import type {Holder} from "./holder.js";
import type {Layout} from "./layout.js";
import type {Addition} from "./new-service.js";
import {offersFor, type Offer} from "./offers.js";
import type {VisitName} from "../../../io/week-edits.js";

/** A larger week gets longer to replan, in proportion, up to the most. */
const PATIENCE = {visits: 2000, mostSeconds: 5};

/** What a planner can do to the plan in hand. Every action says what it did, or why it did nothing. */
export class Planner {
  readonly selected = signal<VisitName>();
  /** Times the week's usual price of a change. */
  readonly changePrice = signal(DEFAULT_CHANGE_PRICE);
  readonly said = signal<{text: string; alarm: boolean}>();
  readonly replanning = signal(false);
  /** Whether replanning has just failed for want of nurses. */
  readonly lacksStaff = signal(false);
  private readonly chosenDay = signal<string>();
  /** The day on the board. */
  readonly day = computed(() => {
    const days = this.holder.desk.open.value?.week.days ?? [];
    return [this.chosenDay.value, this.holder.hand.value?.fromDay].find((day) => days.includes(day!)) ?? days[0];
  });

  constructor(readonly holder: Holder) {
    computed(() => holder.desk.open.value?.id).subscribe(() => {
      this.selected.value = this.said.value = this.chosenDay.value = undefined;
      this.lacksStaff.value = false;
    });
  }

  get hand(): Hand {
    return this.holder.hand.value!;
  }

  get layout(): Layout {
    return this.holder.layout.value!;
  }

  get fromDay(): string {
    return this.hand.fromDay ?? this.layout.week.days[0];
  }

  /** "Thu", or "Thu 11:30". */
  get moment(): string {
    const {fromMinute} = this.hand;
    return fromMinute ? `${this.fromDay} ${clockTime(fromMinute)}` : this.fromDay;
  }

  isPast(day: string | undefined): boolean {
    const {days} = this.layout.week;
    return day !== undefined && days.indexOf(day) < days.indexOf(this.fromDay);
  }

  show(day: string): void {
    this.chosenDay.value = day;
  }

  select(visit: VisitName | undefined): void {
    batch(() => ([this.selected.value, this.said.value] = [visit, undefined]));
  }

  /** The time before which nothing can change on that day. */
  pastUntil(day: string): number {
    return day === this.fromDay ? (this.hand.fromMinute ?? 0) : 0;
  }

  isMade(visit: VisitName): boolean {
    const placed = this.placed(visit);
    return this.isPast(visit.day) || (placed?.start !== undefined && placed.start < this.pastUntil(placed.day));
  }

  placed({service, day}: VisitName): NamedVisit | undefined {
    return this.layout.visitsOf(service).find((visit) => visit.day === day);
  }

  nurseOf(visit: VisitName): string | undefined {
    return this.placed(visit)?.nurse;
  }

  /** Why the visit cannot go there, whatever else is moved. */
  obstacle(visit: VisitName, to: Placement): string | undefined {
    const {service, day} = visit;
    const past = [day, to.day].find((label) => this.isPast(label));
    if (past) return `${past} is past, since you replan from ${this.fromDay}`;
    if (this.isMade(visit)) return `it was due before ${clockTime(this.pastUntil(day!))}, from when you replan`;
    if (this.hand.edits.away.some((absence) => absence.fromMinute && samePlacement(absence, to))) {
      return `${to.nurse} is away for the rest of ${to.day}`;
    }
    if (isLocked(this.hand, visit) && (day !== to.day || this.nurseOf(visit) !== to.nurse)) {
      return "the visit is locked";
    }
    if (day !== to.day && this.nurseOf({service, day: to.day})) return `${service} has a visit on ${to.day} already`;
    const {week, positions} = this.layout;
    const partner = week.version < 3 ? undefined : partnerOf(week, positions.services.get(service)!);
    if (partner !== undefined && this.nurseOf({service: week.services[partner].id, day: to.day}) === to.nurse) {
      return `${to.nurse} makes the linked visit`;
    }
    return positions.misfit({service, ...to});
  }

  /** Without a `place` in the tour, the visit gets the best one. Rules that a second move could mend are only told. */
  move(visit: VisitName, to: TourName, place?: {before?: string}): void {
    const what = this.layout.describe(visit.service);
    const obstacle = this.obstacle(visit, to);
    if (obstacle) return this.say(`${what} cannot go to ${to.nurse} on ${to.day}: ${obstacle}.`, true);
    const known = new Set(this.layout.broken.map(({message}) => message));
    const {before, shift = to.shift}: Partial<Offer> =
      place ?? offersFor(this.layout, visit, to.day)(to.nurse, to.shift);
    const move = {visit, to: {...to, shift}, before, notBefore: this.pastUntil(to.day)};
    const moved =
      this.layout.week.version < 3
        ? withMove(this.hand, visit, to, before)
        : {...this.hand, tours: toursAfterMove(this.layout, this.hand.tours, move)};
    batch(() => {
      this.change(moved);
      this.show(to.day);
      this.selected.value = {service: visit.service, day: to.day};
      const broken = this.layout.broken
        .filter(({rule, message}) => rule !== "frequency" && !known.has(message))
        .map(({message}) => message);
      const start = this.layout.week.version < 3 ? undefined : this.placed(this.selected.value)?.start;
      const done = `${what} is now with ${to.nurse} on ${to.day}${start === undefined ? "" : ` at ${clockTime(start)}`}`;
      if (broken.length === 0) this.say(`${done}.`);
      else this.say(`${done}, which breaks a rule: ${broken.join(". ")}. Undo it, move another, or replan.`, true);
    });
  }

  /** Moves a visit one place earlier or later in its tour. */
  nudge(visit: Lock, step: -1 | 1): void {
    const {services, nurse, day, shift} = this.hand.tours.find(
      (tour) => tour.day === visit.day && tour.services.includes(visit.service)
    )!;
    const at = {nurse, day, shift};
    const position = services.indexOf(visit.service) + step;
    if (position < 0 || position >= services.length) return this.say(`It is ${step < 0 ? "first" : "last"} already.`);
    this.move(visit, at, {before: services.filter((service) => service !== visit.service)[position]});
  }

  toggleLock(visit: Lock): void {
    const locking = !isLocked(this.hand, visit);
    const [what, nurse] = [this.layout.describe(visit.service), this.nurseOf(visit)!];
    const obstacle = locking && this.obstacle(visit, {nurse, day: visit.day});
    if (obstacle) return this.say(`${what} cannot be locked: ${obstacle}.`, true);
    this.change(withLocks(this.hand, [visit], locking));
    this.say(locking ? `${what} is locked to ${nurse} on ${visit.day}.` : `${what} is unlocked.`);
  }

  setAway(nurse: string, days: readonly string[], away: boolean): void {
    const hers = visitsOf(this.hand.tours.filter((tour) => tour.nurse === nurse && days.includes(tour.day))).filter(
      (visit) => !this.isMade(visit)
    );
    const absences = days.map((day) => ({
      nurse,
      day,
      ...(this.pastUntil(day) > 0 && {fromMinute: this.pastUntil(day)})
    }));
    const since = absences[0].fromMinute ? ` from ${clockTime(absences[0].fromMinute)}` : "";
    const past = this.changeOn(days[0], withAway(this.hand, absences, away, hers));
    const work = hers.length > 0 ? ` Replan, or move her ${plural(hers.length, "visit")} yourself.` : "";
    this.say(
      away ? `${nurse} is away on ${listOf(days)}${since}.${work}${past}` : `${nurse} is on duty on ${listOf(days)}.`
    );
  }

  /** One visit, or all of its service that are not past. A linked service loses the same ones. */
  cancel(visit: VisitName, wholeService: boolean): void {
    const {layout} = this;
    const partner = partnerOf(layout.week, layout.positions.services.get(visit.service)!);
    const services = [visit.service, ...(partner === undefined ? [] : [layout.week.services[partner].id])];
    const first = layout.week.days.indexOf(this.hand.fromDay ?? visit.day ?? this.fromDay);
    const visits = services.flatMap((service): VisitName[] =>
      wholeService
        ? [
            ...layout
              .visitsOf(service)
              .filter((other) => layout.week.days.indexOf(other.day) >= first && !this.isMade(other)),
            ...layout.waiting.filter((id) => id === service).map(() => ({service}))
          ]
        : [{service, day: visit.day}]
    );
    const what = listOf(services.map((service) => layout.describe(service)));
    this.selected.value = undefined;
    const past = this.changeOn(visit.day, withCancelled(this.hand, visits));
    this.say(`Cancelled: ${what}, ${plural(visits.length, "visit")}.${past}`);
  }

  async add(added: Addition): Promise<void> {
    const [{id}] = added.services;
    const [before, hand] = [this.hand, withAdded(this.hand, added)];
    // In a large week, copying the travel times fills a task.
    this.holder.placesWith(hand.edits.newcomers);
    await new Promise((resolve) => setTimeout(resolve));
    if (this.holder.hand.value !== before) return this.say("The plan changed meanwhile. Add the service again.", true);
    this.change(hand);
    this.say(`${this.layout.describe(id)} is added, and waits for a place. Replan, or place it yourself.`);
  }

  setFrom(fromDay: string, fromMinute?: number): void {
    batch(() => {
      this.change({...this.hand, fromDay, fromMinute});
      this.show(fromDay);
      this.say(`The plan can change from ${this.moment} on.`);
    });
  }

  /** The nurses have been told, so later changes are listed against the plan as it is now. */
  issue(): void {
    this.change({...this.hand, issued: tourEntries(this.layout.week, this.layout.plan)});
    this.say("From now on, changes are listed against this plan.");
  }

  undo(): void {
    if (!this.holder.canUndo.value) return this.say("There is nothing to undo.");
    batch(() => {
      this.selected.value = undefined;
      this.holder.undo();
      this.say("The last step is undone.");
    });
  }

  async replan(): Promise<void> {
    const {hand, layout} = this;
    const {week} = layout;
    // A change must stay well below the price of an open visit, or the search would rather leave one.
    const changePrice = Math.min(this.changePrice.value * usualChangePrice(week), (week.weights.open || Infinity) / 4);
    const asked = {tours: hand.tours, replanFrom: this.moment, changePrice, locks: hand.locks};
    const seconds = Math.min(PATIENCE.mostSeconds, MENDING_SECONDS * Math.max(1, visitCount(week) / PATIENCE.visits));
    this.replanning.value = true;
    this.say(`Replanning from ${asked.replanFrom}…`);
    try {
      const file = await mendInWorker(week, asked, {weights: hand.weights, seconds});
      if (!file || this.holder.hand.value !== hand || this.holder.layout.value !== layout) {
        return this.say("The plan was changed while it was being replanned. Replan again.", true);
      }
      batch(() => {
        this.selected.value = undefined;
        this.change({...hand, tours: file.tours});
        this.holder.record(file);
        this.say(
          `Replanned from ${asked.replanFrom}. ${summariseChanges(file.changes, week.version < 3 ? [] : file.retimed)}.`
        );
      });
    } catch (error) {
      const message = messageOf(error);
      this.lacksStaff.value = message.includes(OR_LEAVE_OPEN);
      this.say(
        `Nothing was replanned.\n${message.replaceAll(OR_LEAVE_OPEN, "Or press “Replan with open visits”.")}`,
        true
      );
    } finally {
      this.replanning.value = false;
    }
  }

  /** Takes an older week as version 3, in which the plan's times are appointments and visits may stay open. */
  async replanWithOpenVisits(): Promise<void> {
    const {file, week, plan} = this.layout;
    const tours = tourEntries(indexWeek(withOpenVisits(file), week.travel), plan);
    this.change({...this.hand, tours, edits: {...this.hand.edits, openVisits: true}});
    await this.replan();
  }

  say(text: string, alarm = false): void {
    this.said.value = {text, alarm};
  }

  private change(hand: Hand): void {
    this.lacksStaff.value = false;
    this.holder.put({...hand, worked: true});
  }

  /** Until a day to replan from is chosen, the first news of a day chooses that one. Returns a sentence if it did. */
  private changeOn(day: string | undefined, hand: Hand): string {
    this.change({...hand, fromDay: hand.fromDay ?? day});
    const chose = hand.fromDay === undefined && day !== undefined && day !== this.layout.week.days[0];
    return chose ? ` The days before ${day} now count as past.` : "";
  }
}
