import {countDays} from "../model/days.js";
import {lagAfterPartner, partnerOf, visitCount, type Week} from "../model/week.js";

/** No visit: the partner of one that is not linked. */
export const NONE = -1;
/** When a visit without a window is due. Infinity would turn into NaN under a weight of 0. */
export const NEVER = 1e15;

/** The week's visits, numbered so that a patient's visits lie together, and within them a service's. */
export class Visits {
  readonly count: number;
  readonly service: Int32Array;
  readonly patient: Int32Array;
  readonly care: Float64Array;
  readonly variance: Float64Array;
  readonly opens: Float64Array;
  readonly closes: Float64Array;
  /** The n-th visits of two linked services are partners, and share a day. */
  readonly partner: Int32Array;
  readonly lag: Float64Array;
  /** Patient p's visits run from `first[p]` up to `first[p + 1]`. */
  readonly first: Int32Array;
  readonly firstOfService: Int32Array;

  constructor(week: Week, variances?: readonly number[]) {
    this.count = visitCount(week);
    this.service = new Int32Array(this.count);
    this.first = new Int32Array(week.patients.length + 1);
    this.firstOfService = new Int32Array(week.services.length);
    const freedom = week.services.map(
      ({days, frequency, closes}) => countDays(days) / frequency - (closes < Infinity ? week.days.length : 0)
    );
    let visit = 0;
    week.patients.forEach(({services}, patient) => {
      // The least free services come first, so that the freer ones can join them on their days and at their times.
      for (const service of services.toSorted((a, b) => freedom[a] - freedom[b])) {
        this.firstOfService[service] = visit;
        this.service.fill(service, visit, (visit += week.services[service].frequency));
      }
      this.first[patient + 1] = visit;
    });
    this.patient = this.service.map((service) => week.services[service].patient);
    this.care = Float64Array.from(this.service, (service) => week.services[service].minutes);
    this.variance = Float64Array.from(this.service, (service) => variances?.[service] ?? 0);
    this.opens = Float64Array.from(this.service, (service) => week.services[service].opens);
    this.closes = Float64Array.from(this.service, (service) => Math.min(week.services[service].closes, NEVER));
    this.partner = this.service.map((service, index) => {
      const other = partnerOf(week, service);
      return other === undefined ? NONE : this.firstOfService[other] + index - this.firstOfService[service];
    });
    this.lag = Float64Array.from(this.service, (service) => lagAfterPartner(week, service));
  }
}
