import {frameOf, type Front} from "../../analysis/fronts.js";
import {nearFrame, nearPlans, staircase} from "../../analysis/staircase.js";
import type {Ranges} from "../charts/front.js";

/** Held axes are given up once the fronts take less than this share of their height. */
const LEAST_FILL = 0.15;
/** Workloads that deviate by 10 minutes. Plans that are all more even than that should all look even. */
const LEAST_BALANCE = 100;

/** Axes around the fronts' near plans, with room for a better and a worse run. */
export function axesAround(fronts: readonly Front[]): Ranges {
  const {best, worst} = nearFrame(fronts);
  const height = Math.max(worst.cost - best.cost, 0.02 * best.cost) || 1;
  return {
    cost: [
      Math.max(0, best.cost - Math.min(0.3 * height, 0.1 * best.cost)),
      worst.cost + Math.min(0.6 * height, 0.08 * worst.cost || 1)
    ],
    loyalty: [Math.floor(0.55 * best.loyalty), Math.ceil(1.25 * worst.loyalty + 2)],
    balance: [0, Math.max(LEAST_BALANCE, frameOf(fronts.map(nearPlans)).worst.balance)]
  };
}

/** Axes that leave no plan at the edge. */
export function axesAroundAll(fronts: readonly Front[]): Ranges {
  const {cost, loyalty} = axesAround(fronts);
  const {worst} = frameOf(fronts);
  return {
    cost: [cost[0], Math.max(cost[1], worst.cost + 0.04 * (worst.cost - cost[0]))],
    loyalty: [loyalty[0], Math.max(loyalty[1], Math.ceil(1.04 * worst.loyalty))],
    balance: [0, Math.max(LEAST_BALANCE, worst.balance)]
  };
}

/** Whether the axes show the front's best values and the middle of its staircase. The rest may stand at the edge. */
function shows({cost, loyalty}: Ranges, front: Front): boolean {
  const corners = staircase(nearPlans(front));
  const middle = corners[Math.floor(corners.length / 2)];
  const bestInside = corners.at(-1)!.cost >= cost[0] && corners[0].loyalty >= loyalty[0];
  return bestInside && middle.cost <= cost[1] && middle.loyalty <= loyalty[1];
}

function height({cost: [floor, ceiling]}: Ranges): number {
  return ceiling - floor;
}

/** Axes that hold still from run to run, so that it is the front that is seen to move. */
export class SteadyAxes {
  /** Those of the first finished run, of the last one, and of the front in hand. */
  private first?: Ranges;
  private last?: Ranges;
  private held?: Ranges;

  /**
   * They give way only to a front that they would hide, and go back when earlier ones will do. Axes that gave way to an
   * unfinished run are not kept, since its plans were far worse than those that it ends on.
   */
  around(fronts: readonly Front[], settled = true): Ranges {
    const fitted = axesAround(fronts);
    const serves = (axes?: Ranges): boolean =>
      axes !== undefined &&
      fronts.every((front) => shows(axes, front)) &&
      (!settled || height(fitted) >= LEAST_FILL * height(axes));
    this.held = (settled ? [this.first, this.last] : [this.held]).find(serves) ?? fitted;
    if (settled) [this.first, this.last] = [this.first ?? this.held, this.held];
    return this.held;
  }

  reset(): void {
    this.first = this.last = this.held = undefined;
  }
}
