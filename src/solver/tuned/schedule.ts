import {nurseDays, type Week} from "../model/week.js";
import {geometricBlend} from "../search/cooling.js";
import type {Goal} from "./descent.js";
import type {Aim} from "./guide.js";
import type {Manner} from "./manner.js";
import {COOLING} from "./tuning.js";

/** The sizes of things in this week, to which temperatures and softness are scaled. */
export interface Scale {
  /** The usual drive between stops, in minutes. */
  readonly leg: number;
  /** A visit's mean minutes, with its drive. */
  readonly visit: number;
  readonly nurseDays: number;
  readonly nurses: number;
  readonly manner: Manner;
}

export function scaleOf(week: Week, typicalLeg: number, meanCare: number, manner: Manner): Scale {
  const leg = Math.max(typicalLeg, meanCare / 10) || 1;
  const working = week.nurses.filter(({dayCount}) => dayCount > 0);
  return {
    leg,
    visit: leg + meanCare,
    nurseDays: Math.max(nurseDays(week), 1),
    nurses: Math.max(working.length, 1),
    manner
  };
}

export interface Stage {
  readonly aim: Aim;
  readonly temperature: number;
}

/** The aim and temperature at some point of a descent: hot and soft at 0, cold and sharp at 1. Below 0 it is only hotter. */
export function stageAt(point: number, weights: Goal, scale: Scale, smooth: boolean): Stage {
  const {manner} = scale;
  const progress = Math.max(point, 0);
  const blend = (start: number, end: number): number => geometricBlend(start, end, progress);
  // Even a search that is told to ignore u needs some sense of distance.
  const least =
    (weights.loyalty + weights.w + weights.lateness + weights.maxLateness) / 1000 ||
    (weights.u + weights.travel > 0 ? 0 : 1);
  const u = Math.max(weights.u, least - weights.travel * scale.nurseDays);
  const visitLoad = (scale.visit * scale.nurses) / scale.nurseDays;
  const minutePrice = u / scale.nurseDays + weights.travel;
  const lenient = Math.min(weights.w, manner.firstOvertimePrice * minutePrice);
  const firstLateness = (manner.firstLatenessPrice * minutePrice) / (weights.lateness + weights.maxLateness);
  const lenience = smooth && firstLateness < 1 ? blend(firstLateness, 1) : 1;
  const careShare = 1 - scale.leg / scale.visit;
  const firstSoftness = geometricBlend(COOLING.softness[0], manner.allCare.firstSoftness, careShare);
  const lastEvenShare = geometricBlend(COOLING.evenShare[1], manner.allCare.lastEvenShare, careShare);
  const aim = {
    u,
    loyalty: weights.loyalty * blend(...COOLING.loyalty),
    w: smooth && weights.w > 0 ? blend(lenient, weights.w) : weights.w,
    travel: weights.travel,
    lateness: weights.lateness * lenience,
    maxLateness: weights.maxLateness * lenience,
    balance: weights.balance,
    softness: visitLoad * (smooth ? blend(firstSoftness, COOLING.softness[1]) : 1e-6),
    evenShare: smooth ? blend(COOLING.evenShare[0], lastEvenShare) : 1e-3,
    overtimeSquarings: smooth ? 1 + Math.floor(4.99 * progress) : 6,
    excess: 100 * (u + weights.loyalty + weights.w + weights.travel + weights.lateness)
  };
  return {
    aim,
    temperature: minutePrice * scale.leg * geometricBlend(...manner.temperature, point)
  };
}
