import {computed, signal} from "@preact/signals-core";
import type {Front} from "../../analysis/fronts.js";
import {verdicts, type Sweep, type Verdict} from "../../analysis/sweep.js";
import {InputError, messageOf} from "../../io/input-error.js";
import {runBatch} from "../../runner/batch.js";
import {openPooledThread} from "../../runner/browser/search-in-worker.js";
import {poolSize} from "../../runner/browser/threads.js";
import {runsOf, sweepRequests, type Request} from "../../runner/request.js";
import {frontOf} from "../../runner/trail.js";
import {listOf, plural} from "../format.js";
import {loadFor, type RunController} from "../run/controller.js";
import {settingName, settingText} from "../run/request-controls.js";

export interface SavedSweep {
  /** The settings from which it set out. */
  readonly request: Request;
  readonly key: keyof Request;
  readonly values: readonly number[];
  /** One for each of `sweepRequests`. Undefined until its run has ended, and empty if the week is impossible. */
  readonly fronts: readonly (Front | undefined)[];
}

const VERDICT_WORDS: Record<Verdict, string> = {better: "better", worse: "worse", luck: "within luck"};

/** Runs one slider's values and several seeds on all cores. The result holds while only that slider moves. */
export class Sweeper {
  private readonly state = signal<SavedSweep>();
  /** The sentence belongs to the sweep until its slider is moved. */
  private readonly moved = signal(false);
  private controller = new AbortController();

  constructor(
    private readonly run: RunController,
    saved?: SavedSweep
  ) {
    this.state.value = saved;
    run.request.subscribe((request) => {
      const state = this.state.value;
      if (state && request[state.key] !== state.request[state.key]) this.moved.value = true;
      if (state?.fronts.includes(undefined) && !this.inForce.value) this.clear();
    });
  }

  private readonly inForce = computed(() => {
    const state = this.state.value;
    const free = ["iterations", "revision", state?.key];
    const same = ([key, value]: [string, unknown]): boolean =>
      free.includes(key) || state!.request[key as keyof Request] === value;
    return state && Object.entries(this.run.request.value).every(same) ? state : undefined;
  });

  /** The slider whose sweep is on show. */
  readonly key = computed(() => this.inForce.value?.key);

  readonly sweep = computed((): Sweep | undefined => {
    if (!this.inForce.value) return undefined;
    const {request, key, values, fronts} = this.inForce.value;
    const seeds = fronts.slice(values.length).filter((front): front is Front => !!front?.length);
    return {
      family: values.map((value, index) => ({label: settingText(key, value), front: fronts[index] ?? []})),
      seeds,
      seedsLabel: `${fronts.length - values.length} seeds at ${settingText(key, request[key])}`
    };
  });

  readonly sentence = computed(() => {
    const [state, sweep] = [this.inForce.value, this.sweep.value];
    if (!state || !sweep) return undefined;
    const ended = state.fronts.filter(Boolean).length;
    const name = settingName(state.key);
    if (ended < state.fronts.length) return `Sweeping the ${name}: ${ended} of ${state.fronts.length} runs done.`;
    if (this.moved.value) return undefined;
    const family = sweep.family.filter(({front}) => front.length > 0);
    const judged = sweep.seeds.length > 1 ? verdicts({...sweep, family}) : [];
    const groups = Object.entries(VERDICT_WORDS).map(([verdict, words]) => ({
      words,
      members: family.filter((_, index) => judged[index] === verdict)
    }));
    groups.push({words: "impossible", members: sweep.family.filter((member) => !family.includes(member))});
    const findings = groups
      .filter(({members}) => members.length > 0)
      .map(({words, members}) => `${words} at ${listOf(members.map(({label}) => label))}`);
    const count = Number(state.request.iterations.split("_").at(-1));
    return `Each line is the front for one value of the ${name}${count ? `, after ${plural(count, "iteration")}` : ""}. The grey band is luck: ${sweep.seedsLabel}. Against it, the front is ${findings.join("; ")}.`;
  });

  async start(key: keyof Request, values: readonly number[]): Promise<void> {
    this.clear();
    const {run} = this;
    const {signal: aborted} = this.controller;
    const timed = {...run.request.value, iterations: ""};
    const request = key === "seconds" ? timed : run.atEqualEffort(timed);
    const requests = sweepRequests(request, key, values);
    this.moved.value = false;
    this.state.value = {request, key, values, fronts: requests.map(() => undefined)};
    // The present value is on both lists if its seed is among the band's. One run then serves both.
    const texts = requests.map((each) => JSON.stringify(each));
    try {
      await runBatch([...new Set(texts)], {
        open: openPooledThread,
        workers: poolSize(),
        signal: aborted,
        work: async (thread, text) => {
          const each = requests[texts.indexOf(text)];
          const loaded = await loadFor(run.chapter, each).catch(unlessImpossible);
          const job = loaded && {...runsOf(each, run.chapter.variants, loaded.week).at(-1)!, week: loaded.week};
          const front = job ? frontOf(await thread.call((remote) => remote.solve(job))) : [];
          if (aborted.aborted) return;
          const state = this.state.value!;
          this.state.value = {...state, fronts: state.fronts.map((old, at) => (texts[at] === text ? front : old))};
        }
      });
    } catch (error) {
      this.clear();
      run.error.value = messageOf(error);
    }
  }

  clear(): void {
    this.controller.abort();
    this.controller = new AbortController();
    this.state.value = undefined;
  }
}

function unlessImpossible(error: unknown): undefined {
  if (!(error instanceof InputError)) throw error;
}
