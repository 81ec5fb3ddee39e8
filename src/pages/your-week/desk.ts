import {computed, signal, type ReadonlySignal} from "@preact/signals-core";
import {RunController, type Opening} from "../../components/run/controller.js";
import {answers} from "../../components/signal.js";
import {stored} from "../../components/storage.js";
import {
  deleteOwnWeek,
  isOwn,
  loadAnyWeek,
  openWeek,
  ownWeeks,
  saveOwnWeek,
  type OpenWeek,
  type OwnWeek
} from "../../components/week-store.js";
import {messageOf} from "../../io/input-error.js";
import type {WeekFile} from "../../solver/model/week-file.js";
import {editAnyWeek} from "../../components/reader.js";

/** The state of the page "Your week": which week is open, and the run on it. */
export class Desk {
  readonly run: RunController;
  readonly open: ReadonlySignal<OpenWeek | undefined>;
  private readonly revision = signal(0);
  private readonly edited = new Set<string>();
  private editing: Promise<unknown> = Promise.resolve();

  constructor(opening: Opening) {
    const run = (this.run = new RunController({defaults: opening[0].request, variants: [{}], byClock: true}, opening));
    const id = computed(() => run.request.value.week);
    const loaded = answers(
      computed(() => ({name: id.value, revision: this.revision.value})),
      ({name}) => openWeek(name)
    );
    loaded.subscribe((answer) => answer?.error && (run.error.value = messageOf(answer.error)));
    this.open = computed(() => loaded.value?.value);

    void run.readLink().then(async (asked) => {
      const latest = ownWeeks.value.at(-1);
      if (!asked) return latest && this.choose(latest.id);
      run.upToDate.value = false;
      run.status.value = "idle";
      if (run.request.value.iterations !== "") await run.run();
    });
  }

  choose(id: string): void {
    this.run.reset({week: id});
    this.revision.value++;
  }

  /** A week is stored beside the others. It takes the place of an `earlier` reading only if nothing has been done with that. */
  async add(own: OwnWeek, earlier?: string): Promise<string> {
    const isSpare = earlier !== undefined && !this.edited.has(earlier) && !(await stored.get(`plan-${earlier}`));
    const others = ownWeeks.value.filter(({id}) => !isSpare || id !== earlier);
    const {week} = own;
    let {name} = week;
    for (let copy = 2; others.some((other) => other.name === name); copy++) name = `${week.name} ${copy}`;
    const id = await saveOwnWeek({...own, week: {...week, name}});
    this.choose(id);
    if (isSpare) await deleteOwnWeek(earlier);
    return id;
  }

  /** Throws, and changes nothing, if the week would become impossible. A built-in week is copied first. */
  edit(change: Partial<WeekFile>): Promise<void> {
    const {id} = this.open.value!;
    // A large week takes a while, and an edit must not undo the one before it.
    const done = this.editing.then(() => this.apply(id, change));
    this.editing = done.catch(() => {});
    return done;
  }

  private async apply(id: string, change: Partial<WeekFile>): Promise<void> {
    const {week, notices, ...rest} = await loadAnyWeek(id);
    this.edited.add(id);
    const edited = await editAnyWeek({week, notices}, change);
    if (isOwn(id)) this.choose(await saveOwnWeek({...rest, ...edited}, id));
    else await this.add({...rest, ...edited, week: {...edited.week, name: `${week.name}, edited`}});
  }

  async remove(): Promise<void> {
    await deleteOwnWeek(this.open.value!.id);
    this.choose(ownWeeks.value.at(-1)?.id ?? this.run.chapter.defaults.week);
  }
}
