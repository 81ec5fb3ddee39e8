import type {PlanFile} from "../io/plan-file.js";
import {some} from "../io/reading.js";
import {summariseChanges, type Change} from "../solver/mend/changes.js";
import type {Placement} from "../solver/mend/named-visits.js";
import {clockTime} from "../solver/model/clock.js";
import {plural} from "../solver/model/rules.js";

const MOST_SHOWN = 40;

function describe({service, from, to, cause, open}: Change): string {
  const name = ({nurse, day}: Placement): string => `${nurse} on ${day}`;
  const end = to ? `to ${name(to)}` : open ? "is left open" : "is dropped";
  return `${service} ${from ? `from ${name(from)} ` : ""}${end}${cause ? `, since ${cause}` : ""}`;
}

/** The first of the lines, indented. All are in the plan, under `key`. */
function listed(lines: readonly string[], key: keyof PlanFile): string[] {
  const hidden = lines.length - MOST_SHOWN;
  const rest = hidden > 0 ? [`… and ${hidden} more, under "${key}" in the plan.`] : [];
  return [...lines.slice(0, MOST_SHOWN), ...rest].map((line) => `  ${line}`);
}

export function describeOpen({open = [], leftOut = []}: Pick<PlanFile, "open" | "leftOut">): string[] {
  const lines = open.map(({service, patient, day}) => `${service} for ${patient}${day ? ` on ${day}` : ""}`);
  return [
    ...(open.length > 0 ? [`OPEN: nobody makes ${plural(open.length, "visit")}.`, ...listed(lines, "open")] : []),
    ...(leftOut.length > 0 ? [`Left out: ${plural(leftOut.length, "optional patient")} (${some(leftOut, 10)}).`] : [])
  ];
}

export function describeChanges({changes = [], retimed = [], phone = []}: Partial<PlanFile>): string {
  const times = retimed.map(
    ({service, nurse, day, from, to}) =>
      `${service} with ${nurse} on ${day} from ${clockTime(from)} to ${clockTime(to)}`
  );
  const calls = phone.map(({patient, news}) => `${patient}: ${news.join("; ")}`);
  return [
    `${summariseChanges(changes, retimed)}${changes.length + retimed.length > 0 ? ":" : "."}`,
    ...listed(changes.map(describe), "changes"),
    ...listed(times, "retimed"),
    ...(phone.length > 0 ? [`Phone ${plural(phone.length, "patient")}:`, ...listed(calls, "phone")] : [])
  ].join("\n");
}
