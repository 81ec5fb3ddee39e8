// The small hours belong to the shift that began the evening before.
import {hoursOn, type NurseEntry, type WeekFile} from "../../../solver/model/week-file.js";
import {DAY_MINUTES, type Span} from "../cells/times.js";
import type {Table} from "../table.js";
import type {Need, ServiceRecord} from "./needs.js";
import type {Visit} from "./visit-list.js";

const NOON = 720;

const aDayLater = ([opens, closes]: Span): Span => [opens + DAY_MINUTES, closes + DAY_MINUTES];

function nextMorning<T extends Pick<Need, "window" | "laterWindows">>(need: T): T {
  const {window, laterWindows} = need;
  return {
    ...need,
    ...(window && {window: aDayLater(window)}),
    ...(laterWindows && {laterWindows: laterWindows.map(aDayLater)})
  };
}

export class Nights {
  constructor(
    private readonly table: Table,
    private readonly team: readonly NurseEntry[],
    private readonly week: Pick<WeekFile, "days" | "shiftMinutes">
  ) {}

  /** A service that only a night shift can give on its days is given on the morning after each. */
  placeServices(records: readonly ServiceRecord[]): ServiceRecord[] {
    const moved = new Set(
      records.filter(({entry: {window, days}}) => {
        const isStaffed = (span: Span): boolean => days!.some((day) => this.isAtWork(this.team, day, span));
        return window && window[0] < NOON && !isStaffed(window) && isStaffed(aDayLater(window));
      })
    );
    this.tell(
      [...moved].flatMap(({rows}) => rows),
      []
    );
    return records.map((record) => (moved.has(record) ? {...record, entry: nextMorning(record.entry)} : record));
  }

  /** A date is the calendar's, so its small hours are in the night before. "Mon" may as well mean Monday night. */
  placeVisits(visits: readonly Visit[], areDated: boolean): Visit[] {
    const [later, earlier]: number[][] = [[], []];
    const placed = visits.map((visit) => {
      const {day, start, need, nurses, order} = visit;
      const span: Span | undefined = start === undefined ? need.window : [start, start];
      const named = this.team.filter(({id}) => nurses.includes(id));
      const hers =
        named.some((nurse) => nurse.days.length > 0) && named.some((nurse) => this.worksNights(nurse))
          ? named
          : this.team;
      if (!day || !span || span[0] >= NOON || this.isAtWork(hers, day, span)) return visit;
      const eve = this.week.days[this.week.days.indexOf(day) - 1];
      const night = (areDated ? [eve, day] : [day, eve]).find((label) => this.isAtWork(hers, label, aDayLater(span)));
      if (!night) return visit;
      (night === day ? later : earlier).push(visit.row);
      const times =
        start === undefined ? {} : {start: start + DAY_MINUTES, order: order === start ? start + DAY_MINUTES : order};
      return {...visit, ...times, day: night, need: nextMorning(need)};
    });
    this.tell(later, earlier);
    return placed;
  }

  private worksNights(nurse: NurseEntry): boolean {
    return nurse.days.some((day) => this.isAtWork([nurse], day, [DAY_MINUTES, 2 * DAY_MINUTES]));
  }

  private isAtWork(nurses: readonly NurseEntry[], day: string, [opens, closes]: Span): boolean {
    return nurses.some((nurse) =>
      hoursOn(this.week as WeekFile, nurse, day).some(({from, to}) => from <= closes && opens < to)
    );
  }

  private tell(later: readonly number[], earlier: readonly number[]): void {
    this.table.warn(
      later,
      "only a night shift is at work at that time, so the visit is on the morning after the day that is named."
    );
    this.table.note(earlier, "the visit falls in the night shift of the day before, and is listed under that day.");
  }
}
