import {countDays} from "../model/days.js";
import {visitCount, type Week} from "../model/week.js";
import {serviceVariance} from "../simulation/scenarios.js";

/** The week's visits, numbered so that a patient's visits lie together, and within them a service's. */
export class Visits {
  readonly count: number;
  readonly service: Int32Array;
  readonly patient: Int32Array;
  readonly care: Float64Array;
  readonly variance: Float64Array;
  /** Patient p's visits run from `first[p]` up to `first[p + 1]`. */
  readonly first: Int32Array;
  readonly firstOfService: Int32Array;

  constructor(week: Week, spread: number) {
    this.count = visitCount(week);
    this.service = new Int32Array(this.count);
    this.first = new Int32Array(week.patients.length + 1);
    this.firstOfService = new Int32Array(week.services.length);
    const freedom = week.services.map(({days, frequency}) => countDays(days) / frequency);
    let visit = 0;
    week.patients.forEach(({services}, patient) => {
      // The least free services come first, so that the freer ones can join them on their days.
      for (const service of services.toSorted((a, b) => freedom[a] - freedom[b])) {
        this.firstOfService[service] = visit;
        this.service.fill(service, visit, (visit += week.services[service].frequency));
      }
      this.first[patient + 1] = visit;
    });
    this.patient = this.service.map((service) => week.services[service].patient);
    this.care = Float64Array.from(this.service, (service) => week.services[service].minutes);
    this.variance = this.care.map((minutes) => serviceVariance(minutes, spread));
  }
}
