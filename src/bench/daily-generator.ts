import {range} from "../solver/lists.js";
import {Random} from "../solver/random.js";

export interface DailyRecipe {
  readonly patients: number;
  readonly caregivers: number;
  /** "square" scatters patients evenly, with like visits and windows. "towns" clusters them, and varies both. */
  readonly land: "square" | "towns";
  /** The share of patients who need two caregivers. */
  readonly pairShare: number;
  readonly seed: string;
}

export const TUNING_RECIPES: readonly DailyRecipe[] = [
  {patients: 100, caregivers: 20, land: "square", pairShare: 0.3, seed: "b"},
  {patients: 200, caregivers: 30, land: "square", pairShare: 0.3, seed: "f"},
  {patients: 100, caregivers: 17, land: "towns", pairShare: 0.3, seed: "d"},
  {patients: 170, caregivers: 30, land: "towns", pairShare: 0.45, seed: "h"},
  {patients: 350, caregivers: 60, land: "towns", pairShare: 0.3, seed: "i"}
];

const SKILLS = ["s1", "s2", "s3", "s4", "s5", "s6"];
const DAY_MINUTES = 600;

/** A synthetic instance in the Udine format. The engine is tuned on these, so that the published ones stay a test. */
export function generateDaily({patients, caregivers, land, pairShare, seed}: DailyRecipe): object {
  const random = new Random(seed, "daily instance");
  const even = land === "square";
  const towns = range(6).map(() => [40 * random.next(), 40 * random.next()]);
  const places = range(patients + 1).map(() =>
    even ? range(2).map(() => random.below(100)) : random.pick(towns).map((axis) => axis + 12 * random.triangular())
  );
  const drive = ([x, y]: number[], [otherX, otherY]: number[]): number => {
    const straight = Math.hypot(x - otherX, y - otherY);
    return even ? straight : Math.round(straight * (0.9 + 0.3 * random.next()));
  };
  const groups = [SKILLS.slice(0, 3), SKILLS.slice(3)];

  const patient = (index: number): object => {
    const width = even ? 120 : 15 * (4 + random.below(9));
    const opens = random.below(DAY_MINUTES - width);
    const isPair = random.next() < pairShare;
    const least = random.below(60);
    const synchronization =
      random.next() < 0.5
        ? {type: "simultaneous"}
        : {type: "sequential", distance: [least, least + 1 + random.below(60)]};
    return {
      id: `p${index + 1}`,
      location: places[index + 1],
      time_window: [opens, opens + width],
      required_caregivers: (isPair ? groups : [SKILLS]).map((skills) => ({
        service: random.pick(skills),
        duration: even ? 15 : 15 * (1 + random.below(4))
      })),
      ...(isPair && {synchronization})
    };
  };
  return {
    patients: range(patients).map(patient),
    services: SKILLS.map((id) => ({id})),
    caregivers: range(caregivers).map((index) => {
      const skills = groups[index % 2];
      const abilities = index < 2 ? skills : random.shuffle([...skills]).slice(0, 1 + random.below(3));
      return {id: `c${index + 1}`, abilities};
    }),
    central_offices: [{id: "d", location: places[0]}],
    distances: places.map((from) => places.map((to) => drive(from, to)))
  };
}
