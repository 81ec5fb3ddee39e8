import {sum} from "../lists.js";
import {minutesBySlot, TOLERANCE, workloads, type Objectives, type Weights} from "../model/objectives.js";
import {nurseOf} from "../model/plan.js";
import {nurseDays, type Week} from "../model/week.js";
import type {ScoredPlan} from "../search/archive.js";
import {geometricBlend} from "../search/cooling.js";
import type {PartialPlan} from "./partial-plan.js";
import {PRICES} from "./tuning.js";

/**
 * What the search pays for things. It cannot use f alone: u and w are maxima, under which all tours but one are free.
 * So every nurse is charged for her workload and every tour for its length, and the charges rise steeply near the top.
 */
export class Prices {
  readonly extraNurse: number;
  private readonly workloadRate: number;
  private readonly overtimeRate: number;
  private readonly excessRate: number;
  private readonly drivingRate: number;

  /** `peak` has the u and w to beat. Overtime gets dearer as `progress` goes from 0 to 1, so that tours can pass through it. */
  constructor(
    private readonly week: Week,
    private readonly weights: Weights,
    private readonly peak: Pick<Objectives, "u" | "w">,
    progress: number
  ) {
    const allWeights = weights.u + weights.loyalty + weights.w + weights.travel || 1;
    this.extraNurse = weights.loyalty;
    // Even a search that is told to ignore u needs some sense of distance.
    this.workloadRate = Math.max(weights.u, allWeights / 10_000) / week.nurses.length;
    this.overtimeRate = weights.w * geometricBlend(...PRICES.overtime, progress);
    // Until some plan is free of overtime, less driving anywhere makes room to get rid of it.
    this.drivingRate = weights.travel + (peak.w > TOLERANCE ? weights.w / nurseDays(week) : 0);
    this.excessRate = PRICES.excess * allWeights;
  }

  /** The price of making a tour longer by these minutes of driving and of care. */
  ofAdding({minutes, weekly}: PartialPlan, slot: number, driving: number, care: number): number {
    const nurse = nurseOf(this.week, slot);
    const {dayCount} = this.week.nurses[nurse];
    const added = driving + care;
    return (
      this.workloadCharge((weekly[nurse] + added) / dayCount) -
      this.workloadCharge(weekly[nurse] / dayCount) +
      (this.tourCharge(minutes[slot] + added) - this.tourCharge(minutes[slot])) +
      this.drivingRate * driving
    );
  }

  /** All the charges of a whole plan, and a share of what its busiest nurse and its longest tour stand out by. */
  ofPlan({plan, objectives: {u, w, rms, loyalty, travel}}: ScoredPlan): number {
    const {week, weights} = this;
    const minutes = minutesBySlot(week, plan);
    return (
      sum(workloads(week, minutes).map((load) => this.workloadCharge(load))) +
      sum(minutes.map((length) => this.tourCharge(length))) +
      (weights.loyalty * loyalty + this.drivingRate * travel) +
      (PRICES.peakShare * weights.u * (u - rms) + PRICES.longestTour * this.overtimeRate * w)
    );
  }

  private workloadCharge(load: number): number {
    return this.workloadRate * (PRICES.evenShare * load + (1 - PRICES.evenShare) * steepNear(this.peak.u, load));
  }

  /** A nearly full tour is charged too, so that visits which can go on a quiet day leave room for those which cannot. */
  private tourCharge(minutes: number): number {
    const {shiftMinutes, maxOvertimeMinutes} = this.week;
    const crowding = this.weights.w * PRICES.crowding * steepNear(shiftMinutes, Math.min(minutes, shiftMinutes));
    const overtime = minutes - shiftMinutes;
    if (overtime <= TOLERANCE) return crowding;
    return (
      crowding +
      this.overtimeRate * overtime * (1 + overtime / PRICES.doubling) +
      this.excessRate * Math.max(overtime - maxOvertimeMinutes, 0)
    );
  }
}

/** The 16th power of x, scaled to have a slope of 1 at the peak. It is all but flat well below it. */
function steepNear(peak: number, x: number): number {
  let power = x / (peak || 1);
  for (let squaring = 0; squaring < 4; squaring++) power *= power;
  return (peak * power) / 16;
}
