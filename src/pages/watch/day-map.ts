import * as Plot from "@observablehq/plot";
import {geographyOf, projection} from "../../components/charts/geography.js";
import {boxAround} from "../../components/charts/labels.js";
import {stopsOf} from "../../components/charts/map-view.js";
import {COLOR} from "../../components/charts/palette.js";
import {boxes, dots, lines, words} from "../../components/charts/sketch.js";
import {range} from "../../solver/lists.js";
import {dayOf} from "../../solver/model/plan.js";
import {DEPOT} from "../../solver/model/week.js";
import {morph} from "./morph.js";
import type {Moment, Stage} from "./pose.js";
import {VILLAGE} from "./village.js";

const {file, week} = VILLAGE;

/** Nurses are told apart by their lines, which leaves colour to the patients. */
export const DASHES = [undefined, "6 3", "1.5 2.5"];

/** One day of the village from above, with its tours in motion. */
export function dayMap(
  {frames, share, blocks}: Moment,
  day: number,
  stage: Stage,
  y: number,
  height: number
): Plot.Markish[] {
  const radius = Math.min(9, stage.dayWidth / 17);
  const box = {x: stage.dayX(day), y, width: stage.dayWidth, height};
  const inner = {x: box.x + radius, y: y + radius, width: box.width - 2 * radius, height: height - 2 * radius};
  const places = geographyOf(file).places.map(projection(geographyOf(file).places, inner).pixel);
  const paths = range(frames[0].plan.length)
    .filter((slot) => dayOf(week, slot) === day)
    .map((slot) => {
      const [a, b] = frames.map(({plan}) => [DEPOT, ...stopsOf(week, plan[slot]), DEPOT]);
      return morph(a, b, places, share);
    });
  const homes = blocks
    .filter((block) => (share < 0.5 ? block.from : block).day === day)
    .map(({patient, color, raised}) => ({...places[patient + 1], text: week.patients[patient].id, color, raised}));
  return [
    dots(places, COLOR.faint, 2),
    Plot.line(
      paths.flatMap((path, z) => path.map((point) => ({...point, z}))),
      {x: "x", y: "y", z: "z", fill: COLOR.blue, fillOpacity: 0.07, stroke: "none"}
    ),
    ...paths.map((path, nurse) => lines([path], COLOR.muted, {width: 1.5, dash: DASHES[nurse]})),
    boxes([boxAround(places[DEPOT], radius)], COLOR.ink),
    Plot.dot(homes, {
      x: "x",
      y: "y",
      r: radius,
      fill: ({color, raised}) => (raised > 0.5 ? COLOR.paper : color),
      stroke: "color",
      strokeWidth: 1.5
    }),
    words(homes, {
      fill: ({color, raised}) => (raised > 0.5 ? color : COLOR.paper),
      fontSize: 1.3 * radius,
      fontWeight: 700
    })
  ];
}
