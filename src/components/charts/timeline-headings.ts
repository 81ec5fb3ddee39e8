import * as Plot from "@observablehq/plot";
import {clockTime} from "../../solver/model/clock.js";
import type {Week} from "../../solver/model/week.js";
import {COLOR} from "./palette.js";
import {pickable} from "./plot.js";
import type {PlanChartInput} from "./shown-plan.js";
import {edges, fitted, lines, words} from "./sketch.js";
import type {Column, TimelineLayout} from "./timeline-layout.js";

export const HEADINGS = 38;

/** Round times of day that leave room for their labels. */
function ticksOf({width, detailed}: Column, [from, to]: TimelineLayout["hours"]): number[] {
  if (!detailed || width < 60) return [];
  const least = (48 * (to - from)) / width;
  const step = [10, 15, 30, 60, 120, 180, 240, 360].find((size) => size >= least) ?? 720 * Math.ceil(least / 720);
  const first = Math.ceil(from / step);
  return Array.from({length: Math.floor(to / step) - first + 1}, (_, index) => (first + index) * step);
}

/** The days' names, each a tab that opens it, and the hours. */
export function headings(
  week: Week,
  {columns, hours}: TimelineLayout,
  {top, bottom, open, select}: {top: number; bottom: number; open?: number} & Pick<PlanChartInput, "select">
): Plot.Markish[] {
  const ticks = columns.flatMap((column) =>
    ticksOf(column, hours).map((minute) => ({
      text: clockTime(minute),
      x: column.xOf(minute),
      fits: column.xOf(minute) + 33 <= column.x + column.width
    }))
  );
  const tabs = columns.map(({day, x, width}) => ({day, x, y: top, width, height: HEADINGS - 2}));
  const nameOf = (day: number, width: number): string => fitted(week.days[day], width + 10, 11);
  return [
    lines(
      ticks.map(({x}) => [top + 24, bottom].map((y) => ({x, y}))),
      COLOR.faint,
      {opacity: 0.7}
    ),
    words(
      ticks.filter(({fits}) => fits).map(({text, x}) => ({text, x: x + 3, y: top + 29})),
      {textAnchor: "start", fontSize: 11, fill: COLOR.muted}
    ),
    words(
      tabs.filter(({day}) => day === open).map(({day, x}) => ({text: week.days[day], x, y: top + 13})),
      {textAnchor: "start", fontSize: 13, fontWeight: 700}
    ),
    words(
      tabs
        .filter(({day}) => day !== open)
        .map(({day, x, width}) => ({text: nameOf(day, width), x: x + width / 2, y: top + 13})),
      {fontSize: 11, fill: COLOR.muted}
    ),
    select &&
      Plot.rect(tabs, {
        ...edges,
        fill: "transparent",
        title: ({day}) => (day === open ? "Show the whole week" : `Open ${week.days[day]}`),
        ...pickable(tabs, ({day}) => select({day: day === open ? undefined : day}))
      })
  ];
}
