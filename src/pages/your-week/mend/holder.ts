import {batch, computed, signal, type ReadonlySignal} from "@preact/signals-core";
import {FrontChoice} from "../../../components/front/choice.js";
import {stored} from "../../../components/storage.js";
import {messageOf} from "../../../io/input-error.js";
import {barePlanFile, planFile, tourEntries, type PlanFile, type TourEntry} from "../../../io/plan-file.js";
import {Positions, visitsOf, type NamedTour} from "../../../solver/mend/named-visits.js";
import type {WeekFile} from "../../../solver/model/week-file.js";
import {indexWeek} from "../../../solver/model/index-week.js";
import type {OpenWeek} from "../../../components/week-store.js";
import type {Desk} from "../desk.js";
import {freshHand, type Hand} from "./hand.js";
import {Layout} from "./layout.js";
import {withMatrix, withNewcomers} from "./newcomers.js";
import {NO_EDITS, withEdits, type Newcomer} from "../../../io/week-edits.js";

const MOST_UNDOS = 20;

/** The plan in hand comes last, after those that Undo goes back to. */
interface History {
  readonly format: "rounds-hand/1";
  readonly hands: readonly Hand[];
}

/** Holds the open week's plan in hand: takes it from a run, keeps it in the browser, and undoes changes to it. */
export class Holder {
  /** Which of the run's plans is on show. */
  readonly choice: FrontChoice;
  readonly storageError = signal<string>();
  private readonly held = signal<{weekId: string; hands: readonly Hand[]}>();
  private readonly hands = computed(() =>
    this.held.value?.weekId === this.desk.open.value?.id ? this.held.value?.hands : undefined
  );
  readonly hand = computed(() => this.hands.value?.at(-1));
  readonly canUndo = computed(() => (this.hands.value?.length ?? 0) > 1);
  readonly layout: ReadonlySignal<Layout | undefined>;
  /** The finished plan that the run shows for the open week. */
  readonly onShow: ReadonlySignal<PlanFile | undefined>;
  /** The files of the plans that a search made, with their runs, and the week that each was made for. */
  private readonly records = new WeakMap<readonly NamedTour[], {file: PlanFile; week: unknown}>();
  private lastRun: unknown;
  private places?: {open: OpenWeek; newcomers: readonly Newcomer[]; file: WeekFile; travel: Float64Array};

  constructor(readonly desk: Desk) {
    const {run, open} = desk;
    this.choice = new FrontChoice(run);
    this.layout = this.layOut();
    const weekId = computed(() => open.value?.id);
    this.onShow = computed(() => {
      const {done, request, week, reports} = run.shown.value;
      const fits = done && run.upToDate.value && request.week === weekId.value;
      return fits ? planFile(week, reports[0], this.choice.plan.value.entry) : undefined;
    });
    weekId.subscribe((id) => id !== undefined && void this.restore(id));

    const restored = computed(() => this.hands.value !== undefined);
    const ready = computed(() => restored.value && this.onShow.value);
    // In a task of its own: laying out the plan of a large week takes as long as showing the run.
    ready.subscribe((plan) => plan && setTimeout(() => ready.value === plan && this.followRun()));
  }

  /** Makes this the plan in hand. Undo brings the last one back. */
  put(hand: Hand, {replacing = false, keeping = true} = {}): void {
    const {weekId, hands} = this.held.value!;
    this.hold(weekId, [...hands.slice(-MOST_UNDOS, replacing ? -1 : undefined), hand], keeping);
  }

  undo(): void {
    const {weekId, hands} = this.held.value!;
    if (hands.length > 1) this.hold(weekId, hands.slice(0, -1));
  }

  /** Starts afresh from these tours, without the edits and the locks. */
  take(tours: readonly NamedTour[]): void {
    this.put({...freshHand(this.withStarts(tours)), worked: true});
  }

  takeOnShow(options?: {replacing: boolean; keeping: boolean}): void {
    const file = this.onShow.value!;
    batch(() => {
      this.put(freshHand(file.tours, file.run.weights), options);
      this.record(file);
    });
  }

  /** Notes that a search has made the plan in hand, for the week as it is now. */
  record(file: PlanFile): void {
    this.records.set(file.tours, {file, week: this.layout.value!.file});
  }

  /** The plan in hand as a file. It has a `run` only while it is as a search left it. */
  file(): Omit<PlanFile, "run"> {
    const {file, week, plan, objectives} = this.layout.value!;
    const record = this.records.get(this.hand.value!.tours);
    if (record?.week === file) return record.file;
    return barePlanFile(week, plan, objectives);
  }

  /** The week with its edits, as a file. */
  changedWeek(): WeekFile {
    const {file, week} = this.layout.value!;
    return this.desk.open.value!.week.travelMinutes ? withMatrix(file, week) : file;
  }

  /** The open week with these patients added. The last answer is kept, since it takes a copy of all travel times. */
  placesWith(newcomers: readonly Newcomer[]): {file: WeekFile; travel: Float64Array} {
    const open = this.desk.open.value!;
    if (this.places?.open !== open || this.places.newcomers !== newcomers) {
      this.places = {open, newcomers, ...withNewcomers(open.week, open.indexed, newcomers)};
    }
    return this.places;
  }

  private layOut(): ReadonlySignal<Layout | undefined> {
    // Each step is redone only when its own part of the hand changes, since the early ones are slow in a large week.
    const edits = computed(() => this.hand.value?.edits ?? NO_EDITS);
    const changed = computed(() => {
      const places = this.placesWith(edits.value.newcomers);
      const file = withEdits(places.file, edits.value);
      return {file, week: indexWeek(file, places.travel)};
    });
    const issued = computed(() => this.hand.value?.issued);
    const tours = computed(() => this.hand.value?.tours);
    return computed(
      () =>
        tours.value && new Layout(changed.value.file, changed.value.week, {issued: issued.value!, tours: tours.value})
    );
  }

  /** A run's plan is taken in hand by itself, unless that would put the planner's work aside. */
  private followRun(): void {
    const {run} = this.desk;
    const [hand, report] = [this.hand.value, run.shown.value.reports[0]];
    const opening = run.status.value === "opening";
    if (hand && (hand.worked || opening)) return;
    // Browsing a front is one step to undo, not one for each plan.
    this.takeOnShow({replacing: hand !== undefined && report === this.lastRun, keeping: !opening});
    this.lastRun = report;
  }

  private async restore(weekId: string): Promise<void> {
    const history = await stored.get<History>(`plan-${weekId}`);
    const open = this.desk.open.value;
    if (open?.id !== weekId) return;
    const roster = open.roster ? [freshHand(this.withStarts(open.roster.tours))] : [];
    this.held.value = {weekId, hands: history?.format === "rounds-hand/1" ? history.hands : roster};
  }

  /** The tours with today's times, so that later times can be compared with them. */
  private withStarts(tours: readonly NamedTour[]): TourEntry[] {
    const week = this.desk.open.value!.indexed;
    const positions = new Positions(week);
    if (week.version >= 3) {
      const areIssued = tours.every(({shift, starts}) => shift && starts);
      return areIssued ? (tours as TourEntry[]) : tourEntries(week, positions.planOf(visitsOf(tours), tours));
    }
    const timed = new Map(
      tourEntries(week, positions.planOf(visitsOf(tours))).map((tour) => [positions.slotOf(tour), tour])
    );
    return tours.map(({nurse, day, services}) => {
      const starts = timed.get(positions.slotOf({nurse, day}))?.starts;
      return {nurse, day, services: [...services], ...(starts?.length === services.length && {starts})};
    });
  }

  private hold(weekId: string, hands: readonly Hand[], keeping = true): void {
    this.held.value = {weekId, hands};
    if (!keeping) return;
    // In a task of its own: copying the plans of a large week takes as long as drawing them.
    setTimeout(() =>
      stored.set(`plan-${weekId}`, {format: "rounds-hand/1", hands} satisfies History).then(
        () => (this.storageError.value = undefined),
        (error: unknown) => {
          const remedy = "Save it as JSON before you close the page.";
          this.storageError.value = `This browser could not keep the plan in hand (${messageOf(error)}). ${remedy}`;
        }
      )
    );
  }
}
