import {computed, signal} from "@preact/signals-core";
import {button, buttonRow, select, textBox} from "../../components/controls.js";
import {alertBox, attempt, controlRow, figure, follow, html, note} from "../../components/dom.js";
import {download} from "../../components/files.js";
import {patientsHtml} from "../../io/export/patients-html.js";
import {rosterHtml} from "../../io/export/roster-html.js";
import {
  DEFAULT_START,
  nameWithId,
  rosterGaps,
  rosters,
  setsOwnStarts,
  type NurseRoster,
  type RosterGap
} from "../../io/export/roster.js";
import {InputError} from "../../io/input-error.js";
import {jsonText} from "../../io/json-text.js";
import {frontFile} from "../../io/plan-file.js";
import {isWarning, otherDateWarning} from "../../io/reading.js";
import {udineSolution} from "../../io/udine/solution.js";
import {titleOf} from "../../solver/model/week-file.js";
import {keepsPool} from "../../solver/settings.js";
import {unifiedSolution} from "../../unified/solution.js";
import type {Holder} from "./mend/holder.js";
import type {Layout} from "./mend/layout.js";
import {print} from "./print.js";

const OTHER_PLAN = "These are of the plan in hand in step 4, which is not the plan on show in step 3.";

function nextMonday(): string {
  const date = new Date();
  date.setDate(date.getDate() + ((8 - date.getDay()) % 7 || 7));
  return new Date(date.getTime() - 60_000 * date.getTimezoneOffset()).toISOString().slice(0, 10);
}

/** A roster with too much overtime is still worth having. One with visits missing is a danger. */
function soundLayout({layout}: Holder): Layout {
  if (layout.value!.sound) return layout.value!;
  throw new InputError(["The plan in hand lacks visits or breaks a rule. Replan it, or undo, and then try again."]);
}

/** Exports of the plan in hand, and of the run's front. The writers of CSV and calendars are loaded on demand. */
export function takeAway(holder: Holder): HTMLElement {
  const {run, open} = holder.desk;
  const {hand, layout, onShow} = holder;
  const [start, firstDate, nurse] = [signal(DEFAULT_START), signal(nextMonday()), signal(0)];
  const error = signal<string>();
  const nurses = computed(
    () => open.value?.week.nurses.map(({id, name}, at) => [at, nameWithId(id, name)] as const) ?? []
  );
  nurses.subscribe(() => (nurse.value = 0));
  computed(() => open.value?.firstDate).subscribe((listed) => (firstDate.value = listed ?? nextMonday()));
  const otherDate = computed(() => open.value && otherDateWarning(firstDate.value, open.value));
  const ended = computed(() => run.shown.value.done || run.status.value === "idle");
  const hasFront = computed(() => !!onShow.value && keepsPool(run.shown.value.reports[0].settings.method));
  const isEdited = computed(() => Object.values(hand.value?.edits ?? {}).some((list) => list.length > 0));
  const differs = computed(() => !!onShow.value && onShow.value.tours !== hand.value?.tours);
  const action = (label: string, act: () => unknown, enabled = ended): HTMLElement =>
    button(label, () => attempt(error, act), {enabled});

  const team = (): NurseRoster[] => rosters(soundLayout(holder), start.value);
  const gaps = (): RosterGap[] => rosterGaps(soundLayout(holder));
  const title = (): string => titleOf(open.value!.week);
  const roster = (): string => rosterHtml(title(), team(), open.value!.notices.filter(isWarning), gaps());
  const patients = (): string => patientsHtml(layout.value!.file, team(), gaps());
  const save = (suffix: string, text: string, type: string): void => download(`${title()} ${suffix}`, text, type);
  const saveJson = (name: string, data: object): void => save(`${name}.json`, jsonText(data), "application/json");
  const csv = (): Promise<typeof import("../../io/export/plan-csv.js")> => import("../../io/export/plan-csv.js");
  const calendar = async (): Promise<void> => {
    const {nextCalendar} = await import("./calendars.js");
    const hers = team()[nurse.value];
    save(`${hers.nurse}.ics`, await nextCalendar(holder, hers, firstDate.value), "text/calendar");
  };

  const leaving = controlRow(textBox("Leave the depot at", start, "time"));
  const udine = action("Udine solution", () =>
    saveJson(
      "solution",
      (layout.value!.week.version < 3 ? udineSolution : unifiedSolution)(layout.value!.week, soundLayout(holder).plan)
    )
  );
  const element = figure(
    "5. Take it away",
    follow(differs, (yes) => yes && note(OTHER_PLAN)),
    leaving,
    buttonRow(
      action("Print the roster", () => print(roster(), "The roster")),
      action("Roster as HTML", () => save("roster.html", roster(), "text/html")),
      action("Patients' weeks as HTML", () => save("patients.html", patients(), "text/html"))
    ),
    controlRow(
      textBox("First date", firstDate, "date"),
      select("Calendar of", nurse, nurses),
      buttonRow(action("Calendar as .ics", calendar))
    ),
    follow(otherDate, (text) => text && html`<p class="care-warnings">${text}</p>`, html`<div role="status"></div>`),
    buttonRow(
      action("Plan as JSON", () => saveJson("plan", holder.file())),
      action("Plan as CSV", async () => save("plan.csv", (await csv()).planCsv(team(), gaps()), "text/csv")),
      udine,
      action("Changed week as JSON", () => saveJson("changed", holder.changedWeek()), isEdited),
      action(
        "Front as JSON",
        () => saveJson("front", frontFile(run.shown.value.week, run.shown.value.reports[0])),
        hasFront
      ),
      action(
        "Front as CSV",
        async () => save("front.csv", (await csv()).frontCsv(title(), run.shown.value.reports[0].plans), "text/csv"),
        hasFront
      )
    ),
    alertBox(error),
    note("To save a chart, point at it or tab to it, and press its SVG button.")
  );
  layout.subscribe((laid) => {
    element.hidden = !laid;
    error.value = undefined;
    leaving.style.display = laid && setsOwnStarts(laid) ? "none" : "";
    udine.hidden = !(laid?.week.days.length === 1 && laid.week.services.some(({skill}) => skill !== undefined));
  });
  return element;
}
