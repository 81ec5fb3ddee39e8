import {computed, signal, type ReadonlySignal} from "@preact/signals-core";
import {RunController} from "../../components/run/controller.js";
import {answers} from "../../components/signal.js";
import {
  deleteOwnWeek,
  isOwn,
  loadOwnWeek,
  loadWeek,
  ownWeeks,
  saveOwnWeek,
  type OwnWeek
} from "../../components/week-store.js";
import {messageOf} from "../../io/input-error.js";
import {noticesAfterEdit} from "../../io/week-notices.js";
import {parseWeek} from "../../io/week.js";
import {indexWeekInSlices} from "../../runner/browser/large-weeks.js";
import {CHAPTERS} from "../../runner/request.js";
import type {TrailedReport} from "../../runner/trail.js";
import type {WeekFile} from "../../solver/model/week-file.js";
import type {Week} from "../../solver/model/week.js";

export interface OpenWeek extends OwnWeek {
  readonly id: string;
  readonly indexed: Week;
}

/** The state of the page "Your week": which week is open, and the run on it. */
export class Desk {
  readonly run: RunController;
  readonly open: ReadonlySignal<OpenWeek | undefined>;
  private readonly revision = signal(0);

  constructor(opening: readonly TrailedReport[]) {
    const run = (this.run = new RunController(CHAPTERS["your-week"], opening));
    const id = computed(() => run.request.value.week);
    const loaded = answers(
      computed(() => ({name: id.value, revision: this.revision.value})),
      async ({name}): Promise<OpenWeek> => {
        const own = isOwn(name) ? await loadOwnWeek(name) : {week: await loadWeek(name), notices: []};
        return {...own, id: name, indexed: await indexWeekInSlices(own.week)};
      }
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

  /** A week is stored beside the others, and never in place of one. */
  async add(own: OwnWeek): Promise<void> {
    const {week} = own;
    let {name} = week;
    for (let copy = 2; ownWeeks.value.some((other) => other.name === name); copy++) name = `${week.name} ${copy}`;
    this.choose(await saveOwnWeek({...own, week: {...week, name}}));
  }

  /** Throws, and changes nothing, if the week would become impossible. A built-in week is copied first. */
  async edit(change: Partial<WeekFile>): Promise<void> {
    const {id, week, notices, roster} = this.open.value!;
    const edited = parseWeek({...week, ...change});
    const own = {week: edited, notices: noticesAfterEdit({week, notices}, edited), roster};
    if (isOwn(id)) this.choose(await saveOwnWeek(own, id));
    else await this.add({...own, week: {...edited, name: `${week.name}, edited`}});
  }

  async remove(): Promise<void> {
    await deleteOwnWeek(this.open.value!.id);
    this.choose(ownWeeks.value.at(-1)?.id ?? this.run.chapter.defaults.week);
  }
}
