import {expect, test} from "vitest";
import {DISTRICT, readDistrict} from "../../../testing/tables.js";
import {builtInWeek} from "../../catalogue.js";
import {weekNotices} from "../../week-notices.js";

const NAMES = ["Base", "A", "B", "C"];
const MATRIX = [
  [0, 12, 9, 15],
  [18, 0, 18, 21],
  [9, 24, 0, 15],
  [15, 21, 18, 0]
];
const UPPER = MATRIX.map((row, from) => row.map((minutes, to) => (to < from ? MATRIX[to][from] : minutes)));
const grid = (corner, cell) =>
  [
    [corner, ...NAMES],
    ...NAMES.map((name, from) => [name, ...NAMES.map((_, to) => cell(MATRIX[from][to], from, to))])
  ].join("\n");
const list = (header, line) =>
  [header, ...NAMES.flatMap((from, i) => NAMES.map((to, j) => line(from, to, MATRIX[i][j], i < j)))].join("\n");
const read = (travel) => readDistrict({travel});

test.each([
  ["hours in the corner", grid("time (h)", (minutes) => minutes / 60), MATRIX],
  ["seconds in a title", `Drives in seconds\n${grid("", (minutes) => minutes * 60)}`, MATRIX],
  ["a corner that turns it round", grid("to \\ from", (_, from, to) => MATRIX[to][from]), MATRIX],
  ["names in capitals", grid("", (minutes) => minutes).toUpperCase(), MATRIX],
  ["names on the right", grid("", (minutes) => minutes).replace(/^([^,]*),(.*)$/gm, "$2,$1"), MATRIX],
  ["no names", MATRIX.join("\n"), MATRIX],
  ["an upper triangle", grid("", (minutes, from, to) => (to > from ? minutes : "")), UPPER],
  ["a triangle among zeros", grid("", (minutes, from, to) => (to > from ? minutes : 0)), UPPER],
  [
    "a list in seconds",
    list("Origin;Destination;km;duration_s", (from, to, minutes) => `${from};${to};1;${60 * minutes}`),
    MATRIX
  ],
  ["a list one way", list("from,to,minutes", (from, to, minutes, up) => (up ? [from, to, minutes] : "")), UPPER]
])("travel times with %s", async (_, travel, expected) => {
  const {week, warnings} = await read(travel);
  expect(week.travelMinutes).toEqual(expected);
  expect(warnings).toEqual([]);
});

test("a router's table follows the places as they are listed, wherever the depot stands", async () => {
  const [header, depot, ...patients] = DISTRICT["places.csv"].split("\n");
  const order = [1, 2, 3, 0];
  const durations = order.map((from) => order.map((to) => 60 * MATRIX[from][to]));
  const {week} = await readDistrict({
    "places.csv": [header, ...patients, depot].join("\n"),
    "t.json": JSON.stringify({durations})
  });
  expect(week.travelMinutes).toEqual(MATRIX);
});

test.each([
  [grid("distance (km)", (minutes) => minutes), /holds distances, and Rounds needs times/],
  [
    grid("", (minutes, from, to) => (from === 1 && to === 2 ? "" : minutes)),
    /^travel, row 3, column D \(from A to B\): there is no travel time[^\n]*$/
  ],
  [`${list("from,to,minutes", (...cells) => cells.slice(0, 3))}\nA,B,5`, /row 18.*row 8 gives this drive another time/],
  ["from,to,minutes\nBase,A,5", /no drives for 2 places: B, C/],
  ['{"durations": [[0, 1], [1, 0]]}', /for 2 places, and the tables have 4/],
  ['{"code": "Ok", "distances": [[0]]}', /"durations" must be a square of seconds/],
  [JSON.stringify({durations: MATRIX.with(0, [0, null, 9, 9])}), /from Base to A\): there is no travel time/]
])("bad travel times %#", async (travel, message) => {
  await expect(read(travel)).rejects.toThrow(message);
});

test.each([
  [(minutes) => minutes / 60, /no car can do. They may be hours/],
  [(minutes) => minutes * 700, /look like metres/],
  [(minutes, from, to) => (from === 1 && to === 3 ? 0 : minutes), /1 drive impossibly fast, such as A to C/],
  [
    (minutes, from, to) => (from === 2 && to === 0 ? 9999 : minutes),
    /1 drive slower than walking, such as B to the depot/
  ]
])("travel times that the map contradicts %#", async (cell, message) => {
  expect((await read(grid("", cell))).warnings).toEqual([expect.stringMatching(message)]);
});

test("travel times in another order than the places earn a warning", () => {
  const week = builtInWeek("medium");
  expect(weekNotices(week)).toEqual([]);
  expect(weekNotices({...week, patients: week.patients.toReversed()}).join()).toMatch("another order");
});
