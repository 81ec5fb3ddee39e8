import {range} from "../solver/lists.js";
import {daySet, roomForVisits} from "../solver/model/days.js";
import {emptyPlan, slotOf, type Plan} from "../solver/model/plan.js";
import type {WeekFile} from "../solver/model/week-file.js";
import {indexWeek} from "../solver/model/index-week.js";
import type {Week} from "../solver/model/week.js";
import {Random} from "../solver/random.js";

/**
 * The week that hand-worked tests share. Its places lie on one road, so a drive is the difference of two numbers:
 *
 *     D(−10) ── depot(0) ── A(10) ── B(15) ── C(20)
 */
export function roadFile(changes: Partial<WeekFile> = {}): WeekFile {
  const positions = [0, 10, 15, 20, -10];
  return {
    format: "rounds-week/1",
    name: "road",
    days: ["Mon", "Tue", "Wed"],
    shiftMinutes: 100,
    depot: {},
    patients: ["A", "B", "C", "D"].map((id) => ({id})),
    nurses: [
      {id: "N1", days: ["Mon", "Tue", "Wed"]},
      {id: "N2", days: ["Mon", "Wed"]}
    ],
    services: [
      {id: "a", patient: "A", minutes: 20, frequency: 2, gapDays: 1},
      {id: "b", patient: "B", minutes: 30, frequency: 1, days: ["Mon"]},
      {id: "c", patient: "C", minutes: 40, frequency: 1, days: ["Mon", "Tue"]},
      {id: "d", patient: "D", minutes: 10, frequency: 1, days: ["Wed"]},
      {id: "e", patient: "A", minutes: 5, frequency: 1, days: ["Mon"]}
    ],
    travelMinutes: positions.map((from) => positions.map((to) => Math.abs(from - to))),
    ...changes
  };
}

export function roadWeek(changes: Partial<WeekFile> = {}): Week {
  return indexWeek(roadFile(changes));
}

/** A plan from text: `{"N1 Mon": "a b"}`. */
export function planOf(week: Week, tours: Record<string, string>): Plan {
  const plan = emptyPlan(week);
  for (const [name, services] of Object.entries(tours)) {
    const [nurse, day] = name.split(" ");
    const slot = slotOf(
      week,
      week.nurses.findIndex(({id}) => id === nurse),
      week.days.indexOf(day)
    );
    plan[slot] = services.split(" ").map((service) => week.services.findIndex(({id}) => id === service));
  }
  return plan;
}

export interface WeekSize {
  readonly days: number;
  readonly nurses: number;
  readonly patients: number;
  readonly visits: number;
}

/** A valid but awkward week: times that are asymmetric, zero, fractional and non-metric; idle nurses and patients. */
export function awkwardFile(seed: number, most: WeekSize = {days: 14, nurses: 5, patients: 14, visits: 60}): WeekFile {
  const random = new Random(String(seed), "awkward week");
  const days = range(1 + random.below(most.days)).map((day) => `D${day}`);
  const someDays = (): string[] => days.filter(() => random.next() < 0.7);
  const nurses = range(1 + random.below(most.nurses)).map((nurse) => ({id: `N${nurse}`, days: someDays()}));
  if (nurses[0].days.length === 0) nurses[0].days = days;
  const patients = range(1 + random.below(most.patients)).map((patient) => ({id: `P${patient}`}));
  const minutes = (limit: number): number => (random.next() < 0.12 ? 0 : random.next() * limit);

  const services: WeekFile["services"] = [];
  for (let left = random.next() < 0.04 ? 0 : most.visits - random.below(most.visits / 2); left > 0;) {
    const allowed = someDays();
    const staffed = allowed.filter((day) => nurses.some((nurse) => nurse.days.includes(day)));
    const gapDays = random.below(3);
    const room = roomForVisits({frequency: 0, gapDays, days: daySet(staffed.map((day) => days.indexOf(day)))});
    if (room === 0) continue;
    const frequency = 1 + random.below(Math.min(room, left));
    services.push({
      id: `S${services.length}`,
      patient: random.pick(patients).id,
      minutes: minutes(40),
      frequency,
      gapDays,
      days: allowed
    });
    left -= frequency;
  }
  const places = range(patients.length + 1);
  const travelMinutes = places.map(() => places.map(() => minutes(30)));
  return {
    format: "rounds-week/1",
    name: `awkward ${seed}`,
    days,
    shiftMinutes: 60 + random.below(200),
    depot: {},
    patients,
    nurses,
    services,
    travelMinutes
  };
}

export function awkwardWeek(seed: number, most?: WeekSize): Week {
  return indexWeek(awkwardFile(seed, most));
}
