import {clockTime} from "../solver/model/clock.js";
import {hoursOn, versionOf, type NurseEntry, type ServiceEntry, type WeekFile} from "../solver/model/week-file.js";

/** What is wrong in the fields that version 3 adds. */
export function rosterFaults(week: WeekFile): string[] {
  if (versionOf(week) < 3) return [];
  const ids = new Set(week.nurses.map(({id}) => id));
  return [
    ...week.nurses.flatMap((nurse) => [...shiftFaults(week, nurse), ...breakFaults(nurse)]),
    ...week.services.flatMap((service) => [...laterWindowFaults(service), ...nameFaults(service, ids)])
  ];
}

function shiftFaults(week: WeekFile, nurse: NurseEntry): string[] {
  const {id, days, shifts = []} = nurse;
  const faults = shifts.flatMap(({day, from, to}) => {
    const subject = `${id} has a shift on ${day}`;
    if (!days.includes(day)) return `${subject}, which is not among her days. Add the day, or remove the shift.`;
    const remedy = "For one that ends the next morning, add 1440 to its end.";
    return to > from ? [] : `${subject} that ends (${to}) no later than it begins (${from}). ${remedy}`;
  });
  if (faults.length > 0 || shifts.length < 2) return faults;
  return days.flatMap((day) =>
    hoursOn(week, nurse, day).flatMap(({from}, index, all) =>
      index > 0 && from < all[index - 1].to
        ? `${id} has shifts on ${day} that overlap at ${clockTime(from)}. Join them, or part them.`
        : []
    )
  );
}

function breakFaults({id, break: pause}: NurseEntry): string[] {
  if (!pause || pause.window[0] <= pause.window[1]) return [];
  return [`${id} has a break whose window closes before it opens. Give the earlier time first.`];
}

function laterWindowFaults({id, window, laterWindows = []}: ServiceEntry): string[] {
  if (laterWindows.length === 0) return [];
  if (!window) return [`${id} has laterWindows and no window. Make the first of them its window.`];
  const times = [window, ...laterWindows].flat();
  const isInOrder = times.every((time, index) => index === 0 || time >= times[index - 1]);
  return isInOrder ? [] : [`${id} has windows that overlap, or are out of order. List them from the earliest on.`];
}

function nameFaults(service: ServiceEntry, ids: ReadonlySet<string>): string[] {
  return (["notBy", "preferredNurses"] as const).flatMap((field) =>
    (service[field] ?? [])
      .filter((nurse) => !ids.has(nurse))
      .map((nurse) => `${service.id} names the unknown nurse ${nurse} in ${field}. Add the nurse, or correct the id.`)
  );
}
