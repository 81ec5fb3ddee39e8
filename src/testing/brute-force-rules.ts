import type {NurseEntry, ServiceEntry, WeekFile} from "../solver/model/week-file.js";

interface Tour {
  readonly nurse: NurseEntry;
  readonly day: string;
  readonly services: ServiceEntry[];
}

/** The lowest f under all rules, by trying every day, nurse and position. It shares no code with the solver. */
export function bruteForceRules(week: WeekFile): number {
  const tours = week.nurses.flatMap((nurse) => nurse.days.map((day): Tour => ({nurse, day, services: []})));
  const place = (index: number, placed: number, firstDay: number): number => {
    const service = week.services[index];
    if (!service) return scoreTours(week, tours);
    if (placed === service.frequency) return place(index + 1, 0, 0);
    let best = Infinity;
    for (const {nurse, day, services} of tours) {
      if (week.days.indexOf(day) < firstDay || !(service.days ?? week.days).includes(day)) continue;
      if ((service.skill && !nurse.skills?.includes(service.skill)) || service.nurses?.includes(nurse.id) === false) {
        continue;
      }
      for (let position = 0; position <= services.length; position++) {
        services.splice(position, 0, service);
        best = Math.min(best, place(index, placed + 1, week.days.indexOf(day) + (service.gapDays ?? 0) + 1));
        services.splice(position, 1);
      }
    }
    return best;
  };
  return place(0, 0, 0);
}

/** Every rule of time is an arc: `to` starts at least so long after `from`. Bellman and Ford find the earliest starts. */
function earliestStarts(arcs: readonly [from: string, to: string, minutes: number][]): Map<string, number> | undefined {
  const starts = new Map([["midnight", 0]]);
  for (let round = 0; round <= arcs.length + 1; round++) {
    const moved = arcs.filter(([from, to, minutes]) => {
      const start = (starts.get(from) ?? -Infinity) + minutes;
      return start > (starts.get(to) ?? -Infinity) + 1e-9 && starts.set(to, start);
    });
    if (moved.length === 0) return starts;
  }
  return undefined;
}

function scoreTours(week: WeekFile, tours: readonly Tour[]): number {
  const arcs: [string, string, number][] = [];
  for (const {first, second, minMinutes, maxMinutes} of week.links ?? []) {
    for (const day of week.days) {
      const [one, other] = [first, second].map((id) =>
        tours.find((t) => t.day === day && t.services.some((s) => s.id === id))
      );
      if (!one && !other) continue;
      if (!one || !other || one === other) return Infinity;
      arcs.push([first + day, second + day, minMinutes], [second + day, first + day, -maxMinutes]);
    }
  }

  const places = ["the depot", ...[...week.patients, ...(week.bases ?? [])].map(({id}) => id)];
  const drive = (from: string, to: string): number =>
    from === to ? 0 : week.travelMinutes![places.indexOf(from)][places.indexOf(to)];
  const leaves = (nurse: NurseEntry): number => nurse.startMinute ?? week.startMinute ?? 480;
  const worked = new Map(week.nurses.map((nurse) => [nurse, 0]));
  let travel = 0;
  for (const {nurse, day, services} of tours) {
    const home = {id: `${nurse.id} home `, patient: nurse.base ?? places[0], minutes: 0, window: undefined};
    let last = {name: "midnight", at: home.patient, takes: leaves(nurse)};
    for (const {id, patient, minutes, window} of [...services, home]) {
      const leg = drive(last.at, patient);
      arcs.push([last.name, id + day, last.takes + leg], ["midnight", id + day, window?.[0] ?? 0]);
      last = {name: id + day, at: patient, takes: minutes};
      travel += leg;
      worked.set(nurse, worked.get(nurse)! + (leg + minutes) / nurse.days.length);
    }
  }
  const starts = earliestStarts(arcs);
  if (!starts) return Infinity;

  const late = tours.flatMap(({day, services}) =>
    services.map(({id, window}) => Math.max(0, starts.get(id + day)! - (window?.[1] ?? Infinity)))
  );
  const overtime = tours.map(
    ({nurse, day}) => starts.get(`${nurse.id} home ${day}`)! - leaves(nurse) - (nurse.shiftMinutes ?? week.shiftMinutes)
  );
  const seen = tours.flatMap(({nurse, services}) => services.map(({patient}) => [patient, nurse.id]));
  const loyalty = new Set(seen.map(String)).size - new Set(seen.map(([patient]) => patient)).size;
  const weights = {u: 1, loyalty: 1, w: 10, travel: 0, lateness: 1, maxLateness: 0, ...week.weights};
  return (
    weights.u * Math.max(...worked.values()) +
    weights.loyalty * loyalty +
    weights.w * Math.max(0, ...overtime) +
    weights.travel * travel +
    weights.lateness * late.reduce((total, minutes) => total + minutes, 0) +
    weights.maxLateness * Math.max(0, ...late)
  );
}
