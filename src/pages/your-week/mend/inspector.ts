import {effect} from "@preact/signals-core";
import {html} from "../../../components/dom.js";
import {listOf} from "../../../components/format.js";
import {clockTime} from "../../../solver/model/clock.js";
import {nameDays} from "../../../solver/model/days.js";
import {partnerOf} from "../../../solver/model/week.js";
import {isLocked} from "./hand.js";
import {describeOffer, offersFor} from "./offers.js";
import type {Planner} from "./planner.js";
import type {VisitName} from "../../../io/week-edits.js";

const MOST_OFFERS = 3;

function action(key: string, label: string, act: () => void): HTMLElement {
  return html`<button type="button" data-key=${key} onclick=${act}>${label}</button>`;
}

function facts(planner: Planner, visit: VisitName): string {
  const {layout} = planner;
  const {week} = layout;
  const index = layout.positions.services.get(visit.service)!;
  const {minutes, opens, closes, skill, allowedDays} = week.services[index];
  const partner = partnerOf(week, index);
  const partnerNurse = partner !== undefined && planner.nurseOf({service: week.services[partner].id, day: visit.day});
  const given = layout
    .visitsOf(visit.service)
    .toSorted((a, b) => week.days.indexOf(a.day) - week.days.indexOf(b.day))
    .map(({nurse, day}) => `${day} (${nurse})`);
  return [
    `${Math.round(minutes)} min`,
    closes < Infinity && `to start ${clockTime(opens)}–${clockTime(closes)}`,
    skill !== undefined && `needs ${skill}`,
    partner !== undefined && `linked to ${week.services[partner].id}${partnerNurse ? ` (${partnerNurse})` : ""}`,
    `allowed ${nameDays(allowedDays, week.days)}`,
    given.length > 0 && `planned ${listOf(given)}`
  ]
    .filter(Boolean)
    .join(" · ");
}

/** The nurses of the day on the board who could best take the visit. */
function bestOffers(planner: Planner, visit: VisitName): HTMLElement[] {
  const {week} = planner.layout;
  const day = planner.day.value;
  const offer = offersFor(planner.layout, visit, day);
  return week.onDuty[week.days.indexOf(day)]
    .map((nurse) => week.nurses[nurse].id)
    .filter(
      (nurse) => !(day === visit.day && nurse === planner.nurseOf(visit)) && !planner.obstacle(visit, {nurse, day})
    )
    .map((nurse) => offer(nurse))
    .sort((a, b) => a.rank - b.rank)
    .slice(0, MOST_OFFERS)
    .map((offer, index) => {
      const label = `${offer.nurse}: ${describeOffer(offer)}${offer.familiar ? ", knows the patient" : ""}`;
      return action(`offer ${index}`, label, () => planner.move(visit, {nurse: offer.nurse, day, shift: offer.shift}));
    });
}

function actions(planner: Planner, visit: VisitName): HTMLElement[] {
  const {service, day} = visit;
  if (planner.isMade(visit)) return [html`<span class="status">This visit is past.</span>`];
  const nurse = planner.nurseOf(visit);
  const placed = day && nurse && !planner.layout.positions.misfit({service, nurse, day}) ? [{service, day}] : [];
  const from = planner.hand.fromDay ?? day ?? planner.fromDay;
  return [
    ...placed.flatMap((at) => [
      action("lock", isLocked(planner.hand, at) ? "Unlock" : "Lock", () => planner.toggleLock(at)),
      action("earlier", "Earlier", () => planner.nudge(at, -1)),
      action("later", "Later", () => planner.nudge(at, 1))
    ]),
    action("cancel", "Cancel this visit", () => planner.cancel(visit, false)),
    action("cancel all", `Cancel the service from ${from} on`, () => planner.cancel(visit, true))
  ];
}

/** The selected visit, and what can be done with it. */
export function inspector(planner: Planner): HTMLElement {
  const element = html`<div class="inspector" role="group" aria-label="The selected visit"></div>`;
  effect(() => {
    const visit = planner.selected.value;
    const focused = element.contains(document.activeElement) && (document.activeElement as HTMLElement).dataset.key;
    if (!visit || !planner.holder.layout.value?.positions.services.has(visit.service)) {
      return element.replaceChildren();
    }
    const close = action("close", "Close", () => (planner.selected.value = undefined));
    const offers = bestOffers(planner, visit);
    const best = html`<span class="status">Best places on ${planner.day.value}:</span>`;
    element.replaceChildren(
      html`<p><b>${planner.layout.describe(visit.service)}</b> ${facts(planner, visit)}</p>`,
      offers.length > 0 ? html`<div class="buttons">${best}${offers}</div>` : "",
      html`<div class="buttons">${actions(planner, visit)}${close}</div>`
    );
    if (focused) (element.querySelector<HTMLElement>(`[data-key="${focused}"]`) ?? close).focus({preventScroll: true});
  });
  return element;
}
