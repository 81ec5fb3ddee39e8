import {expect, test} from "vitest";
import {applyWhatIf} from "../analysis/what-if.js";
import {solve} from "../index.js";
import {builtInWeek} from "../io/catalogue.js";
import {indexWeek} from "../solver/model/index-week.js";
import {revisionOf} from "../solver/revisions.js";
import {areComparable, linkNotice, parseQuery, runsOf, threadsAfter} from "./request.js";
import {CHAPTERS, presetLink} from "../course/chapters.js";

const {defaults, variants} = CHAPTERS.ils;
const weightsOf = (query, week) => runsOf(parseQuery(query, defaults), variants, week)[0].settings.weights;

test("a weight is the week's own unless the link sets it", () => {
  const week = {weights: {u: 0, loyalty: 3, travel: 0.5}};
  expect(weightsOf("", week)).toMatchObject({u: 0, loyalty: 3, w: 10, travel: 0.5});
  expect(weightsOf("weightU=1", week)).toMatchObject({u: 1, loyalty: 3, w: 10, travel: 0.5});
  expect(weightsOf("weightW=2", builtInWeek("tiny"))).toMatchObject({u: 1, loyalty: 1, w: 2, travel: 0});
});

test("cost can mean the driving per nurse and day", async () => {
  const week = applyWhatIf(builtInWeek("tiny"), {...defaults, cost: "driving"});
  const {objectives} = await solve(week, {iterations: 200});
  const nurseDays = week.nurses.flatMap(({days}) => days).length;
  expect(objectives.cost).toBeCloseTo(objectives.travel / nurseDays + 10 * objectives.w);
  expect(() => applyWhatIf(week, {...defaults, cost: "fuel"})).toThrow('Cost cannot mean "fuel"');
});

test("only a count of iterations from another revision is said to be no exact replay", () => {
  const notice = (query, chapter = CHAPTERS.ils) => linkNotice(parseQuery(query, chapter.defaults), chapter.variants);
  expect(notice("engine=tuned&iterations=100")).toMatch(/revision 1 of the tuned engine.*no exact replay/);
  expect(notice("iterations=10_100", CHAPTERS.beyond)).toMatch(/tuned engine/);
  expect(notice(`iterations=10_100&revision=1_${revisionOf("tuned")}`, CHAPTERS.beyond)).toBeUndefined();
  expect(notice("iterations=100")).toBeUndefined();
  expect(notice("engine=tuned&iterations=100&revision=2")).toBeUndefined();
  expect(notice("engine=tuned&method=moils&iterations=100&revision=2")).toMatch(/revision 2 of the tuned engine/);
  expect(notice("engine=tuned&method=simils&iterations=100&revision=3")).toBeUndefined();
  expect(notice("engine=tuned&method=simils&risk=cvar&iterations=100&revision=3")).toMatch(/revision 3/);
  const timed = parseQuery("engine=tuned&iterations=100&revision=2", CHAPTERS.ils.defaults);
  expect(linkNotice(timed, [{}], indexWeek(builtInWeek("small-rules")))).toMatch(/revision 2/);
  expect(notice("engine=tuned")).toBeUndefined();
  const {search} = new URL(presetLink("ils", {engine: "tuned", iterations: "100"}), "file:///");
  expect(notice(search)).toBeUndefined();
  expect(() => notice("revision=new")).toThrow('revision as "new"');
});

test("two runs are set against each other only where effort cannot be the cause", () => {
  const ran = {...defaults, iterations: "220"};
  const against = (change) => areComparable(ran, {...ran, ...change});
  expect(against({poolP: 0.31})).toBe(true);
  expect(against({poolP: 0.31, iterations: "46"})).toBe(false);
  expect(against({iterations: "46"})).toBe(true);
  expect(against({seconds: 1, iterations: "46"})).toBe(true);
  expect(against({engine: "tuned", iterations: "9000"})).toBe(true);
  expect(against({week: "tiny"})).toBe(false);
});

test("a tuned front takes the spare cores and gives them back, and a chosen number of threads stays", () => {
  const thesis = {...CHAPTERS.ils.defaults, engine: "thesis", method: "moils"};
  const after = (request, change, variants = [{}]) => threadsAfter(request, change, variants, 4);
  expect(after(thesis, {engine: "tuned"})).toEqual({threads: 4});
  expect(after({...thesis, engine: "tuned", threads: 4}, {method: "ils"})).toEqual({threads: 1});
  expect(after({...thesis, engine: "tuned", threads: 1}, {seed: "2"})).toEqual({});
  expect(after({...thesis, threads: 2}, {engine: "tuned"})).toEqual({});
  expect(after(thesis, {engine: "tuned"}, [{}, {method: "mosimils"}])).toEqual({threads: 1});
});
