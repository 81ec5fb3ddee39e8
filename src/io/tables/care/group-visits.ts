// From listed visits to services.
import {groupBy} from "../../../solver/lists.js";
import {claimId} from "../names.js";
import type {Table} from "../table.js";
import type {ServiceRecord} from "./needs.js";
import {sameCare, type Visit} from "./visit-list.js";

export interface ListedService extends ServiceRecord {
  readonly visits: readonly Visit[];
}

/** Whether the visit has only its listed start to hold it. A window, even "any", goes before that. */
function isHeldByStart(table: Table, {row, start, need}: Visit): boolean {
  return start !== undefined && !need.window && table.text(row, "window") === "";
}

/**
 * Like visits of one patient make one service, tied to their days. A second on one day begins another service, as does
 * one that starts further from the others than the slack. Without a `slack`, listed times do not hold.
 */
export function groupVisits(
  table: Table,
  visits: readonly Visit[],
  labels: readonly string[],
  slack: number | undefined
): ListedService[] {
  const isHeld = (visit: Visit): boolean => slack !== undefined && isHeldByStart(table, visit);
  const alike = new Map<string, Visit[][]>();
  const again: number[] = [];
  // By the clock, so that the mornings of a twice-daily service stay together.
  for (const visit of visits.toSorted((a, b) => (a.start ?? 0) - (b.start ?? 0))) {
    const key = JSON.stringify([sameCare(visit), visit.twoNurses, visit.id, visit.day === undefined, isHeld(visit)]);
    const groups = alike.get(key) ?? alike.set(key, []).get(key)!;
    const near = groups.filter(([first]) => !isHeld(visit) || visit.start! - first.start! <= slack!);
    const group = near.find(
      (others) => others.length < labels.length && !others.some(({day}) => day && day === visit.day)
    );
    if (near.length > 0 && group !== near[0]) again.push(visit.row);
    if (group) group.push(visit);
    else groups.push([visit]);
  }
  table.warn(
    again,
    'the patient has this service already on that day, so it is planned twice, perhaps back to back. If both are meant, give each its "start" or "window".'
  );
  reportTimes(table, visits, slack);

  const taken = new Set<string>();
  return [...alike.values()]
    .flat()
    .map((group) => ({group, rows: group.map(({row}) => row).sort((a, b) => a - b)}))
    .sort((a, b) => a.rows[0] - b.rows[0])
    .map(({group, rows}, index) => {
      const [first, last] = [group[0], group.at(-1)!];
      const {patient, type, minutes, ...rules} = first.need;
      // Each listed start lies in this window, and all of the window lies within the slack of each.
      const held = isHeld(first) && {
        window: [Math.max(0, last.start! - slack!), first.start! + slack!] as [number, number]
      };
      const days = labels.filter((label) => first.day === undefined || group.some(({day}) => day === label));
      const timing = {minutes, frequency: group.length, gapDays: 0, days};
      const entry = {
        id: claimId(taken, first.id ?? `S${index + 1}`),
        patient,
        ...(type && {type}),
        ...timing,
        ...rules,
        ...held
      };
      return {
        rows,
        entry,
        twoNurses: first.twoNurses,
        visits: group.map((visit) => ({...visit, need: {...visit.need, ...held}}))
      };
    });
}

function reportTimes(table: Table, visits: readonly Visit[], slack: number | undefined): void {
  const rows = visits.filter((visit) => isHeldByStart(table, visit)).map(({row}) => row);
  if (slack === undefined) {
    return table.warn(
      rows,
      'the times say when visits start at present, and a new plan may move them within the day. To hold one, add a column "window", such as "08:00-10:00".'
    );
  }
  table.note(
    rows,
    `a visit starts within ${slack} min of its listed time. To change that, give another slack (--slack), or the visit a "window".`
  );
  const timed = visits.filter(({start, day}) => start !== undefined && day).sort((a, b) => a.start! - b.start!);
  const overlapping = [...groupBy(timed, ({need, day}) => `${day} ${need.patient}`).values()].flatMap((calls) =>
    calls.flatMap((call, at) =>
      at > 0 && call.start! < calls[at - 1].start! + calls[at - 1].need.minutes ? [calls[at - 1].row, call.row] : []
    )
  );
  table.warn(
    overlapping,
    "these calls on one patient overlap, and a plan makes one after the other. For one call by two nurses, give both rows the same service, start and length."
  );
}
