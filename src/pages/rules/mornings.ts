// Two made-up mornings, small enough to follow by eye. Patients go by the care that they get.
import {withWindowWidth} from "../../io/generator/windows.js";
import {range} from "../../solver/lists.js";
import type {Plan} from "../../solver/model/plan.js";
import type {ServiceEntry, WeekFile} from "../../solver/model/week-file.js";

const MORNING = {format: "rounds-week/2" as const, synthetic: true, days: ["Mon"]};

function visit(patient: string, minutes: number, window?: [number, number], id = patient): ServiceEntry {
  return {id, patient, minutes, frequency: 1, window};
}

/** On a plane, with the minute that suits each patient best. */
const ROUND = [
  {id: "Insulin", x: 5, y: -1, best: 495},
  {id: "Dressing", x: 9, y: 4, best: 585},
  {id: "Lunch", x: 4, y: 9, best: 690},
  {id: "Bloods", x: -4, y: 7, best: 525},
  {id: "Wash", x: -6, y: 1, best: 630}
];

/** One nurse and five patients who live round a ring, with windows that run criss-cross over it. */
export function oneRound(windowWidth: number): WeekFile {
  const places = [{x: 0, y: 0}, ...ROUND];
  const week: WeekFile = {
    ...MORNING,
    name: "One round",
    shiftMinutes: 420,
    depot: places[0],
    patients: ROUND.map(({id, x, y}) => ({id, x, y})),
    nurses: [{id: "N1", days: MORNING.days}],
    services: ROUND.map(({id, best}) => visit(id, 25, [best, best])),
    travelMinutes: places.map((a) => places.map((b) => Math.round(1.5 * Math.hypot(a.x - b.x, a.y - b.y))))
  };
  return withWindowWidth(week, windowWidth);
}

export function everyOrder(items: readonly number[]): number[][] {
  if (items.length <= 1) return [[...items]];
  return items.flatMap((first) => everyOrder(items.filter((item) => item !== first)).map((rest) => [first, ...rest]));
}

/** Three nurses, ten minutes between any two doors. N1 and N2 meet for a lift, and later N2 and N3 for a hoist. */
export function twoPairs(overrun: number, linked: boolean): {file: WeekFile; plan: Plan} {
  const tours = [
    [visit("Dressing", 30 + overrun), visit("Lift", 25, [540, 570]), visit("Injection", 25, [540, 615])],
    [visit("Wash", 35), visit("Lift", 25, [540, 570], "Lift 2"), visit("Insulin", 15, [555, 585]), visit("Hoist", 25)],
    [
      visit("Bloods", 30),
      visit("Catheter", 50),
      visit("Hoist", 25, undefined, "Hoist 2"),
      visit("Lunch", 25, [620, 655])
    ]
  ];
  const services = tours.flat();
  const patients = [...new Set(services.map(({patient}) => patient))];
  const places = range(patients.length + 1);
  const together = (first: string) => ({first, second: `${first} 2`, minMinutes: 0, maxMinutes: 0}) as const;
  const file: WeekFile = {
    ...MORNING,
    name: "Two pairs",
    shiftMinutes: 255,
    depot: {},
    patients: patients.map((id) => ({id})),
    nurses: tours.map((_, nurse) => ({id: `N${nurse + 1}`, days: MORNING.days})),
    services,
    links: linked ? ["Lift", "Hoist"].map(together) : [],
    travelMinutes: places.map((from) => places.map((to) => (from === to ? 0 : 10)))
  };
  return {file, plan: tours.map((tour) => tour.map((service) => services.indexOf(service)))};
}
