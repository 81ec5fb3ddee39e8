import {FileAttachment} from "observablehq:stdlib";
import {hashOf} from "../../analysis/experiment/definition.js";
import type {Scores} from "../../analysis/staircase.js";
import type {WeekFile} from "../../solver/model/week-file.js";

let saved: Promise<Record<string, Scores[]>> | undefined;
const hashes = new WeakMap<WeekFile, string>();

/** The best front known in cost and loyalty, as rows, if long runs were saved for this very week. They were for "ferrara". */
export async function bestKnownFront(week: WeekFile): Promise<Scores[] | undefined> {
  saved ??= FileAttachment("../../data/best-known.json").json();
  if (!hashes.has(week)) hashes.set(week, hashOf(week));
  return (await saved)[hashes.get(week)!];
}
