import {computed, signal, type ReadonlySignal} from "@preact/signals-core";
import {frameOf, knee, preferred, type Front} from "../../analysis/fronts.js";
import {frontOf} from "../../runner/trail.js";
import type {ScoredPlan} from "../../solver/search/archive.js";
import {CRITERIA, type Criteria, type Criterion} from "../../solver/search/dominance.js";
import {criterionText, UNLIMITED, within, type Ranges} from "../charts/front.js";
import type {ShownPlan} from "../charts/shown-plan.js";
import {button, buttonRow, slider} from "../controls.js";
import {controlRow, html, readout} from "../dom.js";
import {plural} from "../format.js";
import {bestPlan} from "../run/best.js";
import type {RunController} from "../run/controller.js";
import {bind, field, patch, steady} from "../signal.js";
import type {FrontActions} from "./front-view.js";

interface Wishes {
  readonly limits: Ranges;
  readonly importance: Criteria;
  /** A plan picked by hand, or the knee. Otherwise the preferences decide. */
  readonly picked?: number | "knee";
}

export interface Chosen {
  readonly front: Front;
  readonly limits: Ranges;
  readonly knee: Criteria;
  readonly allowed: number;
  /** Undefined while the front grows, or if no plan is within the limits. */
  readonly index?: number;
}

const NAMES: Record<Criterion, string> = {cost: "Cost", loyalty: "Loyalty", balance: "Balance"};

/** Which plan of the front a decision maker wants: by pointing, by limits or by preferences. */
export class FrontChoice implements FrontActions {
  readonly chosen: ReadonlySignal<Chosen>;
  /** The chosen plan. While there is none, the one with the lowest f. */
  readonly plan: ReadonlySignal<ShownPlan & {entry: ScoredPlan}>;
  private readonly wishes = signal<Wishes>({
    limits: UNLIMITED,
    importance: {cost: 5, loyalty: 5, balance: 5},
    picked: "knee"
  });

  constructor(run: RunController) {
    run.shown.subscribe(() => typeof this.wishes.value.picked === "number" && patch(this.wishes, {picked: "knee"}));
    computed(() => run.shown.value.request.week).subscribe(() => patch(this.wishes, {limits: UNLIMITED}));
    this.chosen = computed(() => {
      const [report] = run.shown.value.reports;
      const {limits, importance, picked} = this.wishes.value;
      const front = frontOf(report);
      const allowed = front.filter((point) => within(point, limits));
      const bend = knee(front);
      const byWish =
        picked === "knee" && allowed.includes(bend) ? bend : preferred(allowed, importance, frameOf([front]));
      const index = typeof picked === "number" ? picked : front.indexOf(byWish);
      const hasTours = report.plans.every(({plan}) => plan.length > 0);
      return {front, limits, knee: bend, allowed: allowed.length, index: hasTours && index >= 0 ? index : undefined};
    });
    this.plan = steady(() => {
      const {index} = this.chosen.value;
      const shown = run.shown.value;
      const entry = index === undefined ? bestPlan(shown) : shown.reports[0].plans[index];
      return {file: shown.file, week: shown.week, plan: entry.plan, entry};
    });
  }

  pick(index: number): void {
    patch(this.wishes, {picked: index});
  }

  brush(limits: Partial<Ranges>): void {
    patch(this.wishes, {limits: {...this.wishes.value.limits, ...limits}, picked: undefined});
  }

  controls(): HTMLElement {
    const importance = signal(this.wishes.value.importance);
    importance.subscribe(
      (value) => value !== this.wishes.value.importance && patch(this.wishes, {importance: value, picked: undefined})
    );
    const preferences = CRITERIA.map((criterion) =>
      slider(`${NAMES[criterion]} matters`, field(importance, criterion), {min: 0, max: 10, step: 1})
    );
    const index = computed(() => (this.chosen.value.index ?? 0) + 1);
    const browse = slider(
      "Plan, in order of cost",
      bind(index, (number) => this.pick(number - 1)),
      computed(() => ({min: 1, max: this.chosen.value.front.length, step: 1}))
    );
    const buttons = buttonRow(
      button("Choose the knee", () => patch(this.wishes, {limits: UNLIMITED, picked: "knee"})),
      button("Clear limits", () => patch(this.wishes, {limits: UNLIMITED}))
    );
    return html`<div>
      ${controlRow(...CRITERIA.map((criterion) => this.limitSlider(criterion)))}${controlRow(...preferences)}
      ${controlRow(browse, buttons)}${readout(this.chosen, describe)}
    </div>`;
  }

  private limitSlider(criterion: Criterion): HTMLElement {
    const scale = computed(() => {
      const {best, worst} = frameOf([this.chosen.value.front]);
      return {min: Math.floor(best[criterion]), max: Math.ceil(worst[criterion]), step: 1};
    });
    const limit = computed(() => this.wishes.value.limits[criterion][1]);
    const set = (most: number): void =>
      this.brush({[criterion]: [-Infinity, most >= scale.value.max ? Infinity : most]});
    return slider(`${NAMES[criterion]} at most`, bind(limit, set), scale, (most) =>
      most === Infinity ? "any" : String(Math.floor(most))
    );
  }
}

function describe({front, allowed, index, knee: bend}: Chosen): string {
  if (allowed === 0 && index === undefined) {
    return "No plan is within these limits. Loosen one. Meanwhile the plan with the lowest f is shown.";
  }
  if (index === undefined) return "The front is growing. When the run ends or pauses, click a point to open its plan.";
  const values = CRITERIA.map((criterion) => `${criterion} ${criterionText(criterion, front[index][criterion])}`).join(
    ", "
  );
  const count = allowed < front.length ? ` Within the limits: ${plural(allowed, "plan")}.` : "";
  return `Chosen: plan ${index + 1} of ${front.length}${front[index] === bend ? ", the knee" : ""}, with ${values}.${count}`;
}
