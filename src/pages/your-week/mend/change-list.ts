import {computed, effect, signal} from "@preact/signals-core";
import {button, buttonRow} from "../../../components/controls.js";
import {follow, html, note} from "../../../components/dom.js";
import {download} from "../../../components/files.js";
import {plural} from "../../../components/format.js";
import {titleOf} from "../../../solver/model/week-file.js";
import {print} from "../print.js";
import type {Planner} from "./planner.js";
import {changesHtml, newsByNurse, nurseSheet, phoneSheet, summaryOf, type DayNews} from "./sheets.js";

const MOST_SHOWN = 15;

/** What the nurses have to be told, on the page and on paper. */
export function changeList(planner: Planner): HTMLElement {
  const {layout, hand, desk} = planner.holder;
  const issued = computed(() => hand.value?.issued);
  const describe = (service: string): string => {
    if (planner.layout.positions.services.has(service)) return planner.layout.describe(service);
    const all = [...desk.open.value!.week.services, ...hand.peek()!.edits.services];
    const {patient, type} = all.find(({id}) => id === service) ?? {};
    const name = planner.layout.file.patients.find(({id}) => id === patient)?.name;
    return patient === undefined ? service : `${type ?? service} for ${name ?? patient}`;
  };
  const news = computed(() =>
    layout.value ? newsByNurse(layout.value, issued.value!, describe) : new Map<string, DayNews[]>()
  );
  // The list follows the board in a task of its own, so that neither holds up the page in a large week.
  const listed = signal(news.peek());
  effect(() => {
    void [layout.value, issued.value];
    const timer = setTimeout(() => (listed.value = news.value));
    return () => clearTimeout(timer);
  });
  const enabled = computed(() => listed.value.size > 0 && layout.value?.sound === true);
  const page = (): string => changesHtml(planner.layout, news.value);

  const list = follow(listed, (all) => {
    if (all.size === 0) return note("Nothing differs yet from the plan that the nurses know.");
    const {sound} = planner.layout;
    const shown = [...all].slice(0, MOST_SHOWN);
    return [
      html`<p>
        ${summaryOf(planner.layout)}, which concerns ${plural(all.size, "nurse")}.
        ${sound ? null : "The list can be printed once the plan keeps the rules."}
      </p>`,
      html`<div class="sheets" role="group" tabindex="0" aria-label="Changes by nurse">
        <div>
          ${phoneSheet(planner.layout, MOST_SHOWN)}${shown.map(([nurse, days]) => nurseSheet(planner.layout, nurse, days))}
        </div>
      </div>`,
      all.size > shown.length && note(`The printed list has ${plural(all.size - shown.length, "more nurse")}.`)
    ];
  });
  return html`<div>
    <h3 class="part">Changes, nurse by nurse</h3>
    ${list}
    ${buttonRow(
      button("Print the changes", () => print(page(), "The changes"), {enabled}),
      button("Changes as HTML", () => download(`${titleOf(planner.layout.file)} changes.html`, page(), "text/html"), {
        enabled
      }),
      button("The nurses have been told", () => planner.issue(), {enabled})
    )}
  </div>`;
}
