// What a week's rules add to its timeline: windows, waiting, lateness, breaks and linked visits.
import type * as Plot from "@observablehq/plot";
import {TOLERANCE} from "../../solver/model/objectives.js";
import type {TimedVisit} from "../../solver/model/timetable.js";
import {windowAt, type Week} from "../../solver/model/week.js";
import {COLOR} from "./palette.js";
import type {Key} from "./plot.js";
import {boxes, dots, lines, type Point} from "./sketch.js";
import {LANE, type Cell} from "./timeline-layout.js";

export function ruleKeys({timed, rules, links}: Week): Key[] {
  const windows = [
    {label: "window for the start", color: COLOR.muted, symbol: "⊢⊣"},
    {label: "late", color: COLOR.red}
  ];
  return [
    ...(timed ? [{label: "waiting", color: COLOR.ink, symbol: "┄"}] : []),
    ...(rules.includes("time windows") ? windows : []),
    ...(rules.includes("breaks") ? [{label: "break", color: COLOR.muted}] : []),
    ...(links.length > 0 ? [{label: "linked visits", color: COLOR.purple, symbol: "●"}] : [])
  ];
}

export function ruleMarks(week: Week, cells: readonly Cell[]): Plot.Markish[] {
  const visits = cells.flatMap((cell) =>
    cell.column.detailed ? cell.tour.visits.map((visit) => ({visit, ...cell})) : []
  );
  const span = ({column}: Cell, from: number, to: number, y: number): Point[] =>
    [from, to].map((minute) => ({x: column.xOf(minute), y}));

  const waits = visits
    .filter(({visit}) => visit.wait > TOLERANCE)
    .map((at) => span(at, at.visit.arrives, at.visit.start, at.row.y + at.row.bar / 2));

  const windows = visits
    .filter(({visit, lanes}) => lanes.has(visit))
    .map((at) => {
      const [opens, closes] = windowAt(week.services[at.visit.service], at.visit.start);
      const y = at.row.y + at.row.bar + 5 + LANE * at.lanes.get(at.visit)!;
      const start = {x: at.column.xOf(at.visit.start), y};
      const line = span(at, opens, closes, y);
      // A window that runs off the clock has no cap at that end.
      const ends = line.filter(({x}) => x > at.column.x && x < at.column.x + at.column.width - 0.01);
      return {line, ends, start, foot: {x: start.x, y: at.row.y + at.row.bar}};
    });
  const caps = windows.flatMap(({ends}) => ends.map(({x, y}) => [-2, 2].map((shift) => ({x, y: y + shift}))));

  // From the window's close to the start: on the window's own line, or else just under the bar.
  const overruns = visits
    .filter(({visit}) => visit.late > TOLERANCE)
    .map((at) => {
      const lane = at.lanes.get(at.visit);
      const y = at.row.y + at.row.bar + (lane === undefined ? 1.5 : 5 + LANE * lane);
      return span(at, at.visit.start - at.visit.late, at.visit.start, y);
    });

  const linked = new Map<TimedVisit | undefined, Point>(
    visits
      .filter(({visit}) => visit.partner)
      .map(({visit, row, column}) => [visit, {x: column.xOf(visit.start), y: row.y + row.bar / 2}])
  );
  const links = [...linked].flatMap(([visit, point]) => {
    const other = linked.get(visit!.partner);
    return other && other.y > point.y ? [[point, other]] : [];
  });

  const breaks = cells.flatMap(({tour: {break: pause}, column, row}) => {
    if (!pause || !column.detailed) return [];
    const x = column.xOf(pause.start);
    return {x, y: row.y + row.bar / 4, width: column.xOf(pause.end) - x, height: row.bar / 2};
  });

  return [
    boxes(breaks, COLOR.muted),
    lines(waits, COLOR.ink, {width: 1.3, dash: "1.5 2.5"}),
    lines([...windows.flatMap(({line, start, foot}) => [line, [foot, start]]), ...caps], COLOR.muted),
    dots(
      windows.map(({start}) => start),
      COLOR.muted,
      2
    ),
    lines(overruns, COLOR.red, {width: 3}),
    lines(links, COLOR.purple, {width: 2}),
    dots([...linked.values()], COLOR.paper, 4.5),
    dots([...linked.values()], COLOR.purple, 3.5)
  ];
}
