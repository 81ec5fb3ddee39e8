import {clockTime} from "../../solver/model/clock.js";
import {TOLERANCE} from "../../solver/model/objectives.js";
import {nurseOf} from "../../solver/model/plan.js";
import type {TimedVisit} from "../../solver/model/timetable.js";
import {windowAt, type Week} from "../../solver/model/week.js";
import {fixed} from "../format.js";

/** Whole minutes, unless that would turn a little into none. */
export function minutesText(minutes: number): string {
  return `${fixed(minutes, minutes > 0 && minutes < 1 ? 1 : 0)} min`;
}

/** What the week's rules mean for one visit, in a few words each. */
export function visitNotes(week: Week, {service, start, wait, late, partner}: TimedVisit): string[] {
  const [opens, closes] = windowAt(week.services[service], start);
  const notes: string[] = [];
  if (closes < Infinity) notes.push(`window ${clockTime(opens)}–${clockTime(closes)}`);
  else if (opens > 0) notes.push(`not before ${clockTime(opens)}`);
  if (wait > TOLERANCE) notes.push(`waits ${minutesText(wait)}`);
  if (late > TOLERANCE) notes.push(`${minutesText(late)} late`);
  if (partner) {
    const {id} = week.nurses[nurseOf(week, partner.slot)];
    const lead = partner.start - start;
    const order = `${minutesText(Math.abs(lead))} ${lead > 0 ? "before" : "after"} ${id}`;
    notes.push(Math.abs(lead) <= TOLERANCE ? `with ${id}` : order);
  }
  return notes;
}
