import type {ReadonlySignal} from "@preact/signals-core";
import {follow, html} from "../../components/dom.js";
import {plural} from "../../components/format.js";
import type {OwnWeek} from "../../components/week-store.js";
import {isWarning, withoutMark} from "../../io/reading.js";

/** The open week's warnings, which may change a patient's care. Empty if it has none. */
export function warningsBox(open: ReadonlySignal<OwnWeek | undefined>): HTMLElement {
  return follow(open, (own) => {
    const warnings = own?.notices.filter(isWarning) ?? [];
    return (
      warnings.length > 0 &&
      html`<div class="care-warnings" role="note">
        <p><b>${plural(warnings.length, "warning")} that may change a patient's care</b></p>
        <ul>
          ${warnings.map((warning) => html`<li>${withoutMark(warning)}</li>`)}
        </ul>
      </div>`
    );
  });
}
