import {html} from "../../../components/dom.js";
import {clockTime} from "../../../solver/model/clock.js";
import {hoursOf, type Placement, type TourName} from "../../../solver/mend/named-visits.js";
import {hasDay} from "../../../solver/model/days.js";
import {servicesOn, tourSlots} from "../../../solver/model/plan.js";
import {chip} from "./chip.js";
import {samePlacement} from "./hand.js";
import {describeOffer, type Offers} from "./offers.js";
import type {Planner} from "./planner.js";

/** The nurses who belong on the board of a day: those on duty, those marked as away, and any with visits. */
export function nursesOn(planner: Planner, label: string): number[] {
  const {week, plan} = planner.layout;
  const day = week.days.indexOf(label);
  return week.nurses.flatMap(({id, days}, nurse) => {
    const away = isAway(planner, {nurse: id, day: label});
    return hasDay(days, day) || away || servicesOn(week, plan, nurse, day).length > 0 ? [nurse] : [];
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
function ending(planner: Planner, slot: number): HTMLElement | null {
  const {week, tours} = planner.layout;
  const {nurse, day} = week.shifts[slot];
  const {id, days} = week.nurses[nurse];
  const {visits, returns, overtime} = tours[slot];
  if (hasDay(days, day) && !isAway(planner, {nurse: id, day: week.days[day]})) {
    const over = overtime >= 0.5 ? html`<b>${Math.round(overtime)} min over</b>` : null;
    return visits.length > 0 ? html`<span class="back">back ${clockTime(returns)} ${over}</span>` : null;
  }
  const later = week.days.filter((_, other) => other > day && hasDay(days, other));
  if (later.length === 0 || planner.isPast(week.days[day])) return null;
  return html`<button type="button" onclick=${() => planner.setAway(id, later, true)}>Away on later days too</button>`;
}

/** Where the selected visit would go in this tour, or why it cannot. */
function target(planner: Planner, to: TourName, offer: Offers): HTMLElement | null {
  const visit = planner.selected.value!;
  const {nurse, day, shift} = to;
  const {positions} = planner.layout;
  const now = planner.placed(visit);
  if (now && positions.slotOf(now) === positions.slotOf(to)) return null;
  const obstacle = planner.obstacle(visit, {nurse, day});
  const best = obstacle ? undefined : offer(nurse, shift);
  const strained = best && (best.overtime >= 0.5 || best.lateness >= 0.5);
  const effect = best ? describeOffer(best) : obstacle;
  return html`<button
    type="button"
    class=${`target ${obstacle ? "barred" : strained ? "strained" : ""}`}
    aria-label=${`Move to ${nurse}${shift ? ` from ${clockTime(shift[0])}` : ""}: ${effect}`}
    onclick=${() => planner.move(visit, to)}
  >
    ${obstacle ? null : html`<b>Move here</b>`} ${effect}
  </button>`;
}

/** A row for each of her shifts of the day. `offer` prices the selected visit, if there is one. */
export function rowsOf(planner: Planner, nurse: number, label: string, offer?: Offers): HTMLElement[] {
  const {week, tours, file} = planner.layout;
  const {id, days} = week.nurses[nurse];
  const day = week.days.indexOf(label);
  const works = hasDay(days, day);
  return tourSlots(week, nurse, day).map((slot, index) => {
    const {visits, break: pause} = tours[slot];
    const shift = week.version >= 3 && works ? hoursOf(week, slot) : undefined;
    const hours = shift && shift[1] - shift[0] <= 1440 ? shift.map(clockTime).join("–") : undefined;
    const chips = visits.map((timed) => chip(planner, {service: week.services[timed.service].id, day: label}, timed));
    if (pause) {
      chips.splice(pause.position, 0, html`<span class="pause"><small>${clockTime(pause.start)}</small>break</span>`);
    }
    return html`<div
      class=${`tour ${works ? "" : "off"}`}
      role="group"
      aria-label=${`Tour of ${id}${index > 0 ? `, ${hours}` : ""}`}
      data-nurse=${id}
      data-shift=${shift ? JSON.stringify(shift) : null}
    >
      <div class="who">
        <b>${file.nurses[nurse].name ?? id}</b
        >${index === 0 ? awayBox(planner, id, label) : null}${hours ? html`<small>${hours}</small>` : null}
      </div>
      <div class="chips">${chips}</div>
      <div class="end">
        ${(offer && target(planner, {nurse: id, day: label, shift}, offer)) ?? ending(planner, slot)}
      </div>
    </div>`;
  });
}
