import {computed, signal} from "@preact/signals-core";
import {button, buttonRow, filePicker, select, textBox} from "../../../components/controls.js";
import {
  alertBox,
  attempt,
  controlRow,
  figure,
  folded,
  follow,
  html,
  note,
  type Content
} from "../../../components/dom.js";
import {readUpload} from "../../../components/files.js";
import {fixed, listOf, plural} from "../../../components/format.js";
import {bind} from "../../../components/signal.js";
import {decodeText} from "../../../io/decode.js";
import {recordNotice} from "../../../io/record-notice.js";
import {savedEdition} from "../../../io/replanning.js";
import {parseJson} from "../../../io/schema.js";
import {DEFAULT_CHANGE_PRICE} from "../../../solver/mend/mending.js";
import {refuseStrangers} from "../../../solver/mend/prepare.js";
import {clockTime} from "../../../solver/model/clock.js";
import {termsOf} from "../../../solver/model/terms/index.js";
import {warningsBox} from "../warnings.js";
import {board} from "./board.js";
import {changeList} from "./change-list.js";
import {legend} from "./chip.js";
import {KEYS} from "./gestures.js";
import type {Holder} from "./holder.js";
import {inspector} from "./inspector.js";
import type {Layout} from "./layout.js";
import {Planner} from "./planner.js";
import {serviceForm} from "./service-form.js";

const PRICES = [
  [1000, "Only the visits that must"],
  [DEFAULT_CHANGE_PRICE, "Few visits, where it pays"],
  [0, "Any visit that helps"]
] as const;
const MOST_FAULTS = 4;

/** How the plan in hand stands: what is still wrong with it, or else how good it is. */
function standing(layout: Layout): Content {
  const {stranded, waiting, broken, objectives, week} = layout;
  const homeless = stranded.length + (week.version < 3 ? waiting.length : 0);
  const others = broken.filter(
    ({rule}) =>
      ["gap", "link", "order"].includes(rule) ||
      (rule === "appointment" && !homeless) ||
      (rule === "frequency" && !homeless)
  );
  const faults = [
    ...(homeless > 0 ? [`${plural(homeless, "visit")} still to place.`] : []),
    ...stranded.slice(0, 1).map((visit) => `${layout.positions.misfit(visit)}.`),
    ...others.slice(0, MOST_FAULTS).map(({message}) => `${message}.`),
    ...(others.length > MOST_FAULTS ? [`${others.length - MOST_FAULTS} more rules are broken.`] : [])
  ];
  if (faults.length > 0) return html`<span class="wrong">${faults.join(" ")}</span>`;
  if (week.version >= 3) return rosterStanding(layout);
  const {u, w, loyalty, lateness, f} = objectives;
  const verdict =
    broken.length > 0
      ? html`<span class="wrong">The limit on overtime is passed in ${plural(broken.length, "tour")}.</span>`
      : "The plan in hand keeps every rule.";
  const late = week.timed ? `, lateness ${fixed(lateness, 0)} min` : "";
  return [
    verdict,
    ` Largest workload ${fixed(u, 0)} min a day, most overtime ${fixed(w, 0)} min${late}, loyalty ${loyalty}: f ${fixed(f)}.`
  ];
}

function rosterStanding({broken, objectives, week}: Layout): Content {
  const {open, missedBreaks, f} = objectives;
  const faults = [
    ...(open > 0 ? [`${plural(open, "visit")} open`] : []),
    ...(missedBreaks > 0 ? [`${plural(missedBreaks, "break")} missed`] : []),
    ...broken.map(({message}) => message)
  ];
  const terms = termsOf(week)
    .filter(({name}) => name !== "open" && name !== "missedBreaks" && week.weights[name] > 0 && objectives[name] >= 0.5)
    .map(
      ({name, label, unit}) => `${label.toLowerCase()} ${fixed(objectives[name], 0)}${unit === "min" ? " min" : ""}`
    );
  return [
    faults.length > 0
      ? html`<span class="wrong">${faults.slice(0, MOST_FAULTS).join(". ")}.</span>`
      : "The plan in hand keeps every rule.",
    ` It has ${listOf(terms)}: f ${fixed(f)}.`
  ];
}

/** Only a roster has appointments, by which a day can be cut in two. */
function timeOfDay(planner: Planner): HTMLElement {
  const {hand, layout} = planner.holder;
  const text = computed(() => (hand.value?.fromMinute ? clockTime(hand.value.fromMinute) : ""));
  const choose = (time: string): void =>
    planner.setFrom(planner.fromDay, 60 * Number(time.slice(0, 2)) + Number(time.slice(3, 5)) || undefined);
  const box = textBox("At (optional)", bind(text, choose), "time");
  layout.subscribe((laid) => (box.style.display = laid && laid.week.version >= 3 ? "" : "none"));
  return box;
}

function toolbar(planner: Planner): HTMLElement {
  const {holder, replanning} = planner;
  const days = computed(() => holder.desk.open.value?.week.days.map((day) => [day, day] as const) ?? []);
  const fromDay = computed(() => holder.hand.value?.fromDay ?? days.value[0]?.[0]);
  const withOpen = button("Replan with open visits", () => planner.replanWithOpenVisits());
  planner.lacksStaff.subscribe((lacks) => (withOpen.hidden = !lacks));
  return controlRow(
    select(
      "Replan from",
      bind(fromDay, (day) => planner.setFrom(day)),
      days
    ),
    timeOfDay(planner),
    select<number>("What may move", planner.changePrice, PRICES),
    buttonRow(
      button("Replan", () => planner.replan(), {primary: true, enabled: computed(() => !replanning.value)}),
      withOpen,
      button("Undo", () => planner.undo(), {enabled: holder.canUndo})
    )
  );
}

function otherPlans(planner: Planner): HTMLElement {
  const {holder} = planner;
  const {open} = holder.desk;
  const error = signal<string>();
  const taken = (what: string, notice = ""): void => {
    planner.selected.value = undefined;
    planner.say(`${what} is now in hand, with no edits and no locks. ${notice}`);
  };
  const fromFile = ([file]: File[]): Promise<boolean> =>
    attempt(error, async () => {
      const data = parseJson(decodeText(await readUpload(file)).text, file.name);
      const {tours} = savedEdition(open.value!.indexed, data);
      refuseStrangers(open.value!.indexed, tours);
      holder.take(tours);
      taken(file.name, recordNotice(data, open.value!.indexed));
    });
  const takeOnShow = (): void => {
    holder.takeOnShow();
    taken("The plan on show");
  };
  const takeRoster = (): void => {
    holder.take(open.value!.roster!.tours);
    taken("The present roster");
  };
  return folded(
    "Take another plan in hand",
    controlRow(
      buttonRow(
        button("The plan on show above", takeOnShow, {enabled: computed(() => holder.onShow.value !== undefined)}),
        button("The present roster", takeRoster, {enabled: computed(() => open.value?.roster !== undefined)})
      ),
      filePicker("A plan saved as JSON", ".json", fromFile, false)
    ),
    alertBox(error)
  );
}

export function mendFigure(holder: Holder): HTMLElement {
  const planner = new Planner(holder);
  const news = computed(() => (planner.said.value?.alarm ? undefined : planner.said.value?.text));
  const alarm = computed(() => (planner.said.value?.alarm ? planner.said.value.text : undefined));
  const onKey = (event: KeyboardEvent): void => {
    const typing = (event.target as Element).matches("input:not([type=checkbox])");
    if (event.key === "Escape") planner.selected.value = undefined;
    if (typing || event.key !== "z" || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    planner.undo();
  };
  const tool = html`<div onkeydown=${onKey}>
    ${toolbar(planner)}${follow(holder.layout, (layout) => layout && standing(layout), html`<p class="standing"></p>`)}
    <div>
      ${board(planner)}
      <div class="dock">
        ${follow(news, (text) => text, html`<p class="said" role="status"></p>`)}${alertBox(alarm)}${inspector(planner)}
      </div>
    </div>
    ${legend()}${note(`Select a visit to move, lock or cancel it, or drag it to another tour or day. ${KEYS}`)}
    ${alertBox(holder.storageError)}${serviceForm(planner)}
  </div>`;
  const changes = changeList(planner);
  const invitation = note("There is no plan in hand yet. Run the solver, or take a saved plan in hand.");
  // Step 3 shows them beside a run's plan. A plan that has come back from storage needs them too.
  const reminder = warningsBox(
    computed(() => (holder.hand.value && !holder.desk.run.upToDate.value ? holder.desk.open.value : undefined))
  );
  const has = computed(() => holder.hand.value !== undefined);
  has.subscribe((yes) => ([tool.hidden, changes.hidden, invitation.hidden] = [!yes, !yes, yes]));

  const element = figure("4. Mend it when the week changes", invitation, reminder, tool, otherPlans(planner), changes);
  element.classList.add("mend");
  planner.replanning.subscribe((busy) => (element.dataset.status = busy ? "replanning" : "ready"));
  return element;
}
