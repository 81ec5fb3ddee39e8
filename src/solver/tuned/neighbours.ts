import {range} from "../lists.js";
import {travelMinutes, type Patient, type Week} from "../model/week.js";
import {TIMED} from "./tuning.js";

const LIST_LENGTH = 40;
/** The very nearest patients are seldom due on the same day. */
const TYPICAL_RANK = 5;

/** Who lives near whom. A patient's entries are worked out on first use, so that a large week starts at once. */
export class Neighbours {
  /** The patients who have a visit. */
  readonly patients: number[];
  /** In a week of one day, the middle of each patient's window, or NaN. */
  private readonly dueAt: Float64Array | undefined;
  private readonly lists: (Int32Array | undefined)[];
  private readonly columns: (Float64Array | undefined)[];

  constructor(private readonly week: Week) {
    this.patients = range(week.patients.length).filter((patient) => week.patients[patient].services.length > 0);
    const middle = ({services}: Patient): number => {
      const windowed = services.map((service) => week.services[service]).find(({closes}) => closes < Infinity);
      return windowed ? (windowed.opens + windowed.closes) / 2 : NaN;
    };
    this.dueAt = week.timed && week.days.length === 1 ? Float64Array.from(week.patients, middle) : undefined;
    this.lists = week.patients.map(() => undefined);
    this.columns = week.patients.map(() => undefined);
  }

  /** The other patients nearest by round trip, nearest first. */
  nearest(patient: number): Int32Array {
    return this.lists[patient] ?? (this.lists[patient] = this.findNearest(patient));
  }

  /** Minutes from every place to the patient: a column of the matrix, laid out as a row, which is quicker to read. */
  inbound(patient: number): Float64Array {
    return this.columns[patient] ?? (this.columns[patient] = this.copyColumn(patient + 1));
  }

  /** The usual drive between stops, from a sample: the scale of what a move can gain or lose. */
  typicalLeg(): number {
    const stride = Math.ceil(this.patients.length / 50);
    const legs = this.patients
      .filter((_, index) => index % stride === 0)
      .map((patient) => {
        const nearest = this.nearest(patient);
        const place = nearest.length > 0 ? nearest[Math.min(TYPICAL_RANK, nearest.length - 1)] + 1 : 0;
        return travelMinutes(this.week, patient + 1, place);
      });
    return legs.reduce((total, leg) => total + leg, 0) / Math.max(legs.length, 1);
  }

  /** Patients who are due at different hours cannot trade places, however near they live. */
  private timeApart(patient: number, other: number): number {
    return this.dueAt ? Math.abs(this.dueAt[patient] - this.dueAt[other]) / TIMED.minutesPerDrive || 0 : 0;
  }

  private copyColumn(place: number): Float64Array {
    const column = new Float64Array(this.week.placeCount);
    for (let from = 0; from < column.length; from++) column[from] = travelMinutes(this.week, from, place);
    return column;
  }

  /** An insertion sort that only ever holds the nearest few. */
  private findNearest(patient: number): Int32Array {
    const inbound = this.inbound(patient);
    const list = new Int32Array(Math.min(LIST_LENGTH, this.patients.length - 1));
    const minutes = new Float64Array(list.length).fill(Infinity);
    const start = this.patients.indexOf(patient);
    // Beginning after the patient gives each list its own order among equals.
    for (let step = 1; step < this.patients.length; step++) {
      const other = this.patients[(start + step) % this.patients.length];
      const roundTrip =
        inbound[other + 1] + travelMinutes(this.week, patient + 1, other + 1) + this.timeApart(patient, other);
      let rank = list.length - 1;
      if (roundTrip >= minutes[rank]) continue;
      for (; rank > 0 && minutes[rank - 1] > roundTrip; rank--) {
        list[rank] = list[rank - 1];
        minutes[rank] = minutes[rank - 1];
      }
      list[rank] = other;
      minutes[rank] = roundTrip;
    }
    return list;
  }
}
