// The study as the plain rows that `savedRows` gives to a page or a notebook.
import {DOUBTS, readingKey, TRIAL, TRIED, type Doubt} from "../readings/doubts.js";
import {closestTo, fitsOf, meanFigures} from "../readings/fit.js";
import {STUDY_BUDGETS, studyLink, type StudyRunName} from "../study.js";
import {linesOf, type RunName, type Study} from "./study-data.js";

const METHODS = ["ils", "moils", "mosimils"] as const;

/** One for each week, source and method. A pool is summed up by its means and deviations. */
export function studyRows({printed, ours, trials}: Study): object[] {
  const saved = (source: string, method: string, run: RunName): object[] =>
    linesOf(
      ours(run).select("name", "requests", "patients", ...printed(method as RunName).columnNames(), "balance")
    ).map((line) => ({source, method, ...line, ...(run !== "initial" && {link: studyLink(run, line.name)})}));
  const onePhrase = (doubt: Doubt): object[] =>
    (trials.objects() as Record<string, unknown>[])
      .filter(({stage, reading, returns}) => stage === "fit" && reading === doubt && returns === "best")
      .map(({name, loyalty, f}) => ({source: doubt, method: "ils", name, loyalty, f}));
  return [
    ...(["initial", ...METHODS] as const).flatMap((method) => [
      ...linesOf(printed(method)).map((line) => ({source: "printed", method, ...line})),
      ...saved("ours", method, method)
    ]),
    ...["literal", "tuned"].flatMap((source) =>
      METHODS.flatMap((method) => saved(source, method, `${source}-${method}` as StudyRunName))
    ),
    ...saved("alns", "ils", "alns-ils"),
    ...onePhrase("fewest"),
    ...onePhrase("three")
  ];
}

function nameOf(doubts: readonly Doubt[]): string {
  const labels = doubts.map((doubt) => DOUBTS[doubt].label);
  const isLiteral = doubts.includes("three") && doubts.includes("fewest");
  return (isLiteral ? ["Literal", ...labels.slice(2)] : labels).join(" + ") || "Ours";
}

/** The means of every reading that we tried, and of the closest on the weeks that it was not chosen on. */
export function readingRows({printed, trials}: Study): object[] {
  const names = new Map(TRIED.map((doubts) => [readingKey(doubts), nameOf(doubts)]));
  const fits = fitsOf(trials, "fit");
  const closest = closestTo(meanFigures(printed("ils")), fits);
  return [...fits, ...fitsOf(trials, "test")].map((fit) => ({
    ...fit,
    reading: names.get(fit.reading),
    iterations: fit.stage === "fit" ? TRIAL.iterations : STUDY_BUDGETS.thesis,
    closest: fit.reading === closest.reading && fit.returns === (fit.method === "ils" ? closest.returns : "best")
  }));
}
