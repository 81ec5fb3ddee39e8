import {stored} from "../../components/storage.js";
import {nurseCalendar} from "../../io/export/calendar.js";
import {serviceNames, type NurseRoster} from "../../io/export/roster.js";
import {sentEvents} from "../../io/export/sent-events.js";
import {nextHistory} from "../../io/plan-history.js";
import {titleOf} from "../../solver/model/week-file.js";
import type {Holder} from "./mend/holder.js";

/** A nurse's calendar, which updates the last that was saved here, and the plan that the nurses know. */
export async function nextCalendar(
  {desk, hand, layout}: Holder,
  hers: NurseRoster,
  firstDate: string
): Promise<string> {
  const {id, week: file, indexed} = desk.open.value!;
  const {issued, tours} = hand.value!;
  const {week} = layout.value!;
  // The week as it was opened still has the services that have been cancelled since.
  const services = new Map([...serviceNames({file, week: indexed}), ...serviceNames(layout.value!)]);
  const history = issued === tours ? undefined : nextHistory(week.nurses, {tours: issued}, tours);

  const saved = (await stored.get<Record<string, string>>(`calendars-${id}`)) ?? {};
  const key = `${firstDate} ${hers.nurse}`;
  const sent = saved[key] ? sentEvents(saved[key], "The last calendar") : [];
  const calendar = nurseCalendar({name: titleOf(file), days: week.days}, hers, firstDate, {history, services, sent});
  await stored.set(`calendars-${id}`, {...saved, [key]: calendar});
  return calendar;
}
