import * as Plot from "@observablehq/plot";
import {nursesByPatient} from "../../solver/model/plan.js";
import {plural} from "../format.js";
import {geographyOf, projection} from "./geography.js";
import {boxAround} from "./labels.js";
import {COLOR} from "./palette.js";
import {legendOf, pickable, type Chart} from "./plot.js";
import {nurseRows, pageKeys, type PlanChartInput} from "./shown-plan.js";
import {boxes, dots, edges, fitted, sheet, words, type Point} from "./sketch.js";

const HEADING = 17;
const GAP = 6;

/** One point for each small square that holds any, which draws the same district with far fewer. */
function thinned(points: readonly Point[]): Point[] {
  return [...new Map(points.map((point) => [`${point.x >> 2} ${point.y >> 2}`, point])).values()];
}

/** The same small map for each nurse, with the patients whom she sees in the week. */
export function territoriesChart({file, week, plan, selection, select}: PlanChartInput, width: number): Chart {
  const nurses = nurseRows(week, selection.nurse);
  const {legend, room} = legendOf(
    [
      {label: "hers alone", color: COLOR.blue, symbol: "●"},
      {label: "split with other nurses", color: COLOR.orange, symbol: "●"},
      ...pageKeys(week, selection.nurse)
    ],
    width
  );
  const mostAcross = Math.max(2, Math.floor(width / (nurses.length > 15 || width < 500 ? 84 : 125)));
  const down = Math.ceil(nurses.length / mostAcross);
  const across = Math.ceil(nurses.length / down);
  const side = Math.min((width + GAP) / across - GAP, 220);
  const tall = 0.8 * side + HEADING;
  const {places} = geographyOf(file);
  const local = places.map(projection(places, {x: 5, y: HEADING + 3, width: side - 10, height: 0.8 * side - 8}).pixel);
  const district = thinned(local);
  const teams = nursesByPatient(week, plan);

  const panels = nurses.map((nurse, index) => {
    const [x, y] = [(index % across) * (side + GAP), room + 4 + Math.floor(index / across) * (tall + GAP)];
    const here = (point: Point): Point => ({x: x + point.x, y: y + point.y});
    const homes = teams.flatMap((team, patient) =>
      team.has(nurse) ? [{...here(local[patient + 1]), nurse, patient, split: team.size > 1}] : []
    );
    const {id, home} = week.nurses[nurse];
    const title = `${id}: ${plural(homes.length, "patient")}, ${homes.filter(({split}) => split).length} of them split`;
    return {nurse, id, x, y, width: side, height: tall, homes, title, base: here(local[home]), here};
  });
  const homes = panels.flatMap((panel) => panel.homes);
  const radius = side > 110 ? 2.3 : 1.8;

  return {
    ...sheet(width, room + 4 + down * (tall + GAP)),
    alt: `Each nurse's territory. ${panels.map(({title}) => title).join(". ")}.`,
    marks: [
      legend,
      dots(
        panels.flatMap(({here}) => district.map(here)),
        COLOR.faint,
        0.8
      ),
      Plot.hull(homes, {x: "x", y: "y", z: "nurse", fill: COLOR.blue, fillOpacity: 0.11, stroke: "none"}),
      ...[false, true].map((split) =>
        dots(
          homes.filter((home) => home.split === split),
          split ? COLOR.orange : COLOR.blue,
          radius
        )
      ),
      boxes(
        panels.map(({base}) => boxAround(base, 4)),
        COLOR.ink
      ),
      dots(
        homes.filter(({patient}) => patient === selection.patient),
        COLOR.green,
        2 * radius
      ),
      words(
        panels.map(({id, x, y}) => ({text: fitted(id, side - 34, 11), x: x + 5, y: y + 11})),
        {textAnchor: "start", fontSize: 11, fontWeight: 700}
      ),
      words(
        panels.map(({homes, x, y}) => ({text: String(homes.length), x: x + side - 5, y: y + 11})),
        {textAnchor: "end", fontSize: 11, fill: COLOR.muted}
      ),
      Plot.rect(panels, {
        ...edges,
        rx: 5,
        fill: "transparent",
        stroke: ({nurse}) => (nurse === selection.nurse ? COLOR.blue : COLOR.line),
        strokeWidth: ({nurse}) => (nurse === selection.nurse ? 2 : 1),
        title: "title",
        ...pickable(panels, select && (({nurse}) => select({nurse, patient: undefined})))
      })
    ]
  };
}
