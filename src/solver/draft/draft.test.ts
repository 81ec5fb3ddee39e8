import fc from "fast-check";
import {describe, expect, test} from "vitest";
import {awkwardRulesFile} from "../../testing/rule-weeks.js";
import {awkwardWeek, planOf, roadWeek} from "../../testing/weeks.js";
import {lowest} from "../lists.js";
import {scorePlan} from "../model/objectives.js";
import {brokenRules} from "../model/rules.js";
import {indexWeek} from "../model/index-week.js";
import {seededRandom} from "../random.js";
import {Draft} from "./draft.js";

const week = roadWeek();
const TOURS = {"N1 Mon": "a b c", "N2 Mon": "e", "N2 Wed": "a d"};

function road(on = week, tours = TOURS) {
  const offered = [];
  const draft = new Draft(on, planOf(on, tours), {onOffer: ({plan}) => offered.push(plan)});
  const name = ({nurse, day}) => `${nurse.id} ${on.days[day]}`;
  return {
    draft,
    offered,
    name,
    visit: (id) => draft.visits.find(({service}) => service.id === id),
    tour: (wanted) => draft.tours.find((tour) => name(tour) === wanted),
    is: (expected) => expect(draft.snapshot().plan).toEqual(planOf(on, expected))
  };
}

describe("by hand", () => {
  test("a tour, a nurse and a patient can be read", () => {
    const {draft, tour, visit} = road();
    expect(tour("N1 Mon").visits.map(({service}) => service.id)).toEqual(["a", "b", "c"]);
    expect([tour("N1 Mon").minutes, draft.saving(visit("c")), draft.drive(visit("d"), tour("N1 Mon"))]).toEqual([
      130, 50, 10
    ]);
    expect(draft.times(visit("b"))).toEqual({arrives: 515, start: 515, end: 545, wait: 0, late: 0});
    expect(draft.times(tour("N1 Mon"))).toEqual({leaves: 480, returns: 610, overtime: 30});
    expect(draft.nurses.map(({workload}) => workload)).toEqual([130 / 3, (25 + 70) / 2]);
    expect(draft.nurses[1].visits.map(({service}) => service.id)).toEqual(["e", "a", "d"]);
    const [a] = draft.patients;
    expect(a.nurses.map((nurse) => [nurse.id, a.visitsBy(nurse)])).toEqual([
      ["N1", 1],
      ["N2", 2]
    ]);
  });

  test("a visit may join only tours that keep its days, its gap and the limit on overtime", () => {
    const {draft, visit, name, tour} = road();
    expect(draft.toursFor(visit("c")).map(name)).toEqual(["N1 Mon", "N1 Tue", "N2 Mon"]);
    expect(draft.toursFor(visit("a")).map(name)).toEqual(["N1 Mon", "N2 Mon"]);
    expect(() => draft.move(visit("a"), tour("N1 Tue"))).toThrow(/a cannot join N1 on Tue: .* only on Mon/);
    const tight = road(roadWeek({maxOvertimeMinutes: 30}));
    expect(tight.draft.toursFor(tight.visit("e")).map(name)).toEqual(["N2 Mon"]);
  });

  test("a move goes where it adds least, and undo returns to the last commit", () => {
    const {draft, visit, tour, is, offered} = road();
    draft.move(visit("c"), tour("N1 Tue"));
    draft.commit();
    draft.move(visit("b"), tour("N2 Mon"), 1);
    draft.reorder(tour("N2 Wed"), tour("N2 Wed").visits.reverse());
    is({"N1 Mon": "a", "N1 Tue": "c", "N2 Mon": "e b", "N2 Wed": "d a"});
    draft.undo();
    is({...TOURS, "N1 Mon": "a b", "N1 Tue": "c"});
    expect(offered).toEqual([draft.snapshot().plan]);
  });

  test("a swap that a rule forbids changes nothing", () => {
    const {draft, visit, is} = road();
    expect(draft.swap(visit("b"), visit("d"))).toBe(false);
    is(TOURS);
    expect([draft.swap(visit("c"), visit("a")), draft.swap(visit("b"), visit("e"))]).toEqual([true, true]);
    is({...TOURS, "N1 Mon": "c e a", "N2 Mon": "b"});
  });

  test("a plan with a visit missing is scored, and not offered", () => {
    const {draft, visit, offered} = road();
    draft.remove(visit("c"));
    draft.commit();
    expect(draft.objectives().travel).toBe(30 + 20 + 40);
    expect([offered, draft.unplaced(), draft.faults()]).toEqual([[], [visit("c")], ["c needs 1 visit, but has 0"]]);
  });

  test("commits within `nested` can still be undone from outside", () => {
    const {draft, visit, tour, is} = road();
    draft.nested(() => {
      draft.move(visit("c"), tour("N1 Tue"));
      draft.commit();
      draft.move(visit("b"), tour("N2 Mon"));
      draft.undo();
    });
    is({...TOURS, "N1 Mon": "a b", "N1 Tue": "c"});
    draft.undo();
    is(TOURS);
  });

  test("a copy goes its own way, with the handles of the original", () => {
    const {draft, visit, tour, is, offered} = road();
    const copy = draft.copy();
    copy.move(visit("c"), tour("N1 Tue"));
    copy.commit();
    is(TOURS);
    draft.load(copy);
    expect(offered).toEqual([draft.snapshot().plan]);
    expect(visit("c").tour).toBe(tour("N1 Tue"));
  });

  test("wrong arguments are named", () => {
    const {draft, visit, tour} = road();
    expect(() => draft.move(tour("N1 Mon"), visit("c"))).toThrow("one of draft.visits here, and was given a tour");
    expect(() => draft.move(visit("c"), undefined)).toThrow("one of draft.tours here, and was given undefined");
    expect(() => draft.move(visit("c"), tour("N1 Tue"), 1)).toThrow("from 0 to 0");
    expect(() => draft.reorder(tour("N1 Mon"), [visit("a")])).toThrow("each of the tour's visits once");
    expect(() => draft.load({plan: planOf(week, {"N2 Tue": "c"})})).toThrow("N2 is not on duty");
  });
});

test("the cheapest place is the best of those that each tour with room offers, with skills and bases too", () => {
  const untimed = (file) => ({
    ...file,
    links: [],
    services: file.services.map((service) => ({...service, window: undefined}))
  });
  const found = [];
  for (let seed = 0; seed < 60; seed++) {
    const draft = new Draft(seed % 2 ? awkwardWeek(seed) : indexWeek(untimed(awkwardRulesFile(seed))));
    const random = seededRandom(seed);
    expect(draft.week.timed).toBe(false);
    for (const visit of [...draft.visits, ...draft.visits]) {
      const places = draft.tours
        .filter((tour) => tour !== visit.tour && draft.allows(visit, tour))
        .map((tour) => draft.placeIn(visit, tour))
        .filter(({tour, added}) => tour.minutes + added <= tour.shiftMinutes + 1e-7);
      const [place, best] = [draft.cheapestPlace(visit), lowest(places, ({added}) => added)];
      expect([place?.tour.slot, place?.position, place?.added]).toEqual([best?.tour.slot, best?.position, best?.added]);
      found.push(Boolean(place));
      draft.move(visit, random.pick(draft.toursFor(visit)));
    }
  }
  expect(new Set(found).size).toBe(2);
});

const SMALL = {days: 3, nurses: 3, patients: 4, visits: 6};

/** Split shifts, breaks, contracts, rest between a patient's calls and, in some, a hard limit on a term. */
function rosterWeek(seed) {
  const file = awkwardRulesFile(seed, SMALL);
  return indexWeek({
    ...file,
    format: "rounds-week/3",
    limits: seed % 3 ? undefined : {overContract: 0},
    nurses: file.nurses.map((nurse, index) => ({
      ...nurse,
      weeklyMinutes: 300,
      break: {minutes: 15, window: [500, 540]},
      shifts:
        index % 2
          ? []
          : nurse.days.flatMap((day) => [
              {day, from: 470, to: 560},
              {day, from: 580, to: 700}
            ])
    })),
    services: file.services.map((service, index) => ({...service, restMinutes: index % 2 ? 0 : 10}))
  });
}

const WEEKS = {
  plain: awkwardWeek,
  "version 2": (seed) => indexWeek(awkwardRulesFile(seed, SMALL)),
  "version 3": rosterWeek
};

test.each(Object.keys(WEEKS))(
  "on awkward %s weeks, a draft agrees with the plain scorer and the rules after every edit",
  (kind) => {
    const numRuns = kind === "plain" ? 40 : 8;
    let kept = 0;
    fc.assert(
      fc.property(fc.nat(), (seed) => {
        const on = WEEKS[kind](seed);
        const random = seededRandom(seed);
        const onOffer = ({plan}) => {
          kept++;
          expect(brokenRules(on, plan).filter(({rule}) => rule !== "overtime" && rule !== "limit")).toEqual([]);
        };
        const draft = new Draft(on, undefined, {onOffer});
        const place = (visit) =>
          draft.toursFor(visit).length > 0 && draft.move(visit, random.pick(draft.toursFor(visit)));
        const placed = () => draft.visits.filter(({tour}) => tour);
        draft.visits.forEach(place);
        if (placed().length === 0) return;
        draft.commit();
        let committed = draft.snapshot().plan;
        const edits = [
          () => {
            const wasValid = draft.faults().length === 0;
            place(random.pick(placed()));
            if (wasValid) expect(draft.faults()).toEqual([]);
          },
          () => draft.swap(random.pick(placed()), random.pick(placed())),
          () => {
            const {tour} = random.pick(placed());
            draft.reorder(tour, random.shuffle(tour.visits));
          },
          () => {
            const {visits} = random.pick(placed()).patient;
            for (const visit of visits) draft.remove(visit);
            visits.forEach(place);
          },
          () => draft.load({plan: committed})
        ];
        for (let turn = 0; turn < 12; turn++) {
          random.pick(edits)();
          const {plan, objectives} = draft.snapshot();
          for (const [term, value] of Object.entries(scorePlan(on, plan))) {
            expect(objectives[term]).toBeCloseTo(value, 7);
          }
          if (random() < 0.5) draft.commit();
          else {
            draft.undo();
            expect(draft.snapshot().plan).toEqual(committed);
          }
          committed = draft.snapshot().plan;
        }
      }),
      {numRuns}
    );
    expect(kept).toBeGreaterThan(2.5 * numRuns);
  }
);
