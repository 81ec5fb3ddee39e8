import type {ReadonlySignal} from "@preact/signals-core";
import {fewestNurses} from "../../solver/exact/fewest-nurses.js";
import {sum} from "../../solver/lists.js";
import {clockTime} from "../../solver/model/clock.js";
import {TOLERANCE} from "../../solver/model/objectives.js";
import {dayOf, nurseOf, slotMinutes, tourSlots} from "../../solver/model/plan.js";
import {planTimetable, type TimedTour} from "../../solver/model/timetable.js";
import {stopNumbers} from "../charts/map-view.js";
import {nurseInFocus, stopsBefore, type PlanChartInput} from "../charts/shown-plan.js";
import {minutesText, visitNotes} from "../charts/visit-notes.js";
import {follow, html, table, type Content} from "../dom.js";
import {listOf, plural} from "../format.js";

/** The tour in focus in words, with its stops numbered as on the map. It is the charts' text alternative too. */
export function itinerary(input: ReadonlySignal<PlanChartInput>): HTMLElement {
  return follow(
    input,
    (value) => [patientSentence(value), value.selection.day === undefined ? herWeek(value) : herDay(value)],
    html`<div class="itinerary"></div>`
  );
}

function patientSentence({week, plan, selection: {patient}}: PlanChartInput): Content {
  if (patient === undefined) return undefined;
  const {id, services} = week.patients[patient];
  const visits = plan
    .flatMap((tour, slot) => (tour.some((service) => services.includes(service)) ? [slot] : []))
    .sort((a, b) => dayOf(week, a) - dayOf(week, b))
    .map((slot) => `${week.nurses[nurseOf(week, slot)].id} on ${week.days[dayOf(week, slot)]}`)
    .filter((words, index, all) => all.indexOf(words) === index);
  const needs = `The duty roster needs at least ${plural(fewestNurses(week, patient), "nurse")} for that.`;
  const sentence = visits.length === 0 ? `${id} has no visit.` : `${id} sees ${listOf(visits)}. ${needs}`;
  return html`<p class="in-hand">${sentence}</p>`;
}

function herWeek(input: PlanChartInput): Content {
  const {week, plan} = input;
  const nurse = nurseInFocus(input);
  const {tours} = planTimetable(week, plan);
  const rows = week.days
    .flatMap((_, day) => tourSlots(week, nurse, day))
    .flatMap((slot) => {
      const label = week.days[dayOf(week, slot)];
      const {visits, leaves, returns} = tours[slot];
      const hours = `${clockTime(leaves)}–${clockTime(returns)}`;
      return visits.length > 0
        ? [[label, hours, String(visits.length), minutesText(slotMinutes(week, plan, slot))]]
        : [];
    });
  return [
    html`<p><b>${week.nurses[nurse].id}</b> drives ${plural(rows.length, "tour")} in the week.</p>`,
    rows.length > 0 && table("The week of the nurse in focus", ["Day", "Hours", "Visits", "Care and travel"], rows)
  ];
}

function herDay(input: PlanChartInput): Content {
  const {week, plan, selection} = input;
  const nurse = nurseInFocus(input);
  const {tours} = planTimetable(week, plan);
  const driven = tourSlots(week, nurse, selection.day!).filter((slot) => plan[slot].length > 0);
  const who = `${week.nurses[nurse].id} on ${week.days[selection.day!]}`;
  if (driven.length === 0) return html`<p><b>${who}</b> has no tour.</p>`;
  return driven.flatMap((slot, index) => herTour(input, slot, tours[slot], index > 0 ? `Later ${who}` : who));
}

function herTour({week, plan, selection}: PlanChartInput, slot: number, tour: TimedTour, who: string): HTMLElement[] {
  const {visits, leaves, returns, back, overtime, break: pause} = tour;
  const numbers = stopNumbers(week, plan[slot]).map((number) => number + stopsBefore(week, plan, slot));
  const rows = visits.map((visit, index) => {
    const {patient, minutes, type} = week.services[visit.service];
    const tone = patient === selection.patient ? "stop in-hand" : "stop";
    const notes = visitNotes(week, visit).join(", ");
    return [
      html`<span class=${tone}>${numbers[index]}</span>`,
      clockTime(visit.start),
      week.patients[patient].id,
      [
        type ? `${minutesText(minutes)}, ${type}` : minutesText(minutes),
        notes !== "" && html`<small class=${visit.late > TOLERANCE ? "late" : null}>${notes}</small>`
      ].filter(Boolean)
    ];
  });
  if (pause) {
    rows.splice(pause.position, 0, ["", clockTime(pause.start), "", `${minutesText(pause.end - pause.start)}, break`]);
  }
  const waiting = sum(visits.map(({wait}) => wait));
  const parts = [
    `${minutesText(sum(visits.map(({start, end}) => end - start)))} of care`,
    `${minutesText(back + sum(visits.map(({travel}) => travel)))} of travel`,
    ...(waiting > TOLERANCE ? [`${minutesText(waiting)} of waiting`] : [])
  ];
  const over = overtime > TOLERANCE ? `, ${minutesText(overtime)} after her shift` : "";
  return [
    html`<p>
      <b>${who}</b> leaves at ${clockTime(leaves)} and is back at ${clockTime(returns)}${over}: ${listOf(parts)}.
    </p>`,
    table(
      `The stops of the ${week.shifts[slot].follows !== undefined ? "later " : ""}tour in focus`,
      ["Stop", "Starts", "Patient", "Care"],
      rows
    )
  ];
}
