import type {Weights} from "../solver/model/objectives.js";
import type {WeekFile} from "../solver/model/week-file.js";

function permutations<T>(items: readonly T[]): T[][] {
  if (items.length <= 1) return [[...items]];
  return items.flatMap((item, index) => permutations(items.toSpliced(index, 1)).map((rest) => [item, ...rest]));
}

type Terms = Record<"u" | "loyalty" | "w" | "travel", number>;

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
  const known = new Map<string, number>();
  const shortest = (tour: readonly number[]): number => {
    const length = (order: number[]): number =>
      [...order.map((service) => placeOf[service]), 0].reduce(
        (total, place, at, all) => total + drive(all[at - 1] ?? 0, place),
        0
      );
    if (!known.has(tour.join())) {
      known.set(
        tour.join(),
        Math.min(...permutations(tour).map(length)) +
          tour.reduce((care, service) => care + services[service].minutes, 0)
      );
    }
    return known.get(tour.join())!;
  };

  const tours = nurses.map(() => days.map((): number[] => []));
  const care = services.reduce((total, {minutes, frequency}) => total + minutes * frequency, 0);
  const score = (): void => {
    const minutes = tours.map((row) => row.map(shortest));
    const u = Math.max(...minutes.map((row, nurse) => row.reduce((a, b) => a + b) / (nurses[nurse].days.length || 1)));
    const w = Math.max(0, Math.max(...minutes.flat()) - week.shiftMinutes);
    const seen = tours.map((row) => new Set(row.flat().map((service) => placeOf[service])));
    const loyalty = seen.reduce((total, patients) => total + patients.size, 0) - new Set(placeOf).size;
    const travel = minutes.flat().reduce((a, b) => a + b) - care;
    if (w <= (week.maxOvertimeMinutes ?? Infinity)) meet({u, loyalty, w, travel});
  };

  const place = (service: number, placed: number, firstDay: number): void => {
    if (service === services.length) return score();
    const {frequency, gapDays = 0, days: allowed = days} = services[service];
    if (placed === frequency) return place(service + 1, 0, 0);
    for (let day = firstDay; day < days.length; day++) {
      nurses.forEach((nurse, index) => {
        if (!allowed.includes(days[day]) || !nurse.days.includes(days[day])) return;
        tours[index][day].push(service);
        place(service, placed + 1, day + gapDays + 1);
        tours[index][day].pop();
      });
    }
  };
  place(0, 0, 0);
}
