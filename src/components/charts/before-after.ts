import type * as Plot from "@observablehq/plot";
import {sum} from "../../solver/lists.js";
import {minutesBySlot, workloads} from "../../solver/model/objectives.js";
import type {Plan} from "../../solver/model/plan.js";
import type {Week} from "../../solver/model/week.js";
import {fixed, plural} from "../format.js";
import {COLOR} from "./palette.js";
import {clipped, extent, HALO, legendOf, type Chart} from "./plot.js";
import {ringMarks} from "./ring.js";
import {boxes, lines, sheet, textWidth, words, type Box} from "./sketch.js";

export interface BeforeAndAfter {
  readonly week: Week;
  readonly before: Plan;
  readonly after: Plan;
  readonly titles?: readonly [before: string, after: string];
}

const AXIS_WIDTH = 30;

interface Load {
  readonly name: string;
  readonly minutes: number;
}

function loadsOf(week: Week, plan: Plan): Load[] {
  return workloads(week, minutesBySlot(week, plan))
    .map((minutes, nurse) => ({name: clipped(week.nurses[nurse].id, 7), minutes}))
    .filter((_, nurse) => week.nurses[nurse].dayCount > 0);
}

/** A bar for each nurse, from the team's mean to her own workload. A level team is a flat line. */
function skyline(loads: readonly Load[], box: Box, yOf: (minutes: number) => number): Plot.Markish[] {
  const mean = yOf(sum(loads.map(({minutes}) => minutes)) / loads.length);
  const step = box.width / loads.length;
  const width = Math.min(0.72 * step, 36);
  const bars = loads.map(({name, minutes}, index) => ({name, x: box.x + (index + 0.5) * step, y: yOf(minutes)}));
  const named = bars.every(({name}) => textWidth(name, 11) <= step);
  return [
    boxes(
      bars.map(({x, y}) => ({x: x - width / 2, y: Math.min(y, mean), width, height: Math.abs(y - mean)})),
      COLOR.paleBlue
    ),
    lines([[box.x, box.x + box.width].map((x) => ({x, y: mean}))], COLOR.muted, {width: 0.7}),
    boxes(
      bars.map(({x, y}) => ({x: x - width / 2, y: y - 1.5, width, height: 3})),
      COLOR.blue
    ),
    words(named ? bars.map(({name, x}) => ({text: name, x, y: box.y + box.height + 10})) : [], {
      fill: COLOR.muted,
      fontSize: 11
    })
  ];
}

/** Two or three round values within a range. */
function roundValues([low, high]: readonly number[]): number[] {
  const power = 10 ** Math.floor(Math.log10((high - low) / 3));
  const step = [1, 2, 5, 10].map((factor) => factor * power).find((size) => (high - low) / size <= 4)!;
  const first = Math.ceil(low / step);
  return Array.from({length: Math.floor(high / step) - first + 1}, (_, index) => (first + index) * step);
}

/** Two plans of one week side by side: above, who sees whom; below, how level the workloads are. */
export function beforeAfterChart(
  {week, before, after, titles = ["Before", "After"]}: BeforeAndAfter,
  width: number,
  height = Math.min(460, 170 + width / 2)
): Chart {
  const narrow = width < 560;
  const {legend, room} = legendOf(
    [
      {label: narrow ? "patient, one nurse" : "patient with one nurse", color: COLOR.blue, symbol: "●"},
      {
        label: narrow ? "split" : "patient split between nurses, with a thread to each",
        color: COLOR.orange,
        symbol: "●"
      }
    ],
    width
  );
  const gap = narrow ? 10 : 28;
  const sideWidth = (width - AXIS_WIDTH - gap) / 2;
  const ringTop = room + (narrow ? 40 : 28);
  const skyHeight = Math.round(0.19 * height);
  const skyTop = height - skyHeight - 16;

  const loads = [before, after].map((plan) => loadsOf(week, plan));
  const [low, high] = extent(loads.flat().map(({minutes}) => minutes));
  const yOf = (minutes: number): number => skyTop + (skyHeight * (high - minutes)) / (high - low);
  const ticks = roundValues([low, high]);

  const sides = [before, after].map((plan, side) => {
    const x = AXIS_WIDTH + side * (sideWidth + gap);
    const overhang = narrow ? AXIS_WIDTH / 2 : 0;
    const ringBox = {x: x - (2 - side) * overhang, y: ringTop, width: sideWidth + overhang};
    const {marks, splits} = ringMarks(week, plan, {...ringBox, height: skyTop - 26 - ringTop});
    const [least, most] = [Math.min, Math.max].map((pick) =>
      fixed(pick(...loads[side].map(({minutes}) => minutes)), 0)
    );
    const [patients, range] = [plural(splits, "split patient"), `${least} to ${most} min`];
    const middle = ringBox.x + ringBox.width / 2;
    const title = {text: titles[side], x: narrow ? middle : x, y: room + 14};
    return {
      summary: `${titles[side]}: ${patients}, and workloads from ${range} a day.`,
      marks: [
        lines(
          ticks.map((tick) => [x, x + sideWidth].map((end) => ({x: end, y: yOf(tick)}))),
          COLOR.faint,
          {opacity: 0.45}
        ),
        ...marks,
        ...skyline(loads[side], {x, y: skyTop, width: sideWidth, height: skyHeight}, yOf),
        words([title], {fontWeight: 700, fontSize: narrow ? 13 : 15, textAnchor: narrow ? "middle" : "start"}),
        words([{text: patients, ...(narrow ? {x: middle, y: room + 30} : {x: x + sideWidth, y: title.y})}], {
          fill: COLOR.orange,
          fontWeight: 700,
          fontSize: narrow ? 12 : 13,
          textAnchor: narrow ? "middle" : "end"
        }),
        words([{text: narrow ? `Work: ${range}` : `Each nurse's workload: ${range} a day`, x, y: skyTop - 12}], {
          ...HALO,
          textAnchor: "start"
        })
      ]
    };
  });

  return {
    ...sheet(width, height),
    alt: sides.map(({summary}) => summary).join(" "),
    marks: [
      legend,
      words(
        ticks.map((tick) => ({text: fixed(tick, Number.isInteger(tick) ? 0 : 1), x: AXIS_WIDTH - 5, y: yOf(tick)})),
        {textAnchor: "end", fill: COLOR.muted, fontSize: 11}
      ),
      ...sides.flatMap(({marks}) => marks)
    ]
  };
}
