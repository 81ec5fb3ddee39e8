// Who makes a listed visit, and whether it is made at all.
import {expect, test} from "vitest";
import {readFiles, sample} from "../../../testing/tables.js";

const depot = {lat: 52.2, lon: -1.5};
const read = (folder, options?) => readFiles(sample(folder), {depot, ...options});
const list = (titles, ...rows) =>
  readFiles(
    {
      v: [
        `client,lat,lon,service,day,minutes,${titles}`,
        ...rows.map((row) => `A,52.21,-1.51,Hoist,Mon,30,${row}`)
      ].join("\n"),
      n: "nurse,days\nAnn,Mon\nBea,Mon\nCat,Mon"
    },
    {depot}
  );
const idsOf = ({week}) => week.services.map(({id}) => id).join(" ");
const toursOf = ({roster}) => roster.tours.map(({nurse, services}) => `${nurse} ${services.join(" ")}`).sort();

test.each([
  ["carer1-carer2-columns", "S1 S1b S2", ["Ann S1 S2", "Bea S1b"]],
  ["half-allocated-double", "S1 S1b S2", ["Ann S1", "Bea S2"]],
  ["phantom-nurses", "S1 S1b S2 S3 S4 S4b S5 S6", ["Ann S1 S2 S4", "Bea S1b S3 S4b"]],
  ["duplicate-row", "S1", ["Ann S1"], /row 3: this repeats/],
  ["cancelled-rows-planned", "S1 S2", ["Ann S1", "Bea S2"], /row 3: 1 cancelled row/]
])("%s", async (folder, ids, tours, warning?) => {
  const reading = await read(folder);
  expect([idsOf(reading), toursOf(reading), reading.week.nurses.length]).toEqual([ids, tours, tours.length]);
  expect(reading.warnings).toEqual(warning ? [expect.stringMatching(warning)] : []);
});

test.each([
  ["Double Handed?", ["Yes"], "S1 S1b"],
  ["2 carers", ["TRUE"], "S1 S1b"],
  ["double up", ["0"], "S1"],
  ["No. of carers", ["2"], "S1 S1b"],
  ["First carer,Second carer", ["Ann,TBC"], "S1 S1b"],
  ["Carer Name 1,Carer Name 2", ["Ann,Bea"], "S1 S1b"],
  ["Staff 1,Staff 2", ["Ann,n/a"], "S1"],
  ["carer", ["Ann + Vacant 2"], "S1 S1b"],
  ["start,carer", ["08:00,", "08:00,Ann"], "S1 S1b"],
  ["start,carer", ["08:00,Open shift", "08:00,Open shift"], "S1 S1b"],
  ["start,carer", ["08:00,Ann", "08:00,Bea", "08:00,Ann", "08:00,Bea"], "S1 S1b"],
  ["start,carer,carers needed", ["08:00,Ann,2", "08:00,Bea,2"], "S1 S1b"],
  ["start", ["08:00", "08:00"], "S1"],
  ["start,carer", ["08:00,Ann", "14:00,Ann"], "S1 S2"],
  ["call id,carer", ["7,Ann", "7,Ann"], "S1"],
  ["start,Visit status", ["08:00,Cancelled by client", "10:00,Cancellation requested", "12:00,done"], "S1 S2"],
  ["start,cancelled", ["08:00,Y", "12:00,N"], "S1"]
])("%s: %s", async (titles, rows, ids) => {
  expect(idsOf(await list(titles, ...rows))).toBe(ids);
});

test("a surname before a comma is no second nurse", async () => {
  const rows = ["Lee, Ann", "Fox, Bea"].map((name, at) => `P${at},52.21,-1.51,Mon,30,"${name}"`);
  const {week} = await readFiles({v: ["client,lat,lon,day,minutes,carer", ...rows].join("\n")}, {depot});
  expect(week.nurses.map(({id}) => id)).toEqual(["Lee, Ann", "Fox, Bea"]);
});

test("double-handed-header-lost", async () => {
  expect(idsOf(await read("double-handed-header-lost"))).toBe("S1 S1b S2");
});

test("exclusion-column-only-noticed", async () => {
  const {week, warnings} = await read("exclusion-column-only-noticed");
  expect(week.services.map(({notBy}) => notBy)).toEqual([undefined, ["Bob"]]);
  expect(warnings[0]).toMatch('"female only") was not used');
});

test("a bar holds whatever its case, and one that a row lacks or that names a stranger is told of", async () => {
  const {week, warnings} = await list("start,excluded carers", '08:00,"ann, Zoe"', "12:00,");
  expect(week.services.map(({notBy}) => notBy)).toEqual([["Ann"], undefined]);
  expect(warnings).toEqual([
    expect.stringMatching(/row 2: the team has no Zoe/),
    expect.stringMatching(/row 3: another row bars/)
  ]);
});

test("a patient's own row speaks for all her services", async () => {
  const {week} = await readFiles({
    places:
      "place,kind,lat,lon,not by,preferred carer,optional\nH,depot,52.2,-1.5,,,\nA,patient,52.21,-1.51,Ann,Bea,yes",
    nurses: "nurse,days\nAnn,Mon\nBea,Mon",
    services: "patient,service,minutes\nA,x,20\nA,y,10"
  });
  const wishes = {notBy: ["Ann"], preferredNurses: ["Bea"]};
  expect(week).toMatchObject({patients: [{optional: true}], services: [wishes, wishes]});
});
