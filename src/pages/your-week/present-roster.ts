import {computed, type ReadonlySignal} from "@preact/signals-core";
import {describeGain, rosterGains} from "../../analysis/roster-gain.js";
import {follow, html, note, table} from "../../components/dom.js";
import {fixed, listOf, percentChange} from "../../components/format.js";
import {checkPlans} from "../../io/check-plan.js";
import {scorePlan} from "../../solver/model/objectives.js";
import type {Plan} from "../../solver/model/plan.js";
import type {OpenWeek} from "../../components/week-store.js";

/** The score of the roster that came with a list of visits, beside that of a plan of the open week if there is one. */
export function rosterGain(
  open: ReadonlySignal<OpenWeek | undefined>,
  plan?: ReadonlySignal<Plan | undefined>
): HTMLElement {
  const present = computed(() => open.value?.roster && checkPlans(open.value.indexed, open.value.roster)[0]);
  const scores = computed(() => {
    if (!present.value) return undefined;
    return {...present.value, planned: plan?.value && scorePlan(open.value!.indexed, plan.value)};
  });
  return follow(scores, (given) => {
    if (!given) return undefined;
    const {objectives, faults, planned} = given;
    const rows = rosterGains(objectives, planned).map(({label, present, planned}) => {
      const digits = Number.isInteger(present) && Number.isInteger(planned ?? 0) ? 0 : 1;
      const beside = planned === undefined ? [] : [fixed(planned, digits), percentChange(present, planned)];
      return [label, fixed(present, digits), ...beside];
    });
    return html`<div class="present-roster">
      <p>
        ${
          planned
            ? html`<b>${describeGain(objectives, planned)}</b>`
            : "Your list names nurses and days, so it is also the present roster. Press Run to see what Rounds would gain on it."
        }
      </p>
      ${table("The present roster", ["Lower is better", "Present roster", ...(planned ? ["This plan", "Change"] : [])], rows)}
      ${faults.length > 0 ? note(`The present roster breaks rules that a plan keeps, which flatters its score: ${listOf(faults, 3)}.`) : null}
    </div>`;
  });
}
