import {InputError} from "../io/input-error.js";
import {parseJson} from "../io/schema.js";
import {parseSettings} from "../io/settings.js";
import {range} from "../solver/lists.js";
import type {WeekFile} from "../solver/model/week-file.js";
import type {Week} from "../solver/model/week.js";
import {FIRST_REVISION, replayNotice, revisionOf, type PastRun} from "../solver/revisions.js";
import {sharesWork} from "../solver/search/meetings.js";
import {withDefaults, type Budget, type EngineName, type Settings} from "../solver/settings.js";
import type {GivenNoise} from "../solver/simulation/noise.js";
import type {TrailedReport} from "./trail.js";

const usual = withDefaults();

/** A weight or width that the reader has not set, and that is therefore the week's. No link can give this value. */
export const WEEKS_OWN: number = -1;

/** Everything that a run panel controls, under the names that links use. Never change what one of them means. */
const BASE_REQUEST = {
  week: "ferrara",
  method: "ils",
  engine: "thesis",
  reading: "ours",
  seed: usual.seed,
  seconds: 2,
  /** Set once a run has ended, to replay it. A page that makes several runs at once joins their counts with "_". */
  iterations: "",
  /** Of the engine that made those iterations, joined likewise. */
  revision: String(FIRST_REVISION),
  strength: usual.strength,
  /** Empty for the engine's own. */
  acceptance: "",
  weightU: WEEKS_OWN,
  weightLoyalty: WEEKS_OWN,
  weightW: WEEKS_OWN,
  removalP: usual.removalP,
  poolP: usual.poolP,
  spread: usual.spread,
  /** Each as JSON, or empty. A noise of the visits takes the place of the spread. */
  noise: "",
  risk: "",
  shortScenarios: usual.shortScenarios,
  longScenarios: usual.longScenarios,
  threads: usual.threads,
  /** Ideas of the tuned engine, joined with "_". */
  without: "",
  absentNurse: 0,
  absentDay: 0,
  shiftCut: 0,
  extraDemand: 0,
  windowWidth: WEEKS_OWN,
  /** What cost means: empty for what the week's weights say, or "driving". */
  cost: ""
};

export type Request = Readonly<typeof BASE_REQUEST>;

/** What a chapter runs: its opening settings, and the variants of them that it runs side by side. */
export interface Chapter {
  readonly defaults: Request;
  readonly variants: readonly Partial<Request>[];
  /** Changes the week before the what-ifs do. A page's settings of its own reach the search in this way. */
  readonly reshape?: (week: WeekFile, request: Request) => WeekFile;
  /** Every run takes its time limit, where otherwise it makes as many iterations as the run that it is set against. */
  readonly byClock?: boolean;
}

/** The run on which a chapter opens: a report for each variant, with the settings that it was made with. */
export type Opening = readonly (TrailedReport & {readonly request: Request})[];

export function chapter(defaults: Partial<Request>, variants: Chapter["variants"] = [{}]): Chapter {
  return {defaults: {...BASE_REQUEST, ...defaults}, variants};
}

const MOST_THREADS = 32;
const SWEEP_SEEDS = 5;

/** Reads a link's query over the chapter's defaults. Names that are not ours are ignored. */
export function parseQuery(query: string, defaults: Request): Request {
  const request: Record<string, string | number> = {...defaults};
  for (const [key, text] of new URLSearchParams(query)) {
    if (!Object.hasOwn(defaults, key)) continue;
    const isNumber = typeof request[key] === "number";
    if (isNumber && !(text !== "" && Number(text) >= 0 && Number(text) < Infinity)) {
      throw new InputError([
        `The link gives ${key} as "${text}", where a number, 0 or more, belongs. Correct the link, or press Run.`
      ]);
    }
    if (key === "revision" && !/^\d+(_\d+)*$/.test(text)) {
      throw new InputError([
        `The link gives revision as "${text}", where a whole number belongs. Correct the link, or press Run.`
      ]);
    }
    request[key] = isNumber ? Number(text) : text;
  }
  return request as Request;
}

/** Only what differs from the defaults. */
export function toQuery(request: Request, defaults: Request): string {
  const changed = Object.entries(request).filter(([key, value]) => value !== defaults[key as keyof Request]);
  return new URLSearchParams(changed.map(([key, value]) => [key, String(value)])).toString();
}

/** Equal for two requests that are on the same week, with the same what-ifs and the same settings of the page's own. */
export function weekKey(request: Request): string {
  const {week, absentNurse, absentDay, shiftCut, extraDemand, windowWidth, cost} = request;
  const own = Object.entries(request).filter(([key]) => !Object.hasOwn(BASE_REQUEST, key));
  return [week, absentNurse, absentNurse && absentDay, shiftCut, extraDemand, windowWidth, cost, ...own].join();
}

/** Whether the two may fairly be given different numbers of iterations. */
export function differInEffort(a: Request, b: Request): boolean {
  return a.seconds !== b.seconds || a.engine !== b.engine || a.threads !== b.threads || a.week !== b.week;
}

/** Whether a difference between two ended runs is their settings' doing, and not that of a faster or idler machine. */
export function areComparable(a: Request, b: Request): boolean {
  if (a.week !== b.week || a.cost !== b.cost) return false;
  const onlyLength = toQuery({...a, iterations: b.iterations, revision: b.revision}, b) === "";
  // A first plan is the same on any machine, and the next run is not held to its count of none.
  return a.iterations === b.iterations || a.iterations === "0" || differInEffort(a, b) || onlyLength;
}

/** The `revision` of a link to these runs, made today. One number serves where they all agree. */
export function revisionsOf(request: Request, variants: Chapter["variants"]): string {
  const revisions = variants.map(({engine = request.engine}) => revisionOf(engine as EngineName));
  return new Set(revisions).size === 1 ? String(revisions[0]) : revisions.join("_");
}

/** What to tell the reader of a link whose count of iterations was made by another revision of an engine. */
export function linkNotice(request: Request, variants: Chapter["variants"], week?: Week): string | undefined {
  if (request.iterations === "") return undefined;
  const revisions = request.revision.split("_").map(Number);
  return variants
    .map(({engine = request.engine, method = request.method}, index) =>
      replayNotice(
        "This link",
        {...request, engine, method, revision: revisions[index] ?? revisions[0]} as PastRun,
        week
      )
    )
    .find(Boolean);
}

/** A change to a tuned front brings in the spare cores, and one away from it lets them go, unless the reader chose a number. */
export function threadsAfter(
  request: Request,
  change: Partial<Request>,
  variants: Chapter["variants"],
  cores: number
): Partial<Request> {
  const suited = (given: Request): number =>
    variants.length === 1 && sharesWork({...given, ...variants[0]} as unknown as Settings) ? cores : 1;
  return request.threads === suited(request) ? {threads: suited({...request, ...change})} : {};
}

/** The runs of a sweep: one for each value of the setting, then one for each seed of the band. */
export function sweepRequests(request: Request, key: keyof Request, values: readonly number[]): Request[] {
  const changes = [
    ...values.map((value) => ({[key]: value})),
    ...range(SWEEP_SEEDS).map((index) => ({seed: String(index + 1)}))
  ];
  // Runs against the clock must not share cores. A count of iterations means the same only on as many threads.
  const threads = request.iterations === "" ? 1 : request.threads;
  return changes.map((change) => ({...request, threads, ...change}));
}

/** The settings and budget of each of the chapter's runs. The week gives the weights that the request leaves open. */
export function runsOf(
  request: Request,
  variants: Chapter["variants"],
  week?: Pick<WeekFile, "weights">
): {settings: Settings; budget: Budget}[] {
  if (request.threads > MOST_THREADS) {
    throw new InputError([`A page runs at most ${MOST_THREADS} threads. Ask for fewer.`]);
  }
  const counts = request.iterations === "" ? [] : request.iterations.split("_").map(Number);
  return variants.map((variant, index) => {
    const given = {...request, ...variant};
    const iterations = counts[index] ?? counts[0];
    const weights = Object.entries({u: given.weightU, loyalty: given.weightLoyalty, w: given.weightW});
    const noise = given.noise ? (parseJson(given.noise, "The link's noise") as GivenNoise | null) : undefined;
    return parseSettings(
      {
        ...given,
        iterations,
        seconds: iterations === undefined ? given.seconds : undefined,
        noise,
        spread: noise?.service ? 0 : given.spread,
        risk: given.risk.startsWith("{") ? parseJson(given.risk, "The link's risk") : given.risk || undefined,
        acceptance: given.acceptance || undefined,
        weights: Object.fromEntries(weights.filter(([, weight]) => weight !== WEEKS_OWN)),
        without: given.without ? given.without.split("_") : []
      },
      week
    );
  });
}
