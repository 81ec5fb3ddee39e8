import {range} from "../lists.js";
import {excessOvertime, type Weights} from "../model/objectives.js";
import {tourMinutes, type Tour} from "../model/plan.js";
import {refuseRules} from "../model/rules.js";
import type {Week} from "../model/week.js";
import {allTours, servicesOn} from "./all-tours.js";
import {fewestNurses} from "./fewest-nurses.js";

/** Beyond this many tour variables, HiGHS rarely finishes while a reader waits. */
export const MOST_COLUMNS = 20_000;

/** The thesis's x: this nurse drives this tour on this day. */
export interface Column {
  readonly name: string;
  readonly nurse: number;
  readonly day: number;
  readonly tour: Tour;
  readonly minutes: number;
}

export interface IntegerModel {
  readonly columns: readonly Column[];
  /** The model in CPLEX's LP format. */
  readonly lp: string;
}

/** A further constraint: the sum of the terms under these weights may not pass `most`. */
export interface Limit {
  readonly weights: Weights;
  readonly most: number;
}

/** One variable for each nurse on duty and each set of the day's services. It soon outgrows a double. */
export function columnCount(week: Week): bigint {
  const perDay = week.onDuty.map(
    (nurses, day) => BigInt(nurses.length) * (2n ** BigInt(servicesOn(week, day).length) - 1n)
  );
  return perDay.reduce((total, count) => total + count, 0n);
}

/** Why the model of this week cannot be written down, if it cannot. */
export function sizeFault(week: Week): string | undefined {
  const count = columnCount(week);
  if (count <= MOST_COLUMNS) return undefined;
  const size = count < 1e9 ? count.toLocaleString("en") : `about 10^${String(count).length - 1}`;
  const limit = MOST_COLUMNS.toLocaleString("en");
  return `The exact model of ${week.name} would need ${size} tour variables, and the limit is ${limit}. Use a smaller week, or a heuristic.`;
}

function listColumns(week: Week): Column[] {
  return week.onDuty.flatMap((nurses, day) =>
    allTours(week, servicesOn(week, day)).flatMap((tour, index) => {
      const minutes = tourMinutes(week, tour);
      // Constraint 2.4: a tour that passes the limit on overtime gets no variable.
      if (excessOvertime(week, {w: minutes - week.shiftMinutes}) > 0) return [];
      return nurses.map((nurse) => ({name: `x_n${nurse}_h${day}_t${index}`, nurse, day, tour, minutes}));
    })
  );
}

type Term = readonly [coefficient: number, variable: string];

function linear(terms: readonly Term[]): string {
  const written = terms.map(
    ([k, name], index) => `${index % 6 === 5 ? "\n   " : ""}${k < 0 ? "-" : "+"} ${Math.abs(k)} ${name}`
  );
  return written.join(" ") || "0 u";
}

/**
 * The thesis's model 2.1 to 2.16. Rows are named after its constraints. The days, duties and limit (2.4, 2.7, 2.9)
 * decide which variables exist, and 2.5 is dropped, since it can cut off the optimum.
 */
export function integerModel(week: Week, weights: Weights = week.weights, limits?: readonly Limit[]): IntegerModel {
  refuseRules(week, "The exact model", "Solve it with the tuned engine.");
  const fault = sizeFault(week);
  if (fault) throw new RangeError(fault);
  const columns = listColumns(week);
  const patients = range(week.patients.length).filter((patient) => week.patients[patient].services.length > 0);
  const z = (patient: number, nurse: number): string => `z_p${patient}_n${nurse}`;
  const zs = patients.flatMap((patient) => week.nurses.map((_, nurse) => z(patient, nurse)));
  const terms = (chosen: readonly Column[], coefficient: (column: Column) => number = () => 1): Term[] =>
    chosen.map((column): Term => [coefficient(column), column.name]).filter(([k]) => k !== 0);
  const rows: string[] = [];
  const row = (name: string, left: Term[], right: string): number => rows.push(` ${name}: ${linear(left)} ${right}`);

  week.nurses.forEach(({dayCount}, nurse) => {
    const hers = columns.filter((column) => column.nurse === nurse);
    if (dayCount > 0) row(`c2_2_n${nurse}`, [...terms(hers, ({minutes}) => minutes), [-dayCount, "u"]], "<= 0");
    for (const day of range(week.days.length)) {
      const shift = hers.filter((column) => column.day === day);
      if (shift.length === 0) continue;
      const overtime = terms(shift, ({minutes}) => Math.max(0, minutes - week.shiftMinutes));
      row(`c2_3_n${nurse}_h${day}`, [...overtime, [-1, "w"]], "<= 0");
      row(`c2_6_n${nurse}_h${day}`, terms(shift), "<= 1");
      for (const patient of patients) {
        const visiting = shift.filter(({tour}) => tour.some((service) => week.services[service].patient === patient));
        if (visiting.length > 0) {
          row(`c2_11_p${patient}_n${nurse}_h${day}`, [...terms(visiting), [-1, z(patient, nurse)]], "<= 0");
        }
      }
    }
  });

  week.services.forEach(({frequency, gapDays}, service) => {
    const giving = columns.filter(({tour}) => tour.includes(service));
    row(`c2_8_s${service}`, terms(giving), `= ${frequency}`);
    for (const first of frequency > 1 ? range(week.days.length) : []) {
      const window = giving.filter(({day}) => day >= first && day <= first + gapDays);
      if (window.length > 0) row(`c2_10_s${service}_h${first}`, terms(window), "<= 1");
    }
  });

  // Not in the thesis, and implied by the rest, but they tighten the relaxation.
  for (const patient of patients) {
    const team = week.nurses.map((_, nurse): Term => [1, z(patient, nurse)]);
    row(`team_p${patient}`, team, `>= ${fewestNurses(week, patient)}`);
  }
  row("loyalty", [...zs.map((name): Term => [1, name]), [-1, "l"]], `= ${patients.length}`);

  const countsTravel = [{weights}, ...(limits ?? [])].some((each) => each.weights.travel > 0);
  if (countsTravel) row("travel", [...terms(columns, ({minutes}) => minutes), [-1, "t"]], `= ${week.careMinutes}`);

  const weighted = ({u, loyalty, w, travel}: Weights): Term[] => [
    [u, "u"],
    [loyalty, "l"],
    [w, "w"],
    ...(countsTravel ? [[travel, "t"] as const] : [])
  ];
  limits?.forEach((limit, index) => row(`limit_${index}`, weighted(limit.weights), `<= ${limit.most}`));

  // Where tours take whole minutes, u moves in steps. Told so, HiGHS can drop every branch that would gain less than one.
  const stepped = limits && [week.shiftMinutes, ...columns.map(({minutes}) => minutes)].every(Number.isInteger);
  const steps = [...new Set(week.nurses.map(({dayCount}) => dayCount || 1))].reduce((all, count) => all * count, 1);
  if (stepped) {
    row(
      "steps",
      [
        [steps, "u"],
        [-1, "k"]
      ],
      "= 0"
    );
  }
  const integers = stepped ? ["General", " k w l"] : [];

  const objective = linear(weighted(weights));
  const binaries = [...columns.map(({name}) => name), ...zs].map((name) => ` ${name}`);
  const heading =
    "\\ Weekly home health care routing, after Galvani (2015). Nurses n, days h, patients p and services s count from 0.";
  const lines = [
    heading,
    "Minimize",
    ` f: ${objective}`,
    "Subject To",
    ...rows,
    ...integers,
    "Binary",
    ...binaries,
    "End",
    ""
  ];
  return {columns, lp: lines.join("\n")};
}
