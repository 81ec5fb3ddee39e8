import {summariseChanges, type Change} from "../solver/mend/changes.js";
import type {Placement} from "../solver/mend/named-visits.js";

const MOST_SHOWN = 40;

function describe({service, from, to, cause}: Change): string {
  const name = ({nurse, day}: Placement): string => `${nurse} on ${day}`;
  const route = [from && `from ${name(from)}`, to ? `to ${name(to)}` : "is dropped"].filter(Boolean).join(" ");
  return `  ${service} ${route}${cause ? `, since ${cause}` : ""}`;
}

export function describeChanges(changes: readonly Change[]): string {
  const hidden = changes.length - MOST_SHOWN;
  return [
    `${summariseChanges(changes)}${changes.length > 0 ? ":" : "."}`,
    ...changes.slice(0, MOST_SHOWN).map(describe),
    ...(hidden > 0 ? [`  … and ${hidden} more, under "changes" in the plan.`] : [])
  ].join("\n");
}
