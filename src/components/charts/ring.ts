import type * as Plot from "@observablehq/plot";
import {range, sum} from "../../solver/lists.js";
import {nursesByPatient, type Plan} from "../../solver/model/plan.js";
import type {Week} from "../../solver/model/week.js";
import {COLOR} from "./palette.js";
import {clipped, HALO} from "./plot.js";
import {between, dots, lines, sunflower, textWidth, words, type Box, type Point} from "./sketch.js";

const NAME_SIZE = 11;

interface Ring {
  readonly centre: Point;
  readonly seats: readonly Point[];
  /** Between the dots of two patients. */
  readonly pitch: number;
  /** Of the patients round a nurse who has rather more than her share. */
  readonly huddle: number;
  readonly named: boolean;
}

/** It depends on the week and not on the plan, so that two plans can be compared, and nothing moves during a run. */
function ringOf(week: Week, {x, y, width, height}: Box): Ring {
  const count = week.nurses.length;
  const side = Math.min(width, height);
  const huddle = Math.min((Math.PI * side) / 2 / (1.2 * count + Math.PI), side / 9);
  const named = side > (count > 6 ? 200 : 150) && width > 200 && huddle > 12;
  const margin = huddle + (named ? NAME_SIZE + 3 : 1);
  const centre = {x: x + width / 2, y: y + height / 2};
  const [across, down] = [Math.min(width, 1.45 * height) / 2 - margin - (named ? 14 : 0), side / 2 - margin];
  const seats = range(count).map((nurse) => {
    const angle = (2 * Math.PI * nurse) / count;
    return {x: centre.x + across * Math.sin(angle), y: centre.y - down * Math.cos(angle)};
  });
  const pitch = Math.min(huddle / (0.6 * Math.sqrt((1.5 * week.patients.length) / count + 1)), 13);
  return {centre, seats, pitch, huddle, named};
}

/** Hands out the free cell of a honeycomb that is nearest to a point, so that no dot hides another. */
function honeycomb(pitch: number): (wanted: Point) => Point {
  const taken = new Set<number>();
  const rowHeight = (pitch * Math.sqrt(3)) / 2;
  return (wanted) => {
    for (let attempt = 0; ; attempt++) {
      const {x, y} = sunflower(wanted, attempt, pitch);
      const row = Math.round(y / rowHeight);
      const column = Math.round(x / pitch - (row & 1) / 2);
      const cell = row * 1e5 + column;
      if (taken.has(cell)) continue;
      taken.add(cell);
      return {x: (column + (row & 1) / 2) * pitch, y: row * rowHeight};
    }
  };
}

/**
 * Who sees whom. The nurses sit in a ring, each among the patients who see only her. A patient who sees several
 * hangs between them, by a thread to each.
 */
export function ringMarks(week: Week, plan: Plan, box: Box): {marks: Plot.Markish[]; splits: number} {
  const {centre, seats, pitch, huddle, named} = ringOf(week, box);
  const teams = nursesByPatient(week, plan).map((team) => [...team]);
  const counts = seats.map(() => 0);
  const loyal = teams
    .filter((team) => team.length === 1)
    .map(([nurse]) => sunflower(seats[nurse], counts[nurse]++, pitch));

  // Split patients are the story, so they stay visible however large the team.
  const splitPitch = Math.max(pitch, 3.5);
  const freeCell = honeycomb(splitPitch);
  const inwards = (2.7 * huddle + splitPitch) / Math.min(box.width, box.height);
  const splits = teams
    .filter((team) => team.length > 1)
    .map((team) => {
      const mean = (axis: keyof Point): number => sum(team.map((nurse) => seats[nurse][axis])) / team.length;
      return {team, ...freeCell(between({x: mean("x"), y: mean("y")}, centre, inwards))};
    });
  const threads = splits.flatMap((split) => split.team.map((nurse) => [split, seats[nurse]]));

  const names = (named ? seats : []).map((seat, nurse) => {
    const text = clipped(week.nurses[nurse].id, 7);
    const angle = Math.atan2(seat.y - centre.y, seat.x - centre.x);
    const [across, down] = [huddle + textWidth(text, NAME_SIZE) / 2, huddle + NAME_SIZE / 2 + 2];
    return {text, x: seat.x + across * Math.cos(angle), y: seat.y + down * Math.sin(angle)};
  });
  return {
    splits: splits.length,
    marks: [
      lines(threads, COLOR.orange, {width: Math.min(splitPitch / 9, 1), opacity: 0.42}),
      dots(seats, COLOR.wash, huddle),
      dots(loyal, COLOR.blue, Math.max(0.41 * pitch, 0.5)),
      dots(splits, COLOR.paper, 0.52 * splitPitch),
      dots(splits, COLOR.orange, 0.41 * splitPitch),
      words(names, {...HALO, fill: COLOR.muted, fontSize: NAME_SIZE})
    ]
  };
}
