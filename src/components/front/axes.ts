import {COST_BY_LOYALTY, nearPlans, staircase, type Plane, type Scores} from "../../analysis/staircase.js";
import type {Axes} from "../charts/staircase.js";

type Fronts = readonly (readonly Scores[])[];

/** Held axes are given up once the fronts take less than this share of their height. */
const LEAST_FILL = 0.15;
/** Workloads that deviate by 10 minutes. Plans that are all more even than that should all look even. */
const LEAST_BALANCE = 100;

function endsOf(plans: readonly Scores[], name: string): [number, number] {
  const values = plans.map((plan) => plan[name] ?? 0);
  return [Math.min(...values), Math.max(...values)];
}

/** The near plans. Where those are few, it is they that are odd, and the cheaper half is shown. */
function inView(front: readonly Scores[], plane: Plane): Scores[] {
  const near = nearPlans(front, plane);
  const half = front.toSorted((a, b) => a[plane.y] - b[plane.y]).slice(0, Math.ceil(front.length / 2));
  return near.length < half.length ? half : near;
}

/** Axes around the fronts' near plans, or around all of them, with room for a better and a worse run. */
export function axesAround(fronts: Fronts, plane = COST_BY_LOYALTY, all = false): Axes {
  const near = fronts.map((front) => (all ? front : inView(front, plane)));
  const shown = near.flatMap((front) => (all ? front : staircase(front, plane)));
  const around = (name: string): [number, number] => {
    const [best, worst] = [endsOf(fronts.flat(), name)[0], endsOf(shown, name)[1]];
    if (name === "loyalty") return [Math.floor(0.55 * best), Math.ceil(1.25 * worst + 2)];
    const span = Math.max(worst - best, 0.02 * best) || 1;
    return [Math.max(0, best - Math.min(0.3 * span, 0.1 * best)), worst + Math.min(0.6 * span, 0.08 * worst || 1)];
  };
  return {x: around(plane.x), y: around(plane.y), balance: Math.max(LEAST_BALANCE, endsOf(near.flat(), "balance")[1])};
}

/** Whether the axes show the front's best values and the middle of its staircase. The rest may stand at the edge. */
function shows(axes: Axes, front: readonly Scores[], {x, y}: Plane): boolean {
  const corners = staircase(inView(front, {x, y}), {x, y});
  const middle = corners[Math.floor(corners.length / 2)];
  const bestInside = corners.at(-1)![y] >= axes.y[0] && corners[0][x] >= axes.x[0];
  return bestInside && middle[y] <= axes.y[1] && middle[x] <= axes.x[1];
}

function height({y: [floor, ceiling]}: Axes): number {
  return ceiling - floor;
}

/** Axes that hold still from run to run, so that it is the front that is seen to move. */
export class SteadyAxes {
  /** Those of the first finished run, of the last one, and of the front in hand. */
  private first?: Axes;
  private last?: Axes;
  private held?: Axes;

  constructor(private readonly plane = COST_BY_LOYALTY) {}

  /**
   * They give way only to a front that they would hide, and go back when earlier ones will do. Axes that gave way to an
   * unfinished run are not kept, since its plans were far worse than those that it ends on.
   */
  around(fronts: Fronts, settled = true): Axes {
    const fitted = axesAround(fronts, this.plane);
    const serves = (axes?: Axes): boolean =>
      axes !== undefined &&
      fronts.every((front) => shows(axes, front, this.plane)) &&
      (!settled || height(fitted) >= LEAST_FILL * height(axes));
    this.held = (settled ? [this.first, this.last] : [this.held]).find(serves) ?? fitted;
    if (settled) [this.first, this.last] = [this.first ?? this.held, this.held];
    return this.held;
  }
}
