import * as Plot from "@observablehq/plot";
import {COLOR} from "../../components/charts/palette.js";
import {legendOf, type Chart} from "../../components/charts/plot.js";
import {boxes, edges, lines, sheet, words} from "../../components/charts/sketch.js";
import {fixed} from "../../components/format.js";
import {range} from "../../solver/lists.js";
import {minutesBySlot, workloads} from "../../solver/model/objectives.js";
import {dayOf, nurseOf} from "../../solver/model/plan.js";
import {DASHES, dayMap} from "./day-map.js";
import type {Frame} from "./film.js";
import {mix, momentOf, type Moment, type Stage} from "./pose.js";
import {VILLAGE} from "./village.js";

const {week} = VILLAGE;

/** The village at one position of a film, which may lie between frames: each day's map, and under it its tours. */
export function sceneChart(
  film: readonly Frame[],
  position: number,
  width: number,
  {maps = true, key = true} = {}
): Chart {
  const narrow = width < 560;
  const lifts = film.some(({lifted}) => lifted.length > 0);
  const {legend, room: keyHeight} = legendOf(
    [
      {label: "one nurse", color: COLOR.blue},
      {label: "split", color: COLOR.orange},
      ...(lifts ? [{label: "lifted out", color: COLOR.green}] : []),
      {label: "moves", color: COLOR.green, symbol: "□"}
    ],
    width
  );
  const room = key ? keyHeight : 0;
  const [left, gap, loadWidth, bar] = narrow ? [22, 6, 30, 20] : [maps ? 56 : 28, 18, 0.13 * width, 22];
  const dayWidth = (width - left - loadWidth) / week.days.length - gap;
  const mapHeight = maps ? Math.min(0.95 * dayWidth, 190) : 0;
  const longest = Math.max(week.shiftMinutes, ...film.flatMap(({plan}) => minutesBySlot(week, plan)));
  const trayY = room + 24 + mapHeight + 4;
  const stage: Stage = {
    dayWidth,
    bar,
    trayY,
    perMinute: dayWidth / longest,
    dayX: (day) => left + day * (dayWidth + gap),
    rowY: (nurse) => trayY + (lifts ? bar + 10 : 0) + nurse * (bar + 7)
  };
  const moment = momentOf(week, film, position, stage);
  const nurses = week.nurses.map(({id}, nurse) => ({text: id, x: 0, y: stage.rowY(nurse) + bar / 2}));
  return {
    ...sheet(width, stage.rowY(week.nurses.length) - 4),
    alt: `Three days of tours. ${moment.frames[1].caption}`,
    marks: [
      key ? legend : null,
      words(
        week.days.map((text, day) => ({text, x: stage.dayX(day) + dayWidth / 2, y: room + 14})),
        {fontWeight: 700}
      ),
      words(nurses, {textAnchor: "start"}),
      ...nurses.map(({y}, nurse) =>
        lines(narrow || !maps ? [] : [[22, 48].map((x) => ({x, y}))], COLOR.muted, {width: 1.6, dash: DASHES[nurse]})
      ),
      ...range(maps ? week.days.length : 0).flatMap((day) => dayMap(moment, day, stage, room + 24, mapHeight)),
      ...tours(moment, stage),
      ...loads(film, moment, stage, {x: width - loadWidth, width: loadWidth, narrow})
    ]
  };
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
  return [
    boxes(
      cells.map((cell) => ({...cell, width: shift})),
      COLOR.line,
      0.55
    ),
    boxes(
      cells
        .filter(({length}) => length > shift)
        .map(({x, y, length}) => ({x: x + shift, y: y - 2, width: length - shift, height: bar + 4})),
      COLOR.paleRed
    ),
    boxes(
      cells.map(({x, y, length}) => ({x, y: y + bar / 2 - 1, width: length, height: 2})),
      COLOR.muted
    ),
    Plot.rect(blocks, {...edges, fill: "color", rx: 2}),
    Plot.rect(
      blocks.filter(({moved}) => moved),
      {...edges, inset: -2.5, rx: 4, stroke: COLOR.green, strokeWidth: 2.5}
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
