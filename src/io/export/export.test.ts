import {expect, test} from "vitest";
import {indexWeek} from "../../solver/model/index-week.js";
import {readFiles} from "../../testing/tables.js";
import {planOf, roadFile} from "../../testing/weeks.js";
import {nurseCalendar} from "./calendar.js";
import {planCsv} from "./plan-csv.js";
import {rosterHtml} from "./roster-html.js";
import {clockTime, rosters} from "./roster.js";

const types = ["=1+1", "<b>x</b>", "a,b;c\nEND:VEVENT"];
const file = roadFile({services: roadFile().services.map((service, index) => ({...service, type: types[index]}))});
const week = indexWeek(file);
const plan = planOf(week, {"N1 Mon": "a b c", "N2 Mon": "e", "N2 Wed": "a d"});
const team = rosters({file, week, plan}, "07:30");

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
  expect(page).toMatch(/30 min of overtime[^]*09:40<\/td><td colspan="2">Back at the depot/);
  expect(page).not.toMatch("PASSES THE LIMIT");
  expect(rosterHtml("", rosters({file, week: {...week, maxOvertimeMinutes: 29}, plan}))).toMatch(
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

test("a nurse with no visits has a calendar that says so", () => {
  const idle = rosters({file, week, plan: planOf(week, {})})[0];
  expect(nurseCalendar(week, idle, "2027-02-01")).toMatch(
    /BEGIN:VEVENT[^]*DTSTART;VALUE=DATE:20270201[^]*SUMMARY:N1: no visits/
  );
});

test("names, addresses, windows, waiting, lateness and the partner reach all three, and --start gives way", async () => {
  const {week: file} = await readFiles(
    {
      places: 'place,kind,name,address\nH,depot,,\nA,patient,Zoë <i>,"1 High St, Ely"\nB,patient,,',
      travel: ",H,A,B\nH,0,10,10\nA,10,0,10\nB,10,10,0",
      nurses: "nurse,name,days,hours\nN1,Ann,Mon,07:00-15:00\nN2,Bea,Mon,08:00-16:00",
      services: "patient,service,minutes,window,nurses needed\nA,Hoist,20,07:30-09:00,2\nB,Insulin,5,07:00-08:15,1"
    },
    {planner: false}
  );
  const week = indexWeek(file);
  const team = rosters({file, week, plan: planOf(week, {"N1 Mon": "S1 S2", "N2 Mon": "S1b"})}, "05:00");
  // Ann is there at 07:10, and waits for Bea, who leaves at 08:00.
  expect(planCsv(team).split("\n").slice(0, 3)).toEqual([
    "nurse,day,order,patient,service,type,start,end,travel_minutes,care_minutes,return_minutes," +
      "window_opens,window_closes,wait_minutes,late_minutes,partner,partner_service,patient_name,address,nurse_name",
    'N1,Mon,1,A,S1,Hoist,08:10,08:30,10,20,0,07:30,09:00,60,0,N2,S1b,Zoë <i>,"1 High St, Ely",Ann',
    "N1,Mon,2,B,S2,Insulin,08:40,08:45,10,5,10,07:00,08:15,0,25,,,,,Ann"
  ]);
  const page = rosterHtml("w", team, ["Warning: row <2> is odd."]);
  expect(page).toMatch(
    /row &#60;2&#62; is odd[^]*Ann \(N1\)[^]*leave at 07:00[^]*Zoë &#60;i&#62; \(A\)<small>1 High St, Ely/
  );
  expect(page).toMatch(/Window 07:30–09:00.*Wait 60 min.*With Bea[^]*LATE by 25 min/);
  const calendar = nurseCalendar(week, team[0], "2027-02-01").replaceAll("\r\n ", "");
  expect(calendar).toMatch(
    /SUMMARY:Zoë <i> \(A\): Hoist\r\nLOCATION:1 High St\\, Ely[^]*Wait 60 min.\\nWith Bea[^]*LATE by 25/
  );
});
