import {computed, signal} from "@preact/signals-core";
import {button, buttonRow, select, textBox} from "../../components/controls.js";
import {alertBox, attempt, controlRow, html, note} from "../../components/dom.js";
import {download} from "../../components/files.js";
import type {FrontChoice} from "../../components/front/choice.js";
import type {RunController} from "../../components/run/controller.js";
import {rosterHtml} from "../../io/export/roster-html.js";
import {DEFAULT_START, rosters, type NurseRoster} from "../../io/export/roster.js";
import {jsonText} from "../../io/json-text.js";
import {frontFile, planFile} from "../../io/plan-file.js";
import {titleOf} from "../../solver/model/week-file.js";
import {keepsPool} from "../../solver/settings.js";

function nextMonday(): string {
  const date = new Date();
  date.setDate(date.getDate() + ((8 - date.getDay()) % 7 || 7));
  return new Date(date.getTime() - 60_000 * date.getTimezoneOffset()).toISOString().slice(0, 10);
}

function print(page: string): void {
  document.querySelector("iframe.print")?.remove();
  const frame = html<HTMLIFrameElement>`<iframe
    class="print"
    title="The roster"
    aria-hidden="true"
    tabindex="-1"
    style="position: absolute; width: 0; height: 0; border: 0"
  ></iframe>`;
  frame.srcdoc = page;
  frame.onload = (): void => frame.contentWindow!.print();
  document.body.append(frame);
}

/** Exports of the plan on show. The writers of CSV and calendars are loaded when they are asked for. */
export function takeAway(run: RunController, choice: FrontChoice): HTMLElement {
  const [start, firstDate, nurse] = [signal(DEFAULT_START), signal(nextMonday()), signal(0)];
  const error = signal<string>();
  const week = computed(() => run.shown.value.week);
  week.subscribe(() => (nurse.value = 0));
  const ended = computed(() => run.shown.value.done);
  const hasFront = computed(() => run.shown.value.done && keepsPool(run.shown.value.reports[0].settings.method));
  const action = (label: string, act: () => unknown, enabled = ended): HTMLElement =>
    button(label, () => attempt(error, act), {enabled});

  const team = (): NurseRoster[] => rosters({...run.shown.value, plan: choice.plan.value.plan}, start.value);
  const title = (): string => titleOf(run.shown.value.file);
  const roster = (): string => rosterHtml(title(), team());
  const save = (suffix: string, text: string, type: string): void => download(`${title()} ${suffix}`, text, type);
  const csv = (): Promise<typeof import("../../io/export/plan-csv.js")> => import("../../io/export/plan-csv.js");
  const calendar = async (): Promise<void> => {
    const {nurseCalendar} = await import("../../io/export/calendar.js");
    const hers = team()[nurse.value];
    save(`${hers.nurse}.ics`, nurseCalendar({...week.value, name: title()}, hers, firstDate.value), "text/calendar");
  };

  return html`<div>
    ${controlRow(
      textBox("Leave the depot at", start, "time"),
      buttonRow(
        action("Print the roster", () => print(roster())),
        action("Roster as HTML", () => save("roster.html", roster(), "text/html"))
      )
    )}
    ${controlRow(
      textBox("First date", firstDate, "date"),
      select(
        "Calendar of",
        nurse,
        computed(() => week.value.nurses.map(({id}, index) => [index, id] as const))
      ),
      buttonRow(action("Calendar as .ics", calendar))
    )}
    ${buttonRow(
      action("Plan as JSON", () =>
        save(
          "plan.json",
          jsonText(planFile(week.value, run.shown.value.reports[0], choice.plan.value.entry)),
          "application/json"
        )
      ),
      action("Plan as CSV", async () => save("plan.csv", (await csv()).planCsv(team()), "text/csv")),
      action(
        "Front as JSON",
        () => save("front.json", jsonText(frontFile(week.value, run.shown.value.reports[0])), "application/json"),
        hasFront
      ),
      action(
        "Front as CSV",
        async () => save("front.csv", (await csv()).frontCsv(title(), run.shown.value.reports[0].plans), "text/csv"),
        hasFront
      )
    )}
    ${alertBox(error)}${note("To save a chart, point at it or tab to it, and press its SVG button.")}
  </div>`;
}
