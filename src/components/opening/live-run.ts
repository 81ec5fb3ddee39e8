// The run behind a chapter's opening figure, as a page's cells use it. See docs/chapters.md.
import {computed, type ReadonlySignal} from "@preact/signals-core";
import type {Sweep} from "../../analysis/sweep.js";
import {optionsOf, warn, warnOfUnknown} from "../../io/unknown-options.js";
import type {PlanEntry, PlanFile} from "../../io/plan-file.js";
import type {Result, RunOptions} from "../../library/job.js";
import {solveInWorker} from "../../runner/browser/search-in-worker.js";
import {chapter, runsOf, type Chapter, type Opening, type Request} from "../../runner/request.js";
import {extendTrail, type TrailedReport} from "../../runner/trail.js";
import type {WeekFile} from "../../solver/model/week-file.js";
import {keepsPool} from "../../solver/settings.js";
import {loadFor, RunController, type Loaded} from "../run/controller.js";
import {stepView} from "../run/pseudo-code.js";
import type {ControlName} from "../run/request-controls.js";
import {frontSentence, planSentence} from "../run/sentences.js";
import {openingControls, type Input} from "./controls.js";
import {filesOf} from "./files.js";
import {misspeltSettings} from "./settings.js";
import {Sweeper, type SavedSweep} from "./sweeper.js";

export interface LiveRunOptions extends Partial<Pick<Chapter, "variants" | "reshape">> {
  /** A run made when the site was built. It is shown at once, if it was made with these very settings. */
  readonly opening?: Opening;
  /** Likewise a sweep. */
  readonly sweep?: SavedSweep;
  /** The cell's promise, on which the workers are closed. */
  readonly invalidation?: Promise<unknown>;
}

/** A run at one moment, in plain files. */
export interface Now {
  readonly settings: Request;
  /** With the what-ifs applied. */
  readonly week: WeekFile;
  /** The best plan or the front so far. Of several variants, the last. */
  readonly result: Result;
  /** The plan of `result` with the lowest f. */
  readonly best: PlanFile;
  /** One for each variant. */
  readonly results: readonly Result[];
  /** With these, `solve(week, options)` gives `result`. */
  readonly options: RunOptions;
  /** The plan that the search began with. */
  readonly first: PlanEntry;
  /** The result of the run before, unless a sweep has been drawn since. */
  readonly previous?: Result;
  readonly sweep?: Sweep;
  readonly done: boolean;
  /** What was changed, and what came of it. */
  readonly sentence: string;
}

export interface LiveRunHandle {
  /** Ties Observable Inputs to the settings that their keys name. A further name adds a ready-made control, and a list of names folds away. */
  controls(inputs: Readonly<Record<string, Input>>, ...stock: (ControlName | ControlName[])[]): HTMLElement;
  /** The algorithm in a few lines, with buttons that run it one line at a time. */
  steps(): HTMLElement;
  /** Yields as the search goes on, and again after every change of a setting. */
  results(): AsyncGenerator<Now>;
  /** The same, as a signal. */
  readonly now: ReadonlySignal<Now>;
  /** For the book's own figures. It is no part of the library's promise. */
  readonly controller: RunController;
}

/** A search that runs again whenever a setting changes. The page's address holds the settings, and replays the run. */
export async function liveRun(settings: Partial<Request> = {}, options: LiveRunOptions = {}): Promise<LiveRunHandle> {
  warnOfUnknown(
    "liveRun",
    options,
    optionsOf<typeof options>()(["opening", "variants", "reshape", "sweep", "invalidation"])
  );
  misspeltSettings(settings, options).forEach(warn);
  const {opening, variants, reshape, invalidation} = options;
  // A race between engines is fair only at equal time.
  const setup = {...chapter(settings, variants), reshape, byClock: variants?.some(({engine}) => engine)};
  const loaded = await loadFor(setup, setup.defaults);
  const isFresh = (saved?: {request: Request}): boolean =>
    !reshape && Object.entries(setup.defaults).every(([key, value]) => saved?.request[key as keyof Request] === value);
  const opens = opening?.length === setup.variants.length && isFresh(opening[0]);
  const run = new RunController(setup, opens ? opening : await firstPlans(setup, loaded), loaded);
  // Until the first search reports, what is on show is no run, and must not become a ghost.
  run.upToDate.value = opens;
  // No slider exists until the address is read, or the address would undo its first move.
  const asked = await run.readLink();
  if (asked || (!opens && !run.error.value)) void run.run();

  const sweeper = new Sweeper(run, isFresh(options.sweep) ? options.sweep : undefined);
  const cell = new AbortController();
  followLinks(run, cell.signal);
  void invalidation?.then(() => [run.close(), sweeper.clear(), cell.abort()]);
  const files = computed(() => filesOf(run.shown.value));
  const previous = computed(() => run.previous.value && filesOf(run.previous.value).result);
  const now = computed((): Now => {
    const shown = run.shown.value;
    const describe = keepsPool(shown.reports.at(-1)!.settings.method) ? frontSentence : planSentence;
    const done = shown.done && run.upToDate.value;
    const aboutSweep = sweeper.sentence.value;
    return {
      settings: shown.request,
      week: shown.file,
      ...files.value,
      // A fresh sweep has the picture to itself.
      previous: aboutSweep ? undefined : previous.value,
      sweep: sweeper.sweep.value,
      done,
      sentence: aboutSweep ?? describe({...shown, done}, run.previous.value)
    };
  });
  return {
    controls: (inputs, ...stock) => openingControls(run, sweeper, inputs, stock),
    steps: () => stepView(run),
    results: () => valuesOf(now),
    now,
    controller: run
  };
}

/** Something to draw, for a page that has no run from build time. */
function firstPlans({defaults, variants}: Chapter, {week}: Loaded): Promise<TrailedReport[]> {
  const jobs = runsOf({...defaults, iterations: "0"}, variants, week);
  return Promise.all(jobs.map(async (job) => extendTrail((await solveInWorker({...job, week}))!)));
}

/** A link to this very page, such as a step of an exercise, runs in place. The run before stays as its ghost. */
function followLinks(run: RunController, signal: AbortSignal): void {
  const follow = async (event: MouseEvent): Promise<void> => {
    const link = (event.target as Element).closest("a");
    const [there, here] = [link, location].map((place) => place?.pathname.replace(/\.html$/, ""));
    if (there !== here || !link?.search || link.hash !== "#run" || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    // Back then returns to where the link stands.
    history.pushState(null, "", link.search + link.hash);
    document.getElementById("run")?.scrollIntoView();
    if (await run.readLink()) await run.run();
  };
  document.addEventListener("click", (event) => void follow(event), {signal});
}

/** A signal's values, as a cell can yield them. Those that come while the page is busy are skipped. */
async function* valuesOf<T>(source: ReadonlySignal<T>): AsyncGenerator<T> {
  let wake = (): void => {};
  const unsubscribe = source.subscribe(() => wake());
  try {
    for (;;) {
      const changed = new Promise<void>((resolve) => (wake = resolve));
      yield source.value;
      await changed;
    }
  } finally {
    unsubscribe();
  }
}
