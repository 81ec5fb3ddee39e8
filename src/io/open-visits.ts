import {daysGiven} from "../solver/mend/past.js";
import {countDays, freeDays, listDays} from "../solver/model/days.js";
import type {Plan} from "../solver/model/plan.js";
import {plural} from "../solver/model/rules.js";
import {isLeftOut, openVisitsOf} from "../solver/model/terms/coverage.js";
import type {Week} from "../solver/model/week.js";

/** A visit that nobody makes. */
export interface OpenVisit {
  service: string;
  patient: string;
  /** Absent where more days would do than visits are open. */
  day?: string;
}

/** What a plan of version 3 leaves undone. Each is there only if it is not empty. */
export interface Uncovered {
  open?: OpenVisit[];
  /** Optional patients who get no visit. */
  leftOut?: string[];
}

export function listedOpen(week: Week, plan: Plan): Uncovered {
  if (week.version < 3) return {};
  const days = daysGiven(week, plan);
  const coverage = {week, given: Float64Array.from(days, countDays)};
  const dayAt = ({day}: OpenVisit): number => week.days.indexOf(day!);
  const open = week.services.flatMap((service, index) => {
    const free = listDays(freeDays({...service, days: service.allowedDays}, days[index]));
    return Array.from({length: openVisitsOf(coverage, index)}, (_, at): OpenVisit => ({
      service: service.id,
      patient: week.patients[service.patient].id,
      ...(free.length === openVisitsOf(coverage, index) && {day: week.days[free[at]]})
    }));
  });
  const leftOut = week.patients.filter((_, patient) => isLeftOut(coverage, patient)).map(({id}) => id);
  return {
    ...(open.length > 0 && {open: open.sort((a, b) => dayAt(a) - dayAt(b))}),
    ...(leftOut.length > 0 && {leftOut})
  };
}

/** A visit may be left open, but never in silence. */
export function unlistedFaults(week: Week, plan: Plan, listed: {open?: readonly {service: string}[]}): string[] {
  const {open = []} = listedOpen(week, plan);
  const count = (visits: typeof listed.open, id: string): number =>
    visits?.filter(({service}) => service === id).length ?? 0;
  return [...new Set([...open, ...(listed.open ?? [])].map(({service}) => service))].flatMap((id) => {
    const [missing, said] = [count(open, id), count(listed.open, id)];
    return missing === said ? [] : `${id} lacks ${plural(missing, "visit")}, and "open" lists ${said || "none"}`;
  });
}
