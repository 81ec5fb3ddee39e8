import type {Weights} from "../solver/model/objectives.js";
import type {WeekFile} from "../solver/model/week-file.js";

function permutations<T>(items: readonly T[]): T[][] {
  if (items.length <= 1) return [[...items]];
  return items.flatMap((item, index) => permutations(items.toSpliced(index, 1)).map((rest) => [item, ...rest]));
}

type Terms = Record<"u" | "loyalty" | "w" | "travel", number>;

/** A set of services, and the minutes of their best order. `with` remembers the sets that have one service more. */
interface Tour {
  readonly services: readonly number[];
  readonly minutes: number;
  readonly with: Tour[];
}

/** The lowest f of any plan. */
export function bruteForce(
  week: WeekFile,
  weights: Pick<Weights, "u" | "loyalty" | "w"> = {u: 1, loyalty: 1, w: 10}
): number {
  let best = Infinity;
  forEveryPlan(
    week,
    ({u, loyalty, w}) => (best = Math.min(best, weights.u * u + weights.loyalty * loyalty + weights.w * w))
  );
  return best;
}

/** Tries every day, nurse and order. It reads the file, and shares no code with the solver. */
export function forEveryPlan(week: WeekFile, meet: (terms: Terms) => void): void {
  const {services, nurses, days, travelMinutes} = week;
  const placeOf = services.map(({patient}) => 1 + week.patients.findIndex(({id}) => id === patient));
  const drive = (from: number, to: number): number => (from === to ? 0 : travelMinutes![from][to]);
  const length = (order: number[]): number =>
    [...order.map((service) => placeOf[service]), 0].reduce(
      (total, place, at, all) => total + drive(all[at - 1] ?? 0, place),
      0
    );
  const longer = (tour: Tour, service: number): Tour => {
    const all = [...tour.services, service];
    const care = all.reduce((total, each) => total + services[each].minutes, 0);
    return {services: all, minutes: Math.min(...permutations(all).map(length)) + care, with: []};
  };

  const empty: Tour = {services: [], minutes: 0, with: []};
  const tours = nurses.map(() => days.map(() => empty));
  const care = services.reduce((total, {minutes, frequency}) => total + minutes * frequency, 0);
  const patients = new Set(placeOf).size;
  /** By nurse and place, her visits there. */
  const seen = nurses.map(() => [0, ...week.patients.map(() => 0)]);
  const score = (): void => {
    let [u, w, minutes, pairs] = [0, 0, 0, 0];
    for (let nurse = 0; nurse < nurses.length; nurse++) {
      let hers = 0;
      for (const tour of tours[nurse]) {
        hers += tour.minutes;
        w = Math.max(w, tour.minutes - week.shiftMinutes);
      }
      u = Math.max(u, hers / (nurses[nurse].days.length || 1));
      minutes += hers;
      for (const visits of seen[nurse]) if (visits > 0) pairs++;
    }
    if (w <= (week.maxOvertimeMinutes ?? Infinity)) meet({u, loyalty: pairs - patients, w, travel: minutes - care});
  };

  const place = (service: number, placed: number, firstDay: number): void => {
    if (service === services.length) return score();
    const {frequency, gapDays = 0, days: allowed = days} = services[service];
    if (placed === frequency) return place(service + 1, 0, 0);
    for (let day = firstDay; day < days.length; day++) {
      nurses.forEach((nurse, index) => {
        if (!allowed.includes(days[day]) || !nurse.days.includes(days[day])) return;
        const before = tours[index][day];
        tours[index][day] = before.with[service] ??= longer(before, service);
        seen[index][placeOf[service]]++;
        place(service, placed + 1, day + gapDays + 1);
        seen[index][placeOf[service]]--;
        tours[index][day] = before;
      });
    }
  };
  place(0, 0, 0);
}
