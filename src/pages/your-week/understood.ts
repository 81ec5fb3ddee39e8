import {computed, signal} from "@preact/signals-core";
import {demandChart} from "../../components/charts/demand.js";
import {mapChart} from "../../components/charts/map.js";
import {button, buttonRow, numberBox} from "../../components/controls.js";
import {
  alertBox,
  attempt,
  columns,
  controlRow,
  figure,
  folded,
  follow,
  html,
  note,
  table,
  type Content
} from "../../components/dom.js";
import {download} from "../../components/files.js";
import {listOf, plural} from "../../components/format.js";
import {liveChart} from "../../components/live-chart.js";
import {weekMenu} from "../../components/run/request-controls.js";
import {bind} from "../../components/signal.js";
import {isOwn} from "../../components/week-store.js";
import {jsonText} from "../../io/json-text.js";
import {isWarning} from "../../io/reading.js";
import {titleOf, versionOf, type NurseEntry, type ShiftEntry, type WeekFile} from "../../solver/model/week-file.js";
import {visitCount} from "../../solver/model/week.js";
import type {OpenWeek} from "../../components/week-store.js";
import type {Desk} from "./desk.js";
import {rosterGain} from "./present-roster.js";
import {warningsBox} from "./warnings.js";
import {rulesSentence, tablesAsRead} from "./week-rules.js";

function summary(open: OpenWeek): Content {
  const {week} = open;
  const counts = [
    plural(week.nurses.length, "nurse"),
    plural(week.patients.length, "patient"),
    plural(week.services.length, "service"),
    plural(visitCount(week), "visit")
  ];
  return html`<p>
    <b>${titleOf(week)}</b> has ${listOf(counts)}, over ${plural(week.days.length, "day")}. ${rulesSentence(open)}
    ${open.notices.length === 0 ? "Nothing had to be assumed." : null}
  </p>`;
}

function assumptions({notices}: OpenWeek): Content {
  const mild = notices.filter((notice) => !isWarning(notice));
  return (
    mild.length > 0 && [
      html`<p>Check these assumptions:</p>`,
      html`<ul class="notices">
        ${mild.map((notice) => html`<li>${notice}</li>`)}
      </ul>`
    ]
  );
}

/** Several tables, as one zip file. Says what they cannot carry. */
async function downloadTables(week: WeekFile): Promise<string[]> {
  const [{weekTables}, {zipCsv}] = await Promise.all([
    import("../../io/export/week-tables.js"),
    import("../../io/export/zip.js")
  ]);
  const {files, lost} = weekTables(week);
  download(`${week.name} tables.zip`, zipCsv(files), "application/zip");
  return lost;
}

type Edit = (change: Partial<WeekFile>) => Promise<boolean>;

/** On a day that is new to her, a nurse with a rota works the shifts of her first day. */
function withDays(nurse: NurseEntry, days: string[]): NurseEntry {
  const {shifts = []} = nurse;
  const shiftsOn = (day: string): ShiftEntry[] =>
    shifts
      .filter((shift) => shift.day === (nurse.days.includes(day) ? day : shifts[0].day))
      .map((shift) => ({...shift, day}));
  return {...nurse, days, ...(shifts.length > 0 && {shifts: days.flatMap(shiftsOn)})};
}

function dutyTable(desk: Desk, edit: Edit): HTMLElement {
  // Drawn again only for another week, so that the keyboard keeps its place while days are ticked.
  const unfolded = signal(false);
  const days = follow(
    computed(() => unfolded.value && desk.open.value?.id),
    (shown) => {
      const week = shown && desk.open.value?.week;
      if (!week) return undefined;
      const boxes = week.nurses.map(({id, days}) =>
        week.days.map(
          (day) =>
            html<HTMLInputElement>`<input
              type="checkbox"
              aria-label=${`${id} on ${day}`}
              checked=${days.includes(day)}
            />`
        )
      );
      const element = table(
        "Days on duty",
        ["Nurse", ...week.days],
        week.nurses.map(({id}, nurse) => [id, ...boxes[nurse]])
      );
      element.onchange = async ({target}): Promise<void> => {
        const nurses = week.nurses.map((entry, nurse) =>
          withDays(
            entry,
            week.days.filter((_, day) => boxes[nurse][day].checked)
          )
        );
        if (!(await edit({nurses}))) (target as HTMLInputElement).checked = !(target as HTMLInputElement).checked;
      };
      return element;
    }
  );
  const details = folded("Edit the nurses' days", days) as HTMLDetailsElement;
  details.ontoggle = (): boolean => (unfolded.value = details.open);
  return details;
}

export function understoodFigure(desk: Desk): HTMLElement {
  const {open, run} = desk;
  const error = signal<string>();
  const edit: Edit = (change) => attempt(error, () => desk.edit(change));
  const shift = bind(
    computed(() => open.value?.week.shiftMinutes ?? 0),
    (shiftMinutes) => void edit({shiftMinutes})
  );
  const remove = (): unknown =>
    confirm(`Delete ${open.value!.week.name} from this browser?`) && attempt(error, () => desk.remove());
  const lost = signal<readonly string[]>([]);
  open.subscribe(() => (lost.value = []));
  const asTables = (): unknown => attempt(error, async () => (lost.value = await downloadTables(open.value!.week)));
  const lacksPlanner = computed(() => !!open.value && (versionOf(open.value.week) < 3 || !!open.value.week.weights));
  const isOpen = computed(() => open.value !== undefined);
  return figure(
    "2. Check what was understood",
    controlRow(
      weekMenu(
        bind(
          computed(() => run.request.value.week),
          (id) => desk.choose(id)
        )
      ),
      numberBox("Shift, min", shift, {min: 1}),
      buttonRow(
        button(
          "Download as JSON",
          () => download(`${open.value!.week.name}.json`, jsonText(open.value!.week), "application/json"),
          {enabled: isOpen}
        ),
        button("Download as tables", asTables, {enabled: isOpen}),
        button("Use a planner's weights", () => edit({format: "rounds-week/3", weights: undefined}), {
          enabled: lacksPlanner
        }),
        button("Delete this week", remove, {enabled: computed(() => open.value !== undefined && isOwn(open.value.id))})
      )
    ),
    alertBox(error),
    follow(lost, (losses) => losses.map(note), html`<div role="status"></div>`),
    follow(open, (given) => given && summary(given)),
    warningsBox(open),
    follow(open, (given) => given && assumptions(given)),
    columns(
      "1fr 1fr",
      liveChart(
        "homes",
        open,
        (given, width) =>
          given &&
          mapChart(
            {file: given.week, week: given.indexed, routes: [], height: 300, alt: "The depot and the patients' homes."},
            width
          )
      ),
      liveChart("demand", open, (given, width) => given && demandChart(given.indexed, width))
    ),
    rosterGain(open),
    follow(open, (given) => given && tablesAsRead(given)),
    dutyTable(desk, edit)
  );
}
