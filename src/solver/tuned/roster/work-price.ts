import type {Figures} from "../../model/figures.js";
import type {NurseShare} from "../../model/terms/term.js";

/** max(0, x), with its corner rounded over `softness` either side. */
function ramp(x: number, softness: number): number {
  return x >= softness ? x : x <= -softness ? 0 : ((x + softness) * (x + softness)) / (4 * softness);
}

/**
 * Prices a nurse's minutes under a term that depends on who works how much. It is also a smooth stand-in for the term:
 * a maximum would ignore every nurse but one.
 */
export class WorkPrice {
  weight = 0;
  /** In minutes of her work. */
  softness = 1;
  /** Whether more work can lower the term, which would tempt a visit into a detour. */
  readonly rewardsWork: boolean;
  private readonly values: Float64Array;
  private readonly perMinute: Float64Array;
  /** Her value at no work, and the level from which values count, in the plan before the ruin. */
  private readonly offset: Float64Array;
  private baseLevel = 0;
  private level = 0;
  private readonly team: number[];

  constructor(
    private readonly share: NurseShare,
    private readonly figures: Figures
  ) {
    const {week} = figures;
    this.team = week.nurses.flatMap(({dayCount}, nurse) => (dayCount > 0 ? [nurse] : []));
    this.perMinute = Float64Array.from(week.nurses, (_, nurse) => share.perMinute(week, nurse));
    this.values = new Float64Array(week.nurses.length);
    this.offset = new Float64Array(week.nurses.length);
    this.rewardsWork = share.total === "variance" || share.total === "deviation" || this.perMinute.some((x) => x < 0);
  }

  /** The stand-in. */
  measure(): number {
    const {values, team, share} = this;
    let [sum, largest] = [0, -Infinity];
    for (const nurse of team) {
      sum += values[nurse] = share.value(this.figures, nurse);
      largest = Math.max(largest, values[nurse]);
    }
    this.level =
      share.total === "largest" ? this.levelBelow(largest) : share.total === "excess" ? 0 : sum / team.length;
    let total = share.total === "largest" ? this.level : 0;
    for (const nurse of team) total += this.cost(values[nurse] - this.level, nurse);
    return total;
  }

  /** Takes the plan last measured as the base for prices. */
  rebase(): void {
    const {nurseMinutes} = this.figures;
    for (const nurse of this.team) {
      this.offset[nurse] = this.values[nurse] - this.perMinute[nurse] * nurseMinutes[nurse];
    }
    this.baseLevel = this.level;
  }

  /** Her part of the score if she worked `extra` minutes more. Only differences mean anything. */
  at(nurse: number, extra: number): number {
    const value = this.offset[nurse] + this.perMinute[nurse] * (this.figures.nurseMinutes[nurse] + extra);
    return this.weight * this.cost(value - this.baseLevel, nurse);
  }

  private cost(above: number, nurse: number): number {
    switch (this.share.total) {
      case "largest":
        return ramp(above, this.softness * Math.abs(this.perMinute[nurse]));
      case "excess":
        return above > 0 ? above : 0;
      case "variance":
        return (above * above) / this.team.length;
      case "deviation":
        return Math.abs(above);
    }
  }

  /** The level at which the ramps' slopes sum to 1. The level plus the ramps is then a smooth maximum. */
  private levelBelow(largest: number): number {
    let level = largest - this.softness * Math.abs(this.perMinute[this.team[0]]);
    for (let step = 0; step < 8; step++) {
      let [slopes, bend] = [0, 0];
      for (const nurse of this.team) {
        const softness = this.softness * Math.abs(this.perMinute[nurse]);
        const slope = (this.values[nurse] - level + softness) / (2 * softness);
        if (slope <= 0) continue;
        slopes += slope;
        bend += 1 / (2 * softness);
      }
      if (Math.abs(slopes - 1) < 1e-6) break;
      level += (slopes - 1) / bend;
    }
    return level;
  }
}
