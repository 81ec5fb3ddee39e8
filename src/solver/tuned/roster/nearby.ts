import {range} from "../../lists.js";
import {travelMinutes, type Week} from "../../model/week.js";
import {RUIN} from "./tuning.js";

/** For each service, those that are nearest in place and time. A list is made when it is first asked for. */
export class Nearby {
  private readonly lists: (Int32Array | undefined)[] = [];

  constructor(private readonly week: Week) {}

  /** The service itself comes first. */
  of(service: number): Int32Array {
    return (this.lists[service] ??= this.list(service));
  }

  private list(service: number): Int32Array {
    const {week} = this;
    const own = week.services[service];
    const hour = ({opens, closes}: typeof own): number => (opens + Math.min(closes, opens + 1440)) / 2;
    const distances = week.services.map((other, index) => {
      if (index === service) return -1;
      const apart = own.windows.length > 0 && other.windows.length > 0 ? Math.abs(hour(own) - hour(other)) : 0;
      const drive = travelMinutes(week, own.place, other.place) + travelMinutes(week, other.place, own.place);
      return own.days & other.days ? drive + apart / RUIN.minutesPerDrive : Infinity;
    });
    const others = range(distances.length).filter((other) => distances[other] < Infinity);
    return Int32Array.from(others.sort((a, b) => distances[a] - distances[b]).slice(0, RUIN.neighbours));
  }
}
