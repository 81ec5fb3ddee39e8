import fc from "fast-check";
import {parseHTML} from "linkedom";
import {describe, expect, test} from "vitest";
import {generateWeek} from "../../io/generator/generate.js";
import {emptyPlan} from "../../solver/model/plan.js";
import {indexWeek} from "../../solver/model/index-week.js";
import {beforeAfterChart} from "./before-after.js";
import {Labeller} from "./labels.js";
import {cameraOnFocus, layOutMap, showsFocus, stopNumbers, targetAt} from "./map-view.js";
import {mapChart} from "./map.js";
import {COLOR} from "./palette.js";
import {drawChart} from "./plot.js";
import {nurseRows, toursOnMap} from "./shown-plan.js";
import {textWidth} from "./sketch.js";
import {territoriesChart} from "./territories.js";
import {layOutTimeline} from "./timeline-layout.js";
import {clockChart, timelineChart} from "./timeline.js";
import {workloadChart} from "./workload.js";

const {document} = parseHTML("<!doctype html><html><body></body></html>");
const draw = (chart) => drawChart({...chart, document});
const textsOf = (svg, tag) => [...svg.querySelectorAll(tag)].map(({textContent}) => textContent);
const piecesIn = (svg, attribute, color) =>
  [...svg.querySelectorAll("path")]
    .filter((path) => path.getAttribute(attribute) === color)
    .map((path) => path.getAttribute("d").split("M").length - 1);

// Every drive takes 10 minutes. Ann leaves the depot at 08:00, and Bea leaves her base at 09:00.
//   Ann: waits at P for 08:30, cares until 08:50, waits at Q from 09:00 for Bea, and is at R at 09:50.
//   Bea: is at Q at 09:10, and back at 09:50, 20 minutes after her shift.
const file = {
  format: "rounds-week/2",
  name: "rules",
  days: ["Mon", "Tue"],
  shiftMinutes: 150,
  depot: {x: 0, y: 0},
  patients: [
    {id: "P", x: 1, y: 0},
    {id: "Q", x: 1, y: 1},
    {id: "R", x: 0, y: 1}
  ],
  bases: [{id: "Mill", x: 9, y: 9}],
  nurses: [
    {id: "Ann", days: ["Mon", "Tue"]},
    {id: "Bea", days: ["Mon"], startMinute: 540, shiftMinutes: 30, base: "Mill"}
  ],
  services: [
    {id: "p", patient: "P", minutes: 20, frequency: 1, window: [510, 540]},
    {id: "q1", patient: "Q", minutes: 30, frequency: 1},
    {id: "q2", patient: "Q", minutes: 30, frequency: 1},
    {id: "r", patient: "R", minutes: 10, frequency: 1, window: [500, 575]}
  ],
  links: [{first: "q1", second: "q2", minMinutes: 0, maxMinutes: 0}],
  travelMinutes: Array.from({length: 5}, () => Array(5).fill(10))
};
const week = indexWeek(file);
const plan = [[0, 1, 3], [], [2], []];
const input = (selection) => ({file, week, plan, selection});

describe("the clock", () => {
  test("tells each visit's window, waiting, lateness and partner", () => {
    const svg = draw(clockChart(input({day: 0}), 800));
    expect(textsOf(svg, "title")).toEqual([
      "Ann, Mon: 3 visits, 08:00 to 10:10",
      "Bea, Mon: 1 visit, 09:00 to 09:50",
      "P: 08:30 to 08:50, window 08:30–09:00, waits 20 min",
      "Q: 09:10 to 09:40, waits 10 min, with Bea",
      "R: 09:50 to 10:00, window 08:20–09:35, 15 min late",
      "Q: 09:10 to 09:40, with Ann"
    ]);
    expect(piecesIn(svg, "fill", COLOR.red)).toEqual([1]);
    expect(piecesIn(svg, "stroke", COLOR.purple)).toEqual([1, 2]);
    expect(svg.getAttribute("aria-label")).toContain("1 pass the shift. Late visits: 1.");
  });

  test("spans the nurses' own hours, and puts overlapping windows on lines of their own", () => {
    const {hours, cells} = layOutTimeline(input({}), {width: 800, top: 0, open: 0, alone: true});
    expect(hours).toEqual([480, 630]);
    expect(cells.map(({shiftEnds}) => shiftEnds)).toEqual([630, 570]);
    expect([...cells[0].lanes.values()]).toEqual([0, 1]);
  });

  test("is not flattened by a shift without limit", () => {
    const endless = indexWeek({...file, shiftMinutes: 1e6});
    const {hours} = layOutTimeline({...input({}), week: endless}, {width: 800, top: 0, open: 0, alone: true});
    expect(hours).toEqual([480, 610]);
  });
});

describe("the map", () => {
  test("numbers the stops of the tour in focus, from its nurse's own base", () => {
    const numbersOf = (nurse) => textsOf(draw(mapChart(toursOnMap(input({day: 0, nurse})), 600)), "text");
    expect(numbersOf(0).filter((text) => /^\d$/.test(text))).toEqual(["1", "2", "3"]);
    expect(numbersOf(0)).not.toContain("Mill");
    expect(numbersOf(1)).toContain("Mill");
    expect(stopNumbers(week, [0, 1, 2, 3])).toEqual([1, 2, 2, 3]);
  });

  test("frames a small tour, and finds what is under the pointer through the camera", () => {
    const view = toursOnMap(input({day: 0, nurse: 0}));
    const zoomed = {...view, camera: cameraOnFocus(view, 600)};
    expect([showsFocus(view, 600), showsFocus(zoomed, 600)]).toEqual([false, true]);
    const [, p, q] = layOutMap(zoomed, 600).places;
    expect(targetAt(zoomed, 600, q).title).toBe("Q");
    expect(targetAt(zoomed, 600, {x: p.x + 2, y: (p.y + q.y) / 2}).title).toBe("Ann");
    expect(targetAt(zoomed, 600, {x: p.x + 60, y: p.y})).toBeUndefined();
  });

  test("never lets two labels touch, or one leave the drawing", () => {
    const label = fc.record({x: fc.nat(200), y: fc.nat(120), text: fc.string({minLength: 1}), badge: fc.boolean()});
    fc.assert(
      fc.property(fc.array(label, {minLength: 20, maxLength: 40}), (labels) => {
        const room = new Labeller(200, 120);
        const placed = labels.flatMap(({text, badge, ...at}) => {
          const centre = badge ? room.near(at, 16) : room.beside(at, text, 11);
          return centre ? [{...centre, across: badge ? 8 : textWidth(text, 11) / 2, down: badge ? 8 : 6}] : [];
        });
        const inside = ({x, y, across, down}) => x >= across && x + across <= 200 && y >= down && y + down <= 120;
        const apart = (a, b) =>
          Math.abs(a.x - b.x) > a.across + b.across - 1e-9 || Math.abs(a.y - b.y) > a.down + b.down - 1e-9;
        return placed.length > 5 && placed.every((a) => inside(a) && placed.every((b) => a === b || apart(a, b)));
      })
    );
  });
});

test("before and after draws a dot for each patient, and a thread to each nurse of a split one", () => {
  const svg = draw(beforeAfterChart({week, before: plan, after: [[0, 1, 2, 3], [], [], []]}, 800));
  expect(piecesIn(svg, "stroke", COLOR.orange)).toEqual([2, 1]);
  expect(piecesIn(svg, "stroke", COLOR.blue)).toEqual([2, 3]);
  expect(svg.getAttribute("aria-label")).toMatch(
    /^Before: 1 split patient, and workloads from 50 to 50 .* 0 to 65 min/
  );
});

test("a territory holds the nurse's patients of the whole week", () => {
  expect(textsOf(draw(territoriesChart(input({}), 600)), "title")).toEqual([
    "Ann: 3 patients, 1 of them split",
    "Bea: 1 patient, 1 of them split"
  ]);
});

test("a large team comes in even pages, and the workloads show all of it", () => {
  const large = generateWeek({nurses: 130, patients: 10});
  const shown = {file: large, week: indexWeek(large), plan: emptyPlan(indexWeek(large)), selection: {nurse: 129}};
  expect(nurseRows(shown.week, 129)).toEqual(Array.from({length: 26}, (_, row) => 104 + row));
  expect(textsOf(draw(workloadChart(shown, 400)), "title")).toHaveLength(130);
});

test("every picture draws an empty plan of one place, at any width, with no stray number", () => {
  const lone = {...file, patients: [{id: "P", x: 0, y: 0}], services: [], links: [], travelMinutes: undefined};
  const shown = {file: lone, week: indexWeek(lone), plan: [[], [], [], []], selection: {day: 1}};
  for (const width of [240, 1200]) {
    const charts = [timelineChart, territoriesChart, workloadChart].map((chart) => chart(shown, width));
    charts.push(
      mapChart(toursOnMap(shown), width),
      beforeAfterChart({...shown, before: shown.plan, after: shown.plan}, width)
    );
    for (const chart of charts) expect(draw(chart).outerHTML).not.toMatch(/NaN|Infinity|undefined/);
  }
});
