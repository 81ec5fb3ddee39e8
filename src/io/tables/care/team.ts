// The team that a list of visits implies.
import {range, sum} from "../../../solver/lists.js";
import {plural} from "../../../solver/model/rules.js";
import type {NurseEntry} from "../../../solver/model/week-file.js";
import {warning} from "../../reading.js";
import {warnOfLookalikes} from "../names.js";
import type {ServiceRecord} from "./needs.js";
import type {Table} from "../table.js";
import type {Visit} from "./visit-list.js";

/** For sizing a team that nobody named. */
const DRIVE_MINUTES = 15;

const ADD_NURSES = "add a table with the columns nurse and days";

/** The nurses that the rows name, each on duty on the days of her visits, or on all if a visit of hers has no day. */
export function teamOf(
  table: Table,
  duties: readonly Pick<Visit, "row" | "day" | "nurses">[],
  services: readonly ServiceRecord[],
  labels: readonly string[]
): NurseEntry[] {
  const firstRows = new Map<string, number>();
  const days = new Map<string, Set<string | undefined>>();
  for (const {row, day, nurses} of duties) {
    for (const id of nurses) {
      if (!firstRows.has(id)) firstRows.set(id, row);
      days.set(id, (days.get(id) ?? new Set<string | undefined>()).add(day));
    }
  }
  warnOfLookalikes(table, firstRows, "nurses");
  const onDuty = duties.some(({day}) => day) ? "on the days of her visits" : "every day, and free to make any visit";
  table.findings.notices.push(
    `Each nurse of ${table.sheet.source} is taken to be on duty ${onDuty}. For other days, ${ADD_NURSES}.`
  );
  const team = [...days].map(([id, hers]) => ({
    id,
    days: labels.filter((label) => hers.has(label) || hers.has(undefined))
  }));

  // A list may have visits on a day for which it names nobody, or a visit by two and only one nurse.
  const short = labels.filter((label) => {
    const onDuty = team.filter((nurse) => nurse.days.includes(label)).length;
    return services.some(
      ({entry, twoNurses}) =>
        entry.frequency === entry.days!.length && entry.days!.includes(label) && onDuty < (twoNurses ? 2 : 1)
    );
  });
  if (short.length === 0) return team;
  const lack = `${table.sheet.source} names too few nurses for the visits of ${short.join(", ")}`;
  table.findings.notices.push(
    warning(`${lack}, so everybody is taken to be on duty then. For their real days, ${ADD_NURSES}.`)
  );
  return team.map(({id, days: hers}) => ({
    id,
    days: labels.filter((label) => hers.includes(label) || short.includes(label))
  }));
}

/** The most nurses that these services need within any one of their windows. */
function mostAtOnce(services: readonly ServiceRecord[]): number {
  const calls = services.flatMap(({entry: {window, minutes}, twoNurses}) =>
    window
      ? [
          {
            from: window[0],
            to: window[1] + minutes + DRIVE_MINUTES,
            work: (twoNurses ? 2 : 1) * (minutes + DRIVE_MINUTES)
          }
        ]
      : []
  );
  const needs = calls.map(({from, to}) => {
    const shares = calls.map(
      (call) => (call.work * Math.max(0, Math.min(to, call.to) - Math.max(from, call.from))) / (call.to - call.from)
    );
    return Math.ceil(sum(shares) / (to - from));
  });
  return Math.max(0, ...needs);
}

/** Enough nurses for the busiest day, where the tables name none. */
export function assumedTeam(
  table: Table,
  services: readonly ServiceRecord[],
  labels: readonly string[],
  shiftMinutes: number
): NurseEntry[] {
  const loads = labels.map((label) =>
    sum(
      services.map(({entry: {days, minutes, frequency}, twoNurses}) =>
        days!.includes(label) ? ((twoNurses ? 2 : 1) * (minutes + DRIVE_MINUTES) * frequency) / days!.length : 0
      )
    )
  );
  const count = Math.max(
    Math.ceil(Math.max(...loads) / shiftMinutes),
    services.some(({twoNurses}) => twoNurses) ? 2 : 1,
    ...labels.map((label) =>
      mostAtOnce(services.filter(({entry}) => entry.frequency === entry.days!.length && entry.days!.includes(label)))
    )
  );
  const team = `a team of ${plural(count, "nurse")} is assumed, on duty whenever there are visits`;
  table.findings.notices.push(
    warning(`${table.sheet.source} names no nurses, so ${team}. For the real team, ${ADD_NURSES}.`)
  );
  return range(count).map((index) => ({id: `Nurse ${index + 1}`, days: labels.filter((_, day) => loads[day] > 0)}));
}
