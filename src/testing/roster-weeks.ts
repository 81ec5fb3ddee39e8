import {range} from "../solver/lists.js";
import type {NurseEntry, ServiceEntry, WeekFile} from "../solver/model/week-file.js";
import {Random} from "../solver/random.js";
import {awkwardRulesFile} from "./rule-weeks.js";

const WEIGHTINGS = [
  undefined,
  {waiting: 2, maxIdle: 3, maxLateness: 4, lateness: 2},
  {u: 5, w: 10, unevenness: 1, drift: 0.2}
];

/** An awkward week with every rule of version 3. Some of its visits cannot be made in time, or at all. */
export function awkwardRosterFile(seed: number): WeekFile {
  const random = new Random(String(seed), "awkward roster");
  const file = awkwardRulesFile(seed);
  const sometimes = <T>(chance: number, value: T): T | undefined => (random.next() < chance ? value : undefined);
  const nurse = (entry: NurseEntry): NurseEntry => ({
    ...entry,
    shifts: entry.days.flatMap((day) => {
      const [from, pause] = [420 + 30 * random.below(4), 600 + 60 * random.below(3)];
      return random.next() < 0.5
        ? []
        : [
            {day, from, to: pause},
            {day, from: pause + 10, to: 1000}
          ];
    }),
    weeklyMinutes: sometimes(0.5, 60 * (1 + random.below(10))),
    break: sometimes(0.7, {minutes: 20, window: [520, 590] as [number, number], always: random.next() < 0.2})
  });
  const service = (entry: ServiceEntry): ServiceEntry => ({
    ...entry,
    laterWindows: entry.window && sometimes(0.3, [[entry.window[1] + 60, entry.window[1] + 120] as [number, number]]),
    windowBinds: sometimes(0.2, "end" as const),
    restMinutes: sometimes(0.4, 30),
    notBy: sometimes(0.1, [random.pick(file.nurses).id]),
    preferredNurses: sometimes(0.3, [random.pick(file.nurses).id])
  });
  return {
    ...file,
    format: "rounds-week/3",
    weights: WEIGHTINGS[seed % 3],
    maxOvertimeMinutes: undefined,
    steadyMinutes: sometimes(0.5, 0),
    callsMayOverlap: seed % 5 === 0,
    leaveAtShiftStart: seed % 7 === 0,
    patients: file.patients.map((patient) => ({...patient, optional: random.next() < 0.2})),
    nurses: file.nurses.map(nurse),
    services: file.services.map(service)
  };
}

/** Two days, two nurses and four visits, with every time in steps of ten minutes. */
export function tinyRosterFile(seed: number): WeekFile {
  const random = new Random(String(seed), "tiny roster");
  const tens = (least: number, most: number): number => 10 * (least + random.below(most - least + 1));
  const days = ["Mon", "Tue"];
  const shift = (day: string, from: number): {day: string; from: number; to: number} => ({
    day,
    from,
    to: from + tens(8, 14)
  });
  const service = (id: string, patient: string, frequency: number): ServiceEntry => {
    const opens = tens(49, 66);
    return {id, patient, frequency, minutes: tens(2, 4), window: [opens, opens + tens(0, 6)], restMinutes: tens(0, 4)};
  };
  return {
    format: "rounds-week/3",
    name: "tiny roster",
    days,
    shiftMinutes: 480,
    steadyMinutes: 0,
    weights: {travel: 1, loyalty: 15, lateness: 4, overtime: 3, overContract: 2, missedBreaks: 70, drift: 1, open: 300},
    depot: {},
    patients: [{id: "P"}, {id: "Q"}],
    travelMinutes: range(3).map((from) => range(3).map((to) => (from === to ? 0 : tens(1, 2)))),
    nurses: [
      {
        id: "Ann",
        days,
        shifts: [shift("Mon", 480), shift("Mon", 640), shift("Tue", tens(48, 60))],
        weeklyMinutes: tens(8, 20)
      },
      {id: "Bea", days, shifts: days.map((day) => shift(day, tens(50, 56))), break: {minutes: 20, window: [560, 580]}}
    ],
    services: [
      service("daily", "P", 2),
      service("once", "P", 1),
      {...service("other", "Q", 1), notBy: [random.pick(["Ann", "Bea"])]}
    ]
  };
}
