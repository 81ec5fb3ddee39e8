import {chapter, revisionsOf, toQuery, type Request} from "../runner/request.js";
import type {ChapterName} from "./chapters.js";

/** A run that the stand-in weeks get, as a chapter would make it, so that a link can replay it there. */
export interface StudyRun {
  readonly chapter: ChapterName;
  readonly request: Partial<Request>;
  /** Which of the chapter's side-by-side runs is meant. */
  readonly variant?: number;
  /** A costly run that serves one comparison is made on only every so many weeks. */
  readonly every?: number;
}

const THESIS = "250";
const TUNED = "60000";
/** About the CPU time of the thesis engine's iterations. */
const ALNS = "2200";
const LITERAL = {reading: "literal", iterations: THESIS};

export const STUDY_RUNS = {
  ils: {chapter: "ils", request: {iterations: THESIS}},
  restart: {chapter: "ils", request: {engine: "restart", iterations: THESIS}},
  moils: {chapter: "multiobjective", request: {iterations: THESIS}},
  mosimils: {chapter: "stochastic", request: {iterations: THESIS}, variant: 1},
  "literal-ils": {chapter: "ils", request: LITERAL},
  "literal-restart": {chapter: "ils", request: {engine: "restart", ...LITERAL}, every: 4},
  "literal-moils": {chapter: "multiobjective", request: LITERAL},
  "literal-mosimils": {chapter: "stochastic", request: LITERAL, variant: 1},
  "alns-ils": {chapter: "ils", request: {engine: "alns", iterations: ALNS}},
  "tuned-ils": {chapter: "ils", request: {engine: "tuned", iterations: TUNED}},
  "tuned-moils": {chapter: "multiobjective", request: {engine: "tuned", iterations: TUNED}},
  "tuned-mosimils": {chapter: "stochastic", request: {engine: "tuned", iterations: TUNED}, variant: 1}
} satisfies Record<string, StudyRun>;

export type StudyRunName = keyof typeof STUDY_RUNS;

export const STUDY_BUDGETS = {thesis: Number(THESIS), tuned: Number(TUNED), alns: Number(ALNS)};

/** The link that replays one of the study's runs in its chapter. */
export function studyLink(run: StudyRunName, week: string): string {
  const {chapter: page, request}: StudyRun = STUDY_RUNS[run];
  const {defaults, variants} = chapter(request);
  const query = toQuery({...defaults, week, revision: revisionsOf(defaults, variants)}, chapter({}).defaults);
  return `./${page}.html?${query}#run`;
}
