import type {NurseEntry, ServiceEntry, ShiftEntry, WeekFile} from "../solver/model/week-file.js";

const STEP = 10;
const LATEST_START = 800;

interface Tour extends ShiftEntry {
  readonly nurse: NurseEntry;
}

interface Visit {
  readonly service: ServiceEntry;
  readonly tour: Tour;
  readonly start: number;
}

/**
 * The lowest f of a `tinyRosterFile`, by trying every shift and every start on the clock for each visit, or leaving it
 * open. It shares no code with the solver.
 */
export function bruteForceRoster(week: WeekFile): number {
  const price = week.weights as Record<string, number>;
  const tours = week.nurses.flatMap((nurse) => nurse.shifts!.map((shift) => ({...shift, nurse})));
  const wanted = week.services.flatMap((service) =>
    service.frequency === 2 ? week.days.map((day) => ({service, days: [day]})) : [{service, days: week.days}]
  );
  let best = Infinity;
  const choose = (index: number, visits: readonly Visit[], atLeast: number): void => {
    if (atLeast >= best) return;
    if (index === wanted.length) return void (best = Math.min(best, atLeast + priceOf(week, tours, visits)));
    const {service, days} = wanted[index];
    choose(index + 1, visits, atLeast + price.open);
    for (const tour of tours.filter(({day, nurse}) => days.includes(day) && !service.notBy?.includes(nurse.id))) {
      for (let start = Math.max(service.window![0], tour.from); start <= LATEST_START; start += STEP) {
        const visit = {service, tour, start};
        if (!visits.every((other) => keepsHerDay(other, visit))) continue;
        choose(index + 1, [...visits, visit], atLeast + price.lateness * Math.max(0, start - service.window![1]));
      }
    }
  };
  choose(0, [], 0);
  return best;
}

/** `listed` comes first among the week's services. */
function keepsHerDay(listed: Visit, other: Visit): boolean {
  if (listed.service.patient !== other.service.patient || listed.tour.day !== other.tour.day) return true;
  const [first, second] = listed.service.window![0] <= other.service.window![0] ? [listed, other] : [other, listed];
  return second.start >= first.start + first.service.minutes + second.service.restMinutes!;
}

/** All but lateness and open visits, or Infinity if a nurse cannot keep these times. */
function priceOf(week: WeekFile, tours: readonly Tour[], visits: readonly Visit[]): number {
  const price = week.weights as Record<string, number>;
  const placeOf = ({service}: Visit): number => 1 + week.patients.findIndex(({id}) => id === service.patient);
  let total = 0;
  for (const nurse of week.nurses) {
    let work = 0;
    const back: Record<string, number> = {};
    for (const tour of tours.filter((own) => own.nurse === nurse)) {
      const stops = visits.filter((visit) => visit.tour === tour).sort((a, b) => a.start - b.start);
      if (stops.length === 0) continue;
      const [earliest, latest] = nurse.break?.window ?? [-1, -1];
      let isRested = !nurse.break || earliest < tour.from || latest > tour.to;
      const holdsBreak = (from: number, to: number): boolean =>
        Math.max(from, earliest) <= Math.min(latest, to - nurse.break!.minutes);
      let [place, clock] = [0, Math.max(tour.from, back[tour.day] ?? 0)];
      for (const stop of stops) {
        const drive = week.travelMinutes![place][placeOf(stop)];
        if (clock + drive > stop.start) return Infinity;
        isRested ||= holdsBreak(clock, stop.start - drive) || holdsBreak(clock + drive, stop.start);
        total += price.travel * drive;
        work += drive + stop.service.minutes;
        [place, clock] = [placeOf(stop), stop.start + stop.service.minutes];
      }
      const drive = week.travelMinutes![place][0];
      const overtime = (free: number): number => price.overtime * Math.max(0, free + drive - tour.to);
      const restingLast =
        !isRested && clock <= latest ? overtime(Math.max(clock, earliest) + nurse.break!.minutes) : Infinity;
      total += price.travel * drive + Math.min(restingLast, overtime(clock) + (isRested ? 0 : price.missedBreaks));
      work += drive;
      back[tour.day] = clock + drive;
    }
    total += price.overContract * Math.max(0, work - (nurse.weeklyMinutes ?? Infinity));
  }
  for (const {id} of week.patients) {
    const nurses = new Set(visits.filter(({service}) => service.patient === id).map(({tour}) => tour.nurse));
    total += price.loyalty * Math.max(0, nurses.size - 1);
  }
  const daily = visits.filter(({service}) => service.frequency === 2);
  return total + (daily.length === 2 ? price.drift * Math.abs(daily[0].start - daily[1].start) : 0);
}
