import {groupBy} from "../../../solver/lists.js";
import {versionOf, type WeekFile} from "../../../solver/model/week-file.js";
import type {PresentRoster} from "../../reading.js";
import type {Table} from "../table.js";
import type {ListedService} from "./group-visits.js";
import type {Visit} from "./visit-list.js";

/** One nurse's place at a visit. */
interface Stop extends Visit {
  readonly service: string;
  readonly nurse: string | undefined;
}

function stopsOf(services: readonly ListedService[], {links = []}: WeekFile): Stop[] {
  const secondOf = new Map(links.map(({first, second}) => [first, second]));
  return services.flatMap(({entry: {id}, twoNurses, visits}) =>
    visits.flatMap((visit) =>
      (twoNurses ? [id, secondOf.get(id)!] : [id]).map((service, place) => ({
        ...visit,
        service,
        nurse: visit.day && visit.nurses[place]
      }))
    )
  );
}

/** The tours as they are driven today, if the list names nurses and days. */
export function presentRoster(
  table: Table,
  services: readonly ListedService[],
  week: WeekFile
): PresentRoster | undefined {
  const stops = stopsOf(services, week);
  const [filled, unfilled] = [stops.filter(({nurse}) => nurse), stops.filter(({nurse}) => !nurse)];
  if (filled.length === 0) return undefined;
  table.note(
    unfilled.map(({row}) => row),
    "the visit lacks a nurse or a day, so the present roster leaves that place unfilled. A new plan fills it."
  );

  // From version 3 on, a plan has appointments. A visit that lists none is due when its window opens.
  const isTimed = versionOf(week) >= 3;
  const due = ({start, need}: Stop): number | undefined => (isTimed ? (start ?? need.window?.[0]) : undefined);
  const rank = [({order}: Stop) => order, due].find((key) => filled.every((stop) => key(stop) !== undefined));
  if (!rank) {
    const remedy = 'If they are driven in another, the gain is overstated: give each visit its "start".';
    table.findings.notices.push(
      `The present tours are taken in the order of the rows of ${table.sheet.source}. ${remedy}`
    );
  }
  filled.sort((a, b) => (rank ? rank(a)! - rank(b)! : 0) || a.row - b.row);
  const tours = [...groupBy(filled, ({nurse, day}) => `${day} ${nurse}`).values()].map((tour) => {
    let last = 0;
    const starts = tour.some((stop) => due(stop) !== undefined) && tour.map((stop) => (last = due(stop) ?? last));
    return {
      nurse: tour[0].nurse!,
      day: tour[0].day!,
      services: tour.map(({service}) => service),
      ...(starts && {starts})
    };
  });

  const visited = new Set(filled.map(({need}) => need.patient));
  const leftOut = new Set(week.patients.filter(({id, optional}) => optional && !visited.has(id)).map(({id}) => id));
  const open = unfilled
    .filter(({need}) => isTimed && !leftOut.has(need.patient))
    .map(({service, need, day}) => ({service, patient: need.patient, day}));
  return {format: "rounds-plan/1", ...(open.length > 0 && {open}), tours};
}
