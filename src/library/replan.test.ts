import {expect, test} from "vitest";
import {builtInWeek, check, InputError, solve} from "../index.js";
import {Random} from "../solver/random.js";
import {awkwardRulesFile} from "../testing/rule-weeks.js";
import {awkwardFile, roadFile} from "../testing/weeks.js";

const visitsOf = ({tours}) =>
  tours.flatMap(({nurse, day, services}) => services.map((service) => ({service, nurse, day})));
const bare = (tours) => tours.map(({nurse, day, services}) => ({nurse, day, services}));
const away = (week, nurse, day) => ({
  ...week,
  nurses: week.nurses.map((entry) =>
    entry.id === nurse ? {...entry, days: entry.days.filter((d) => d !== day)} : entry
  )
});

/** Counted here from the two files alone. */
function newVisits(before, after) {
  const known = new Set(visitsOf(before).map((visit) => JSON.stringify(visit)));
  return visitsOf(after).filter((visit) => !known.has(JSON.stringify(visit)));
}

test("in awkward weeks, with and without rules, a mended plan is valid and keeps the past and the locks", async () => {
  const size = {days: 6, nurses: 5, patients: 8, visits: 24};
  let mended = 0;
  for (let seed = 0; seed < 50; seed++) {
    const week = seed % 3 ? awkwardRulesFile(seed, size) : awkwardFile(seed, size);
    const random = new Random(String(seed), "news");
    const start = await solve(week, {iterations: 20});
    if (start.tours.length === 0) continue;
    const {nurse, day} = random.pick(start.tours);
    const isPast = (visit) => week.days.indexOf(visit.day) < week.days.indexOf(day);
    const added = {id: "new", patient: week.patients[0].id, minutes: 15, frequency: 1};
    const changed = {...away(week, nurse, day), services: [added, ...week.services]};
    const locks = visitsOf(start).filter((visit) => visit.nurse !== nurse && random.next() < 0.2);
    const method = seed % 4 ? "ils" : "simils";
    const plan = await solve(changed, {start, replanFrom: day, locks, method, iterations: 60}).catch((error) => {
      if (!(error instanceof InputError)) throw error;
    });
    if (!plan) continue;
    mended++;
    expect(check(changed, plan)[0].faults).toEqual([]);
    expect(plan.tours.filter(isPast)).toEqual(start.tours.filter(isPast));
    expect(visitsOf(plan)).toEqual(expect.arrayContaining(locks));
    const listed = plan.changes.filter(({to}) => to).map(({service, to}) => ({service, ...to}));
    expect(new Set(listed)).toEqual(new Set(newVisits(start, plan)));
  }
  expect(mended).toBeGreaterThan(15);
});

test("a lost day moves at most twice her visits, even in a poor plan, unless changes are made cheap", async () => {
  const week = builtInWeek("medium");
  const start = await solve(week, {engine: "thesis", iterations: 0});
  const {nurse, day, services} = start.tours.findLast((tour) => tour.day === week.days[0]);
  const moved = async (options) =>
    newVisits(start, await solve(away(week, nurse, day), {start, replanFrom: day, iterations: 600, ...options})).length;
  expect(await moved({})).toBeLessThanOrEqual(2 * services.length);
  expect(await moved({changePrice: 1e6})).toBe(services.length);
  expect(await moved({changePrice: 0})).toBeGreaterThan(2 * services.length);
});

test("the record of a mended plan replays it", async () => {
  const week = builtInWeek("tiny");
  const start = await solve(week, {iterations: 100});
  const {nurse, day} = start.tours[1];
  const changed = away(week, nurse, day);
  const {run, tours} = await solve(changed, {start, replanFrom: day, changePrice: 2, iterations: 100});
  expect(run).toMatchObject({replanFrom: day, changePrice: 2, start: bare(start.tours)});
  expect((await solve(changed, {...run, seconds: undefined, start: {tours: run.start}})).tours).toEqual(tours);
});

test.each([
  [{engine: "thesis"}, /thesis engine cannot mend.*Use the tuned engine/],
  [{method: "mosimils"}, /mosimils cannot mend.*Use simils/],
  [{start: undefined}, /no plan to mend/],
  [{replanFrom: undefined, changePrice: 3}, /needs a day to replan from/],
  [{changePrice: -1}, /changePrice must be a number from 0/]
])("%j is refused", async (options, message) => {
  await expect(solve(roadFile(), {start: {tours: []}, replanFrom: "Mon", ...options})).rejects.toThrow(message);
});
