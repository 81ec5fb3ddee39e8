import {createHash} from "node:crypto";
import {expect, test} from "vitest";
import {builtInWeek} from "../../io/catalogue.js";
import {indexWeek} from "../model/index-week.js";
import {runIterations} from "../result.js";

// Links promise that these runs replay, so the values are those of version 0.1.0 and must never be updated.
// The medium week is squeezed into a short shift once, so that overtime and M4 are on the path too.
const RELEASED = [
  ["ferrara", 480, {}, "3514b7abb740"],
  ["medium", 480, {method: "ils"}, "561a15f22821"],
  ["medium", 480, {method: "moils"}, "b08ff0251f71"],
  ["medium", 480, {method: "simils"}, "36ccc638dc8d"],
  ["medium", 480, {method: "mosimils"}, "3dd376eeaaef"],
  ["medium", 400, {seed: "2", acceptance: "annealing", weights: {u: 1, loyalty: 0.5, w: 3}}, "398ed58456c8"],
  ["medium", 480, {engine: "restart"}, "65c6cb8b948b"]
];

test.each(RELEASED)(
  "%s with a shift of %i under %j ends on the plans that it always has",
  (name, shiftMinutes, settings, digest) => {
    const week = indexWeek({...builtInWeek(name), shiftMinutes});
    const {plans} = runIterations(week, {engine: "thesis", ...settings}, name === "ferrara" ? 4 : 15);
    const tours = JSON.stringify(plans.map(({plan}) => plan));
    expect(createHash("sha256").update(tours).digest("hex").slice(0, 12)).toBe(digest);
  }
);
