import {expect, test} from "vitest";
import {planOf, roadFile, roadWeek} from "../../testing/weeks.js";
import {nurseCalendar} from "./calendar.js";
import {planCsv} from "./plan-csv.js";
import {rosterHtml} from "./roster-html.js";
import {clockTime, rosters} from "./roster.js";

const types = ["=1+1", "<b>x</b>", "a,b;c\nEND:VEVENT"];
const week = roadWeek({services: roadFile().services.map((service, index) => ({...service, type: types[index]}))});
const plan = planOf(week, {"N1 Mon": "a b c", "N2 Mon": "e", "N2 Wed": "a d"});
const team = rosters(week, plan, "07:30");

test("the CSV has clock times, and no formula", () => {
  expect(planCsv(team).split("\n").slice(1, 3)).toEqual([
    `N1,Mon,1,A,a,"'=1+1",07:40,08:00,10,20,0`,
    "N1,Mon,2,B,b,<b>x</b>,08:05,08:35,5,30,0"
  ]);
  expect(planCsv(team)).toContain("N2,Wed,2,D,d,,08:20,08:30,20,10,10");
  expect(clockTime(1500.4)).toBe("01:00 (+1)");
});

test("the roster has a page per nurse, its overtime, and no markup of the user's", () => {
  const page = rosterHtml("<i>", team);
  expect(page.match(/<section>/g)).toHaveLength(2);
  expect(page).toMatch(/30 min of overtime[^]*09:40<\/td><td>Back at the depot/);
  expect(page).not.toMatch("PASSES THE LIMIT");
  expect(rosterHtml("", rosters({...week, maxOvertimeMinutes: 29}, plan))).toMatch(
    "30 min of overtime, WHICH PASSES THE LIMIT"
  );
  expect(page).not.toMatch(/<b>x|<i>/);
});

test("the calendar has an event per visit on the right dates, and escapes names", () => {
  expect(nurseCalendar(week, team[1], "2027-02-01").match(/^DTSTART:\w+/gm)).toEqual([
    "DTSTART:20270201T074000",
    "DTSTART:20270203T074000",
    "DTSTART:20270203T082000"
  ]);
  const first = nurseCalendar(week, team[0], "2027-02-01");
  expect(first).toContain("SUMMARY:C: a\\,b\\;c\\nEND:VEVENT");
  expect(first.match(/^END:VEVENT/gm)).toHaveLength(3);
  expect(nurseCalendar({name: "x", days: ["Mon", "Wed", "Fri"]}, team[1], "2027-02-01")).toContain("DTSTART:20270205");
  expect(() => nurseCalendar(week, team[0], "2027-02-02")).toThrow("is a Tue, but the week begins on Mon");
  expect(() => nurseCalendar(week, team[0], "2027-02-30")).toThrow("not a date");
});
