import * as Plot from "@observablehq/plot";
import {listedOpen} from "../../io/open-visits.js";
import {clockTime} from "../../solver/model/clock.js";
import {TOLERANCE} from "../../solver/model/objectives.js";
import type {TimedVisit} from "../../solver/model/timetable.js";
import type {Week} from "../../solver/model/week.js";
import {fixed, plural} from "../format.js";
import {COLOR} from "./palette.js";
import {legendOf, pickable, type Chart} from "./plot.js";
import {pageKeys, type PlanChartInput} from "./shown-plan.js";
import {boxes, edges, fitted, sheet, textWidth, words, type Box, type Words} from "./sketch.js";
import {headings, HEADINGS} from "./timeline-headings.js";
import {layOutTimeline, type Cell} from "./timeline-layout.js";
import {ruleKeys, ruleMarks} from "./timeline-rules.js";
import {visitNotes} from "./visit-notes.js";

const NAME_SIZE = 11;

export interface TimelineInput extends PlanChartInput {
  /** Visits to pick out: those of these services. */
  readonly lit?: {readonly label: string; readonly services: readonly number[]};
}

/** Every tour of the week, nurse by day. The chosen day opens to a clock, on which its visits can be read. */
export function timelineChart(input: TimelineInput, width: number): Chart {
  return timeline(input, width, input.week.days.length === 1 ? 0 : input.selection.day, false);
}

/** The chosen day's clock alone. */
export function clockChart(input: TimelineInput, width: number): Chart {
  return timeline(input, width, input.selection.day ?? 0, true);
}

function timeline(input: TimelineInput, width: number, open: number | undefined, alone: boolean): Chart {
  const {week, selection, select, lit} = input;
  const unmade = listedOpen(week, input.plan).open?.length ?? 0;
  const {legend, room} = legendOf(
    [
      {label: "care", color: COLOR.blue},
      {label: "travel", color: COLOR.muted, symbol: "━"},
      {label: "shift", color: COLOR.line},
      {label: "overtime", color: COLOR.paleRed},
      ...ruleKeys(week),
      ...(unmade > 0 ? [{label: `${plural(unmade, "open visit")}, not drawn`, color: COLOR.red, symbol: "!"}] : []),
      ...(lit ? [{label: lit.label, color: COLOR.green}] : []),
      ...pageKeys(week, selection.nurse)
    ],
    width
  );
  const layout = layOutTimeline(input, {width, top: room + HEADINGS, open, alone});
  const {rows, cells} = layout;
  const bottom = rows.at(-1)!.y + rows.at(-1)!.height + 4;
  const strong = ({row}: Pick<Cell, "row">): boolean => (selection.nurse ?? row.nurse) === row.nurse;
  const driven = cells.filter(({tour}) => tour.visits.length > 0);
  const over = driven.filter(({tour}) => tour.overtime > TOLERANCE);

  const inHand = new Set(selection.patient === undefined ? input.marked : [selection.patient]);
  const colorOf = (cell: Cell, {service, late}: TimedVisit): string => {
    if (inHand.has(week.services[service].patient) || lit?.services.includes(service)) return COLOR.green;
    return late > TOLERANCE ? COLOR.red : strong(cell) ? COLOR.blue : COLOR.paleBlue;
  };
  const blocks = driven.flatMap((cell) =>
    cell.tour.visits.flatMap((visit) => {
      const color = colorOf(cell, visit);
      // A folded day shows only the visits that stand out.
      if (!cell.column.detailed && color !== COLOR.green && color !== COLOR.red) return [];
      const box = stretch(cell, visit.start, visit.end);
      return [{...box, width: Math.max(box.width - 0.7, 1.5), cell, visit, color}];
    })
  );
  const readable = blocks.filter(({cell}) => cell.column.detailed);
  const stays = joined(week, blocks);
  const names = namesOn(
    week,
    stays.filter(({cell}) => cell.column.detailed)
  );
  const targets = cells.map((cell, index) => {
    // A later shift of the day takes over the row from where it begins.
    const isLater = cells[index - 1]?.row === cell.row && cells[index - 1].column === cell.column;
    const box = stretch(cell, isLater ? cell.shiftBegins : layout.hours[0], layout.hours[1]);
    return {...box, height: cell.row.height + 3, cell};
  });
  const choose = ({row, column}: Cell, patient?: number): void =>
    select?.({nurse: row.nurse, day: column.day, patient});

  return {
    ...sheet(width, bottom),
    alt: summary(week, driven, open),
    marks: [
      legend,
      boxes(
        cells.map((cell) => stretch(cell, cell.shiftBegins, cell.shiftEnds)),
        COLOR.line,
        0.55
      ),
      boxes(over.map(overtime), COLOR.paleRed),
      ...headings(week, layout, {top: room, bottom, open, select}),
      ...[false, true].map((isStrong) =>
        boxes(
          driven
            .filter((cell) => !cell.column.detailed && strong(cell) === isStrong)
            .map((cell) => stretch(cell, cell.tour.leaves, cell.tour.returns, 0.55)),
          isStrong ? COLOR.blue : COLOR.paleBlue
        )
      ),
      boxes(driven.filter(({column}) => column.detailed).flatMap(drives), COLOR.muted, 0.8),
      ...[COLOR.paleBlue, COLOR.blue, COLOR.red, COLOR.green].map((color) =>
        boxes(
          stays.filter((stay) => stay.color === color),
          color
        )
      ),
      boxes(over.filter(({column}) => !column.detailed).map(overtime), COLOR.paleRed),
      ...ruleMarks(week, driven),
      words(names, {fontSize: NAME_SIZE, fill: ({pale}) => (pale ? COLOR.ink : COLOR.paper)}),
      ...[false, true].map((chosen) =>
        words(
          rows
            .filter(({nurse}) => (nurse === selection.nurse) === chosen)
            .map(({name, y, bar}) => ({text: name, x: layout.columns[0].x - 7, y: y + bar / 2})),
          {textAnchor: "end", ...(chosen && {fill: COLOR.blue, fontWeight: 700})}
        )
      ),
      Plot.rect(targets, {
        ...edges,
        fill: "transparent",
        title: ({cell}) => tourTitle(week, cell),
        ...pickable(targets, select && (({cell}) => choose(cell)))
      }),
      open === undefined
        ? null
        : Plot.rect(readable, {
            ...edges,
            fill: "transparent",
            title: ({visit}) => visitTitle(week, visit),
            // The first click picks the tour, and the next a patient on it.
            ...pickable(
              readable,
              select &&
                (({cell, visit}) => choose(cell, strong(cell) ? week.services[visit.service].patient : undefined))
            )
          })
    ]
  };
}

interface Block extends Box {
  readonly cell: Cell;
  readonly visit: TimedVisit;
  readonly color: string;
}

/** Visits that follow each other at one home make one block, which leaves more room for a name. */
function joined(week: Week, blocks: readonly Block[]): Block[] {
  const patientOf = ({visit}: Block): number => week.services[visit.service].patient;
  const stays: Block[] = [];
  for (const block of blocks) {
    const last = stays.at(-1);
    const joins = last?.cell === block.cell && last.color === block.color && block.x - last.x - last.width < 1;
    if (joins && patientOf(last) === patientOf(block)) {
      stays.splice(-1, 1, {...last, width: block.x + block.width - last.x});
    } else stays.push(block);
  }
  return stays;
}

/** The patient's name on each block that has room for it. */
function namesOn(week: Week, blocks: readonly Block[]): (Words & {pale: boolean})[] {
  return blocks.flatMap(({x, y, width, height, color, visit}) => {
    const {id} = week.patients[week.services[visit.service].patient];
    const text = textWidth(id, NAME_SIZE) <= width + 1 ? id : width > 44 && fitted(id, width - 2, NAME_SIZE);
    return text ? [{text, x: x + width / 2, y: y + height / 2, pale: color === COLOR.paleBlue}] : [];
  });
}

/** A stretch of time in a cell, as thick as this share of the bar. */
function stretch({row, column: {xOf}}: Cell, from: number, to: number, share = 1): Box {
  return {x: xOf(from), y: row.y + (row.bar * (1 - share)) / 2, width: xOf(to) - xOf(from), height: row.bar * share};
}

function drives(cell: Cell): Box[] {
  const {visits, returns, back, break: pause, leaves} = cell.tour;
  return [...visits, {arrives: returns, travel: back}].map(({arrives, travel}, stop) => {
    const drivesFirst = pause?.position === stop && pause.afterDrive;
    const from = drivesFirst ? (visits[stop - 1]?.end ?? leaves) : arrives - travel;
    return stretch(cell, from, from + travel, 2 / cell.row.bar);
  });
}

function overtime(cell: Cell): Box {
  const {x, y, width, height} = stretch(cell, cell.shiftEnds, cell.tour.returns);
  return {x, y: y - 2, width: Math.max(width, 2.5), height: height + 4};
}

function tourTitle(week: Week, {row, column, tour: {visits, leaves, returns}}: Cell): string {
  const hours = visits.length > 0 ? `, ${clockTime(leaves)} to ${clockTime(returns)}` : "";
  return `${week.nurses[row.nurse].id}, ${week.days[column.day]}: ${plural(visits.length, "visit")}${hours}`;
}

function visitTitle(week: Week, visit: TimedVisit): string {
  const {id} = week.patients[week.services[visit.service].patient];
  return [`${id}: ${clockTime(visit.start)} to ${clockTime(visit.end)}`, ...visitNotes(week, visit)].join(", ");
}

function summary(week: Week, driven: readonly Cell[], open: number | undefined): string {
  const longest = Math.max(0, ...driven.map(({tour}) => tour.returns - tour.leaves));
  const over = driven.filter(({tour}) => tour.overtime > TOLERANCE).length;
  const late = driven.flatMap(({tour}) => tour.visits).filter((visit) => visit.late > TOLERANCE).length;
  const opened = open === undefined ? "" : `, with ${week.days[open]} open as a clock`;
  const lateness = week.timed ? ` Late visits: ${late}.` : "";
  return `Timeline of ${driven.length} tours, nurse by day${opened}. The longest takes ${fixed(longest, 0)} minutes, and ${over} pass the shift.${lateness}`;
}
