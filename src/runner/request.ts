import {InputError} from "../io/input-error.js";
import {parseSettings} from "../io/settings.js";
import {withDefaults, type Budget, type Settings} from "../solver/settings.js";

const usual = withDefaults();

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
  strength: usual.strength,
  /** Empty for the engine's own. */
  acceptance: "",
  weightU: usual.weights.u,
  weightLoyalty: usual.weights.loyalty,
  weightW: usual.weights.w,
  removalP: usual.removalP,
  poolP: usual.poolP,
  spread: usual.spread,
  shortScenarios: usual.shortScenarios,
  longScenarios: usual.longScenarios,
  threads: usual.threads,
  /** Ideas of the tuned engine, joined with "_". */
  without: "",
  absentNurse: 0,
  absentDay: 0,
  shiftCut: 0,
  extraDemand: 0
};

export type Request = Readonly<typeof BASE_REQUEST>;

/** What a chapter runs: its opening settings, and the variants of them that it runs side by side. */
export interface Chapter {
  readonly defaults: Request;
  readonly variants: readonly Partial<Request>[];
}

function chapter(defaults: Partial<Request>, variants: Partial<Request>[] = [{}]): Chapter {
  return {defaults: {...BASE_REQUEST, ...defaults}, variants};
}

export const CHAPTERS = {
  index: chapter({engine: "tuned", seconds: 4}),
  ils: chapter({}),
  multiobjective: chapter({method: "moils", seconds: 3}),
  stochastic: chapter({seconds: 3}, [{method: "moils"}, {method: "mosimils"}]),
  beyond: chapter({}, [{engine: "thesis"}, {engine: "tuned"}]),
  "your-week": chapter({engine: "tuned", week: "tiny"})
};

export type ChapterName = keyof typeof CHAPTERS;

const MOST_THREADS = 32;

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
    request[key] = isNumber ? Number(text) : text;
  }
  return request as Request;
}

/** Only what differs from the defaults. */
export function toQuery(request: Request, defaults: Request): string {
  const changed = Object.entries(request).filter(([key, value]) => value !== defaults[key as keyof Request]);
  return new URLSearchParams(changed.map(([key, value]) => [key, String(value)])).toString();
}

/** The settings and budget of each of the chapter's runs. */
export function runsOf(request: Request, variants: Chapter["variants"]): {settings: Settings; budget: Budget}[] {
  if (request.threads > MOST_THREADS) {
    throw new InputError([`A page runs at most ${MOST_THREADS} threads. Ask for fewer.`]);
  }
  const counts = request.iterations === "" ? [] : request.iterations.split("_").map(Number);
  return variants.map((variant, index) => {
    const given = {...request, ...variant};
    const iterations = counts[index] ?? counts[0];
    return parseSettings({
      ...given,
      iterations,
      seconds: iterations === undefined ? given.seconds : undefined,
      acceptance: given.acceptance || undefined,
      weights: {u: given.weightU, loyalty: given.weightLoyalty, w: given.weightW},
      without: given.without ? given.without.split("_") : []
    });
  });
}
