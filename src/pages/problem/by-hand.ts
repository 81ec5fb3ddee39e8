import {computed, signal} from "@preact/signals-core";
import {beforeAfterChart} from "../../components/charts/before-after.js";
import {button, buttonRow} from "../../components/controls.js";
import {columns, figure, follow, html, note, readout, table} from "../../components/dom.js";
import {listOf, movement, termRows} from "../../components/format.js";
import {liveChart} from "../../components/live-chart.js";
import type {Opening} from "../../components/run/controller.js";
import {patch} from "../../components/signal.js";
import {nameDays} from "../../solver/model/days.js";
import {scorePlan} from "../../solver/model/objectives.js";
import type {Plan} from "../../solver/model/plan.js";
import {nameGap, plural} from "../../solver/model/rules.js";
import {Random} from "../../solver/random.js";
import {constructPlan} from "../../solver/thesis/construction.js";
import type {Visit} from "./move-visit.js";
import {example} from "../example-weeks.js";
import {board} from "./board.js";
import {moveVisit, tourName} from "./move-visit.js";

interface State {
  /** The reader's plans, the latest last. */
  readonly plans: readonly Plan[];
  readonly held?: Visit;
  readonly message: string;
  readonly showsSolver: boolean;
}

const INVITATION = "Drag a visit to another tour. Or press a visit, then the minutes of the tour that should take it.";

/** The tiny week, to be planned by hand and then compared with the solver's plan. */
export function byHandFigure([solved]: Opening): HTMLElement {
  const {week} = example("tiny");
  const first = constructPlan(week, new Random("1", "by hand"));
  const solver = solved.plans[0];
  const state = signal<State>({
    plans: [first],
    message: INVITATION,
    showsSolver: false
  });
  const onBoard = ({plans, showsSolver}: State): Plan => (showsSolver ? solver.plan : plans.at(-1)!);

  const hold = (held: Visit | undefined): void => {
    if (!held) return patch(state, {held, message: INVITATION});
    const {id, type, patient, frequency, gapDays, days} = week.services[held.service];
    const needs = `${plural(frequency, "visit")}${gapDays > 0 ? ` with ${nameGap(gapDays)}` : ""}`;
    const message = `${id}, ${type} for ${week.patients[patient].id}, needs ${needs}. It is allowed ${nameDays(days, week.days)}. Where should it go?`;
    patch(state, {held, message});
  };
  const move = (visit: Visit, target: number): void => {
    const current = onBoard(state.value);
    const {plan, faults} = moveVisit(week, current, visit, target);
    if (faults.length > 0) return patch(state, {message: `Not allowed: ${listOf(faults)}.`});
    const [before, after] = [scorePlan(week, current), scorePlan(week, plan)];
    const changes = `u ${movement(before.u, after.u)}, loyalty ${movement(before.loyalty, after.loyalty, 0)} and w ${movement(before.w, after.w, 0)}`;
    const message = `Moved to ${tourName(week, target)}: ${changes}. So f ${movement(before.f, after.f)}.`;
    state.value = {plans: [...state.value.plans, plan], message, showsSolver: false};
  };

  const frame = html`<div class="scroll" role="group" aria-label="The plan, nurse by day"></div>`;
  frame.addEventListener("keydown", ({key}) => key === "Escape" && hold(undefined));
  state.subscribe((current) => {
    // The board is drawn afresh, so the keyboard's place on it has to be carried over.
    const key = frame.contains(document.activeElement) && (document.activeElement as HTMLElement).dataset.key;
    frame.replaceChildren(board(week, onBoard(current), current.held, {hold, move}));
    // A tour is a button only while a visit is held. After a move, the focus goes to a visit of that tour.
    const place = (selector: string): HTMLElement | null => frame.querySelector(selector);
    if (key) (place(`[data-key="${key}"]`) ?? place(`[data-key$="@${key.split("@")[1]}"]`))?.focus();
  });

  const scores = follow(state, ({plans}) => {
    const sides = [scorePlan(week, first), scorePlan(week, plans.at(-1)!), solver.objectives];
    const rows = termRows(["u", "loyalty", "w", "f", "balance"], sides);
    return table("Your plan against the solver's", ["Lower is better", "Start", "Yours", "Solver"], rows);
  });
  const picture = liveChart("by-hand", state, (current, width) => {
    const titles = ["At the start", current.showsSolver ? "The solver's plan" : "Your plan"] as const;
    return beforeAfterChart({week, before: first, after: onBoard(current), titles}, width, 290);
  });
  const rewind = (plans: readonly Plan[]): void =>
    patch(state, {plans, held: undefined, showsSolver: false, message: INVITATION});
  const moved = computed(() => state.value.plans.length > 1);
  const toggle = (): void => {
    const showsSolver = !state.value.showsSolver;
    patch(state, {
      showsSolver,
      held: undefined,
      message: showsSolver ? "This is the solver's plan. Can one move improve it?" : INVITATION
    });
  };
  const message = readout(state, (current) => current.message);
  message.role = "status";

  return figure(
    `Plan it yourself: a tiny synthetic week with a shift of ${week.shiftMinutes} minutes`,
    frame,
    note(
      "A chip is a visit: its patient and its minutes of care. An orange edge marks a patient who sees more than one nurse."
    ),
    message,
    columns(
      "2fr 3fr",
      [
        buttonRow(
          button("Undo", () => rewind(state.value.plans.slice(0, -1)), {enabled: moved}),
          button("Start again", () => rewind([first]), {enabled: moved}),
          button(
            computed(() => (state.value.showsSolver ? "Show my plan" : "Show the solver's plan")),
            toggle
          )
        ),
        scores
      ],
      picture
    )
  );
}
