import * as Plot from "@observablehq/plot";
import {COLOR} from "../../components/charts/palette.js";
import {extent, HALO, type Chart} from "../../components/charts/plot.js";
import {between, dots, lines, sheet, textWidth, words} from "../../components/charts/sketch.js";
import {fixed} from "../../components/format.js";
import {groupBy} from "../../solver/lists.js";
import {scorePlan} from "../../solver/model/objectives.js";
import type {Week} from "../../solver/model/week.js";
import type {Frame} from "./film.js";

const HEIGHT = 112;
/** Half the slider's thumb, so that each frame stands above its place on the scrubber. */
const INSET = 8;

/** The score at each frame of a film, drawn as far as the film has played, over the names of its stages. */
export function scoreTrace(week: Week, film: readonly Frame[], position: number, width: number): Chart {
  const scores = film.map(({plan}) => scorePlan(week, plan).f);
  const [low, high] = extent(scores, 0);
  const step = (width - 2 * INSET) / (film.length - 1);
  const points = film.map(({lifted, stage}, index) => ({
    x: INSET + index * step,
    y: 24 + ((HEIGHT - 52) * (high - scores[index])) / (high - low),
    whole: lifted.length === 0,
    stage
  }));
  const [passed, next] = [Math.floor(position), Math.ceil(position)];
  const now = between(points[passed], points[next], position - passed);
  const score = `f = ${fixed(scores[Math.round(position)])}`;
  const half = textWidth(score, 13) / 2;
  const stages = [...groupBy(points.slice(1), ({stage}) => stage)].map(([text, own]) => ({
    text,
    from: own[0].x - step,
    to: own.at(-1)!.x
  }));
  const level = (from: number, to: number, y: number): {x: number; y: number}[] => [from, to].map((x) => ({x, y}));
  return {
    ...sheet(width, HEIGHT),
    alt: `The score f at each step, where lower is better: ${scores.map((f) => fixed(f)).join(", ")}.`,
    marks: [
      lines([level(INSET, width - INSET, points[0].y)], COLOR.muted, {dash: "3 4", width: 0.8}),
      lines([points], COLOR.faint, {opacity: 0.7}),
      lines([[...points.slice(0, passed + 1), now]], COLOR.ink, {width: 1.8}),
      Plot.dot(points.slice(0, passed + 1), {
        x: "x",
        y: "y",
        r: 3,
        stroke: COLOR.ink,
        fill: ({whole}) => (whole ? COLOR.ink : COLOR.paper)
      }),
      dots([now], COLOR.ink, 9, 0.15),
      words([{text: score, x: Math.min(Math.max(now.x, half), width - half), y: now.y - 16}], {
        ...HALO,
        fontSize: 13,
        fontWeight: 700
      }),
      lines(
        stages.map(({from, to}) => level(from + 2, to - 2, HEIGHT - 1)),
        COLOR.faint,
        {width: 2}
      ),
      words(
        stages
          .filter(({text, from, to}) => textWidth(text, 11) <= to - from + 8)
          .map(({text, from, to}) => ({text, x: (from + to) / 2, y: HEIGHT - 10})),
        {fontSize: 11, fill: COLOR.muted}
      )
    ]
  };
}
