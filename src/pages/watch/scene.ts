import * as Plot from "@observablehq/plot";
import {geographyOf, projection} from "../../components/charts/geography.js";
import {boxAround} from "../../components/charts/labels.js";
import {stopsOf} from "../../components/charts/map-view.js";
import {COLOR} from "../../components/charts/palette.js";
import {legendOf, type Chart} from "../../components/charts/plot.js";
import {between, boxes, dots, edges, lines, sheet, words} from "../../components/charts/sketch.js";
import {fixed} from "../../components/format.js";
import {range} from "../../solver/lists.js";
import {minutesBySlot, workloads} from "../../solver/model/objectives.js";
import {dayOf, nurseOf} from "../../solver/model/plan.js";
import {DEPOT} from "../../solver/model/week.js";
import type {Frame} from "./film.js";
import {morph} from "./morph.js";
import {posesOf, type Block, type Stage} from "./pose.js";
import {VILLAGE} from "./village.js";

const {file, week} = VILLAGE;
/** Nurses are told apart by their lines, which leaves colour to the patients. */
const DASHES = [undefined, "6 3", "1.5 2.5"];

/** A moment of a film: between two frames, or on the second of them when `share` is 1. */
interface Moment {
  readonly frames: readonly [from: Frame, to: Frame];
  readonly share: number;
  readonly blocks: readonly (Block & {readonly from: Block; readonly raised: number})[];
}

const mix = (a: number, b: number, share: number): number => a + share * (b - a);

function momentOf(film: readonly Frame[], position: number, stage: Stage): Moment {
  const to = Math.ceil(position);
  const from = Math.max(to - 1, 0);
  const linear = 1 - (to - position);
  const share = linear * linear * (3 - 2 * linear);
  const poses = posesOf(week, film, stage);
  const blocks = poses[to].map((block, index) => {
    const before = poses[from][index];
    const raised = mix(Number(before.slot === undefined), Number(block.slot === undefined), share);
    const color = share < 0.15 ? before.color : block.color;
    return {...block, ...between(before, block, share), color, from: before, raised};
  });
  // Whatever is in hand passes in front.
  blocks.sort((a, b) => Number(a.color === COLOR.green) - Number(b.color === COLOR.green));
  return {frames: [film[from], film[to]], share, blocks};
}

/** The village at one position of a film, which may lie between frames: each day's map, and under it its tours. */
export function sceneChart(film: readonly Frame[], position: number, width: number): Chart {
  const narrow = width < 560;
  const {legend, room} = legendOf(
    [
      {label: "one nurse", color: COLOR.blue},
      {label: "split", color: COLOR.orange},
      {label: "in hand", color: COLOR.green}
    ],
    width
  );
  const [left, gap, loadWidth, bar] = narrow ? [22, 6, 30, 20] : [56, 18, 0.13 * width, 22];
  const dayWidth = (width - left - loadWidth) / week.days.length - gap;
  const mapHeight = Math.min(0.95 * dayWidth, 190);
  const lifts = film.some(({lifted}) => lifted.length > 0);
  const longest = Math.max(week.shiftMinutes, ...film.flatMap(({plan}) => minutesBySlot(week, plan)));
  const trayY = room + 24 + mapHeight + 4;
  const stage: Stage = {
    dayWidth,
    bar,
    trayY,
    perMinute: dayWidth / longest,
    dayX: (day) => left + day * (dayWidth + gap),
    rowY: (nurse) => trayY + (lifts ? bar + 10 : 12) + nurse * (bar + 7)
  };
  const moment = momentOf(film, position, stage);
  const nurses = week.nurses.map(({id}, nurse) => ({text: id, x: 0, y: stage.rowY(nurse) + bar / 2}));
  return {
    ...sheet(width, stage.rowY(week.nurses.length) - 4),
    alt: `Three days' maps and tours. ${moment.frames[1].caption}`,
    marks: [
      legend,
      words(
        week.days.map((text, day) => ({text, x: stage.dayX(day) + dayWidth / 2, y: room + 14})),
        {fontWeight: 700}
      ),
      words(nurses, {textAnchor: "start"}),
      ...nurses.map(({y}, nurse) =>
        lines(narrow ? [] : [[22, 48].map((x) => ({x, y}))], COLOR.muted, {width: 1.6, dash: DASHES[nurse]})
      ),
      ...range(week.days.length).flatMap((day) => dayMap(moment, day, stage, room + 24, mapHeight)),
      ...tours(moment, stage),
      ...loads(film, moment, stage, {x: width - loadWidth, width: loadWidth, narrow})
    ]
  };
}

function dayMap({frames, share, blocks}: Moment, day: number, stage: Stage, y: number, height: number): Plot.Markish[] {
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

function tours({frames, share, blocks}: Moment, {dayX, rowY, bar, perMinute}: Stage): Plot.Markish[] {
  const [before, after] = frames.map(({plan}) => minutesBySlot(week, plan));
  const cells = after.map((minutes, slot) => ({
    x: dayX(dayOf(week, slot)),
    y: rowY(nurseOf(week, slot)),
    height: bar,
    length: mix(before[slot], minutes, share) * perMinute
  }));
  const shift = week.shiftMinutes * perMinute;
  // Arrows say where a visit came from, so that a still frame shows the move too.
  const moved = blocks.filter(
    ({slot, from}) => share === 1 && from.slot !== undefined && ![undefined, from.slot].includes(slot)
  );
  return [
    boxes(
      cells.map((cell) => ({...cell, width: shift})),
      COLOR.line,
      0.55
    ),
    boxes(
      cells.map(({x, y, length}) => ({x, y: y + bar / 2 - 1, width: length, height: 2})),
      COLOR.muted
    ),
    boxes(
      cells
        .filter(({length}) => length > shift)
        .map(({x, y, length}) => ({x: x + shift, y: y + bar - 2, width: length - shift, height: 4})),
      COLOR.red
    ),
    Plot.rect(blocks, {...edges, fill: "color", rx: 2}),
    ...[
      {stroke: COLOR.paper, strokeWidth: 4.5},
      {stroke: COLOR.ink, strokeWidth: 1.8}
    ].map((pen) =>
      Plot.arrow(moved, {
        x1: ({from}) => from.x + from.width / 2,
        y1: ({from, y}) => from.y + bar / 2 + Math.sign(y - from.y) * (bar / 2 - 6),
        x2: ({x, width}) => x + width / 2,
        y2: ({from, y}) => (y < from.y ? y + bar - 2 : y + 2),
        bend: 12,
        headLength: 12 / pen.strokeWidth,
        ...pen
      })
    ),
    words(
      blocks.map(({x, y, width, patient}) => ({text: week.patients[patient].id, x: x + width / 2, y: y + bar / 2})),
      {fill: COLOR.paper, fontWeight: 700, fontSize: Math.min(12, 17 * perMinute)}
    )
  ];
}

function loads(
  film: readonly Frame[],
  {frames, share}: Moment,
  {rowY, bar}: Stage,
  {x, width, narrow}: {x: number; width: number; narrow: boolean}
): Plot.Markish[] {
  const loadsOf = ({plan}: Frame): number[] => workloads(week, minutesBySlot(week, plan));
  const [before, after] = frames.map(loadsOf);
  const now = after.map((load, nurse) => ({load: mix(before[nurse], load, share), y: rowY(nurse)}));
  const perMinute = (narrow ? width : width - 30) / Math.max(...film.flatMap(loadsOf));
  return [
    words([{text: narrow ? "Work" : "Workload, min", x, y: rowY(0) - 11}], {
      textAnchor: "start",
      fill: COLOR.muted,
      fontSize: 11
    }),
    boxes(
      now.map(({load, y}) => ({x, y, width: load * perMinute, height: bar})),
      COLOR.paleBlue
    ),
    words(
      now.map(({load, y}) => ({text: fixed(load, 0), x: x + (narrow ? 2 : load * perMinute + 4), y: y + bar / 2})),
      {textAnchor: "start", fontSize: 11}
    )
  ];
}
