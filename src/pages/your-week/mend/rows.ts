import {html} from "../../../components/dom.js";
import {clockTime} from "../../../solver/model/clock.js";
import type {Placement} from "../../../solver/mend/named-visits.js";
import {hasDay} from "../../../solver/model/days.js";
import {slotOf} from "../../../solver/model/plan.js";
import {chip} from "./chip.js";
import {samePlacement} from "./hand.js";
import {describeOffer, type Offer} from "./offers.js";
import type {Planner} from "./planner.js";

/** The nurses who belong on the board of a day: those on duty, those marked as away, and any with visits. */
export function nursesOn(planner: Planner, label: string): number[] {
  const {week, plan} = planner.layout;
  const day = week.days.indexOf(label);
  return week.nurses.flatMap(({id, days}, nurse) => {
    const away = isAway(planner, {nurse: id, day: label});
    return hasDay(days, day) || away || plan[slotOf(week, nurse, day)].length > 0 ? [nurse] : [];
  });
}

function isAway({hand}: Planner, at: Placement): boolean {
  return hand.edits.away.some((absence) => samePlacement(absence, at));
}

function awayBox(planner: Planner, nurse: string, day: string): HTMLElement {
  const away = isAway(planner, {nurse, day});
  const box = html`<input
    type="checkbox"
    data-key=${`away ${nurse}`}
    aria-label=${`${nurse} is away on ${day}`}
    checked=${away}
    disabled=${planner.isPast(day)}
    onchange=${() => planner.setAway(nurse, [day], !away)}
  />`;
  return html`<label class="away">${box}away</label>`;
}

/** How her day ends. For a nurse who is away, an offer to strike her later days too. */
function ending(planner: Planner, nurse: number, day: number): HTMLElement | null {
  const {week, tours} = planner.layout;
  const {id, days} = week.nurses[nurse];
  const {visits, returns, overtime} = tours[slotOf(week, nurse, day)];
  if (hasDay(days, day)) {
    const over = overtime >= 0.5 ? html`<b>${Math.round(overtime)} min over</b>` : null;
    return visits.length > 0 ? html`<span class="back">back ${clockTime(returns)} ${over}</span>` : null;
  }
  const later = week.days.filter((_, other) => other > day && hasDay(days, other));
  if (later.length === 0 || planner.isPast(week.days[day])) return null;
  return html`<button type="button" onclick=${() => planner.setAway(id, later, true)}>Away on later days too</button>`;
}

/** Where the selected visit would go in this tour, or why it cannot. */
function target(planner: Planner, nurse: string, day: string, offer: (nurse: string) => Offer): HTMLElement | null {
  const visit = planner.selected.value!;
  if (visit.day === day && planner.nurseOf(visit) === nurse) return null;
  const obstacle = planner.obstacle(visit, {nurse, day});
  const best = obstacle ? undefined : offer(nurse);
  const strained = best && (best.overtime >= 0.5 || best.lateness >= 0.5);
  const effect = best ? describeOffer(best) : obstacle;
  return html`<button
    type="button"
    class=${`target ${obstacle ? "barred" : strained ? "strained" : ""}`}
    aria-label=${`Move to ${nurse}: ${effect}`}
    onclick=${() => planner.move(visit, {nurse, day})}
  >
    ${obstacle ? null : html`<b>Move here</b>`} ${effect}
  </button>`;
}

/** One nurse's day. `offer` prices the selected visit, if there is one. */
export function row(planner: Planner, nurse: number, label: string, offer?: (nurse: string) => Offer): HTMLElement {
  const {week, tours, file} = planner.layout;
  const {id, days} = week.nurses[nurse];
  const day = week.days.indexOf(label);
  const {visits} = tours[slotOf(week, nurse, day)];
  const works = hasDay(days, day);
  const name = file.nurses[nurse].name ?? id;
  return html`<div class=${`tour ${works ? "" : "off"}`} role="group" aria-label=${`Tour of ${id}`} data-nurse=${id}>
    <div class="who"><b>${name}</b>${awayBox(planner, id, label)}</div>
    <div class="chips">
      ${visits.map((timed) => chip(planner, {service: week.services[timed.service].id, day: label}, timed))}
    </div>
    <div class="end">${(offer && target(planner, id, label, offer)) ?? ending(planner, nurse, day)}</div>
  </div>`;
}
