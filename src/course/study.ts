import {CHAPTERS, revisionsOf, type ChapterName, type Request} from "../runner/request.js";

/** A run that every stand-in week gets, as a chapter would make it, so that a link can replay it there. */
export interface StudyRun {
  readonly chapter: ChapterName;
  readonly request: Partial<Request>;
  /** Which of the chapter's side-by-side runs is meant. */
  readonly variant?: number;
}

const THESIS = "250";
const TUNED = "100000";

export const STUDY_RUNS = {
  ils: {chapter: "ils", request: {iterations: THESIS}},
  restart: {chapter: "ils", request: {engine: "restart", iterations: THESIS}},
  moils: {chapter: "multiobjective", request: {iterations: THESIS}},
  mosimils: {chapter: "stochastic", request: {iterations: THESIS}, variant: 1},
  "tuned-ils": {chapter: "ils", request: {engine: "tuned", iterations: TUNED}},
  "tuned-moils": {chapter: "multiobjective", request: {engine: "tuned", iterations: TUNED}},
  "tuned-mosimils": {chapter: "stochastic", request: {engine: "tuned", iterations: TUNED}, variant: 1}
} satisfies Record<string, StudyRun>;

export type StudyRunName = keyof typeof STUDY_RUNS;

export const STUDY_BUDGETS = {thesis: Number(THESIS), tuned: Number(TUNED)};

export function presetLink(page: string, request: object): string {
  const query = new URLSearchParams(Object.entries(request).map(([key, value]) => [key, String(value)]));
  if (Object.hasOwn(CHAPTERS, page) && query.has("iterations")) {
    const {defaults, variants} = CHAPTERS[page as ChapterName];
    const revision = revisionsOf({...defaults, ...request}, variants);
    if (revision !== defaults.revision) query.set("revision", revision);
  }
  return `./${page}.html?${query}#run`;
}
