import {html} from "../../components/dom.js";
import {fixed} from "../../components/format.js";
import {hasDay} from "../../solver/model/days.js";
import {nursesByPatient, slotOf, tourMinutes, type Plan} from "../../solver/model/plan.js";
import type {Week} from "../../solver/model/week.js";
import type {Visit} from "./move-visit.js";
import {tourName} from "./move-visit.js";

export interface BoardActions {
  readonly hold: (visit: Visit | undefined) => void;
  readonly move: (visit: Visit, target: number) => void;
}

/** The plan as a table of buttons. A visit moves by dragging, or by pressing it and then a tour. */
export function board(week: Week, plan: Plan, held: Visit | undefined, {hold, move}: BoardActions): HTMLElement {
  const teams = nursesByPatient(week, plan);
  let dragged: Visit | undefined;

  const chip = (visit: Visit): HTMLElement => {
    const {id, patient, minutes} = week.services[visit.service];
    const isHeld = held?.service === visit.service && held.slot === visit.slot;
    const classes = [
      "visit",
      teams[patient].size > 1 && "split",
      held && week.services[held.service].patient === patient && "kin"
    ];
    const text = `${week.patients[patient].id} · ${minutes}′`;
    const drag = (event: DragEvent): void => {
      dragged = visit;
      event.dataTransfer?.setData("text/plain", id);
    };
    return html`<button
      type="button"
      draggable="true"
      class=${classes.filter(Boolean).join(" ")}
      data-key=${`${visit.service}@${visit.slot}`}
      aria-pressed=${String(isHeld)}
      aria-label=${`${text}, service ${id}, with ${tourName(week, visit.slot)}`}
      onclick=${() => hold(isHeld ? undefined : visit)}
      ondragstart=${drag}
    >
      ${text}
    </button>`;
  };

  const cell = (nurse: number, day: number): HTMLElement => {
    const slot = slotOf(week, nurse, day);
    const onDuty = hasDay(week.nurses[nurse].days, day);
    const minutes = tourMinutes(week, plan[slot]);
    const text = onDuty ? `${fixed(minutes, 0)} min` : "off duty";
    const drop = (event: DragEvent): void => {
      event.preventDefault();
      if (dragged) move(dragged, slot);
    };
    const classes = minutes > week.shiftMinutes ? "target late" : "target";
    const target = html`<button
      type="button"
      class=${classes}
      data-key=${`tour@${slot}`}
      aria-label=${`${text}. Move here: ${tourName(week, slot)}`}
      onclick=${() => move(held!, slot)}
    >
      ↓ ${text}
    </button>`;
    return html`<td
      class=${onDuty ? null : "off"}
      ondragover=${(event: DragEvent) => event.preventDefault()}
      ondrop=${drop}
    >
      ${plan[slot].map((service) => chip({service, slot}))}
      ${held ? target : html`<span class=${classes}>${text}</span>`}
    </td>`;
  };

  return html`<table class="board">
    <thead>
      <tr>
        <th scope="col">Nurse</th>
        ${week.days.map((day) => html`<th scope="col">${day}</th>`)}
      </tr>
    </thead>
    <tbody>
      ${week.nurses.map(
        ({id}, nurse) =>
          html`<tr>
            <th scope="row">${id}</th>
            ${week.days.map((_, day) => cell(nurse, day))}
          </tr>`
      )}
    </tbody>
  </table>`;
}
