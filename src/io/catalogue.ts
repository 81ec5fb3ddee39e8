import type {WeekFile} from "../solver/model/week-file.js";
import {generateWeek, type GenerateOptions} from "./generator/generate.js";
import {STAND_IN_SIZES} from "./generator/stand-in-sizes.js";

/** The synthetic weeks that every chapter offers. Links name them, so their recipes must never change. */
export const BUILT_IN_WEEKS: Record<string, {label: string; recipe: GenerateOptions}> = {
  ferrara: {label: "Full size, tight", recipe: {seed: "4", pinned: 0.92}},
  "ferrara-loose": {label: "Full size, loose", recipe: {seed: "2", pinned: 0.2}},
  medium: {label: "Medium", recipe: {seed: "1", nurses: 6, patients: 90, visits: 330}},
  tiny: {label: "Tiny", recipe: {seed: "8", nurses: 3, patients: 12, visits: 26, shiftMinutes: 100}},
  dent: {label: "Tiny, with a dent in its front", recipe: {seed: "37", nurses: 5, patients: 3, visits: 10, pinned: 1}},
  "ferrara-rules": {label: "Full size, with rules", recipe: {seed: "1", pinned: 0.6, rules: true}},
  "small-rules": {
    label: "Small, with rules",
    recipe: {
      seed: "1",
      nurses: 4,
      patients: 60,
      visits: 225,
      pinned: 0.6,
      rules: true,
      windows: 0.6,
      ownHours: 0.75,
      pairs: 0.03
    }
  },
  agency: {label: "An agency, with shifts", recipe: {seed: "1", agency: true, nurses: 9, patients: 15}}
};

/** As large as the thesis's 60 instances, in the order of its tables, and otherwise unrelated to them. */
export const STAND_INS = STAND_IN_SIZES.map(([visits, patients], index) => {
  const name = `synthetic-${String(index + 1).padStart(2, "0")}`;
  return {name, recipe: {seed: name, visits, patients}};
});

export function builtInWeek(name: string): WeekFile | undefined {
  const entry = Object.hasOwn(BUILT_IN_WEEKS, name)
    ? BUILT_IN_WEEKS[name]
    : STAND_INS.find((week) => week.name === name);
  return entry && generateWeek({...entry.recipe, name});
}
