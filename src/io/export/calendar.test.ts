import ICAL from "ical.js";
import {expect, test} from "vitest";
import {solve} from "../../index.js";
import {indexWeek} from "../../solver/model/index-week.js";
import {roadFile} from "../../testing/weeks.js";
import {checkPlans} from "../check-plan.js";
import {nurseCalendar} from "./calendar.js";
import {rosters, serviceNames} from "./roster.js";
import {sentEvents} from "./sent-events.js";

/** A calendar program: of two events with one UID it keeps the first, unless the second has a higher SEQUENCE. */
function shown(...files) {
  const events = new Map();
  for (const file of files) {
    for (const part of new ICAL.Component(ICAL.parse(file)).getAllSubcomponents("vevent")) {
      const event = new ICAL.Event(part);
      if (event.sequence > (events.get(event.uid)?.sequence ?? -1)) events.set(event.uid, event);
    }
  }
  return [...events.values()]
    .filter(({component}) => component.getFirstPropertyValue("status") !== "CANCELLED")
    .map(({startDate, summary}) => `${startDate} ${summary}`)
    .sort();
}

function calendars(file, entry, earlier = () => ({})) {
  const week = indexWeek(file);
  const [{plan}] = checkPlans(week, entry);
  const services = serviceNames({file, week});
  return rosters({file, week, plan}).map((hers, at) =>
    nurseCalendar(week, hers, "2027-02-01", {services, ...earlier(at)})
  );
}

const everyDay = roadFile().days;
const withDays = (...days) => roadFile({nurses: days.map((hers, at) => ({id: `N${at + 1}`, days: hers}))});

test("over several mends, a calendar that takes in any of the files, and the last, shows the last plan", async () => {
  const weeks = [
    withDays(everyDay, everyDay, ["Mon"]),
    withDays(["Mon"], everyDay, ["Mon"]),
    withDays(["Mon"], ["Mon"], everyDay),
    withDays(everyDay, ["Mon"], ["Mon"])
  ];
  const editions = [];
  let plan;
  for (const file of weeks) {
    plan = await solve(file, {
      iterations: 30,
      ...(plan && {start: JSON.parse(JSON.stringify(plan)), replanFrom: "Tue"})
    });
    const files = calendars(file, plan, () => ({history: plan.history}));
    editions.push(files);
    const visits = (...given) => shown(...given).filter((event) => !event.includes("no visits"));
    const afresh = calendars(file, plan);
    for (const [nurse, last] of files.entries()) {
      const hers = editions.map((edition) => edition[nurse]);
      const all = visits(afresh[nurse]).length > 0 ? shown : visits;
      expect(all(...hers)).toEqual(visits(afresh[nurse]));
      expect(all(hers[0], last)).toEqual(visits(afresh[nurse]));
    }
    // The planner's own calendar holds everybody's.
    expect(visits(...editions.flat())).toEqual(visits(...afresh));
  }
  expect(editions.at(-1)[2]).toContain("STATUS:CANCELLED");
});

test("the last file that she got is enough, even for a service that is gone, and for the first release's UIDs", () => {
  const tours = (...services) => ({tours: [{nurse: "N1", day: "Mon", services}]});
  const [old] = calendars(roadFile(), tours("a", "b", "c"));
  const file = roadFile({services: roadFile().services.filter(({id}) => id !== "a")});
  for (const first of [old, old.replace(/^UID:(\w+)/gm, "UID:road/2027-02-01/$1/0")]) {
    const [next] = calendars(file, tours("c", "b"), () => ({sent: sentEvents(first, "old.ics")}));
    expect(shown(first, next)).toEqual(shown(calendars(file, tours("c", "b"))[0]));
    expect(shown(first, next)).toHaveLength(2);
  }
  expect(() => sentEvents("nurse,days", "old.ics")).toThrow("old.ics holds no event that Rounds wrote");
});
