import type {Draft} from "../../solver/draft/draft.js";
import {plural} from "../../solver/model/rules.js";
import type {Answer, Assignment} from "./assignment.js";
import {blank, repeatable} from "./practice.js";

function built(build: Answer, nurses?: number): Draft {
  const given = blank(nurses);
  build(given);
  return given.draft;
}

export const construction: Assignment = {
  answer: "build",
  measure: "f of the first plan",
  baseline: "the thesis's construction",
  week: "ferrara",
  checks: {
    "Every visit is placed, in weeks of any size"(build) {
      const draft = [3, 2, 5].map((nurses) => built(build, nurses)).find((each) => !each.isWhole());
      const left = draft?.unplaced();
      return (
        left &&
        `With ${draft!.nurses.length} nurses, ${plural(left.length, "visit")} stayed out of the plan, such as one of ${left[0].service.id}. Insert each of draft.visits, and have a way out for one that fits nowhere.`
      );
    },
    "No tour runs over while another has room"(build) {
      const draft = built(build);
      const long = draft.tours.filter((tour) => tour.minutes > tour.shiftMinutes);
      const visit = long.flatMap((tour) => tour.visits).find((each) => draft.cheapestPlace(each));
      if (!visit) return false;
      const [from, to] = [visit.tour!, draft.cheapestPlace(visit)!.tour];
      return `${from.nurse.id} works ${Math.round(from.minutes - from.shiftMinutes)} min over on ${draft.week.days[from.day]}, yet ${to.nurse.id} has room for ${visit.service.id} on ${draft.week.days[to.day]}. A minute of overtime costs ten of workload: compare tour.minutes with tour.shiftMinutes.`;
    },
    "The busiest nurse has at most twice the work of the idlest"(build) {
      const nurses = built(build).nurses.toSorted((a, b) => a.workload - b.workload);
      const [idlest, busiest] = [nurses[0], nurses.at(-1)!];
      return (
        busiest.workload > 2 * idlest.workload &&
        `${busiest.id} works ${Math.round(busiest.workload)} min a day, and ${idlest.id} ${Math.round(idlest.workload)}. f counts the busiest nurse, so look at nurse.workload when you choose a tour.`
      );
    },
    "Most patients see one or two nurses"(build) {
      const {patients} = built(build, 5);
      const split = patients.filter(({nurseCount}) => nurseCount > 2).length;
      return (
        split > patients.length / 4 &&
        `${split} of ${patients.length} patients see three nurses or more, and each extra nurse adds 1 to f. Prefer tours of patient.nurses, or place all of a patient's visits at once.`
      );
    },
    ...repeatable((build) => built(build).snapshot().plan)
  },
  async run(week, seed, {solve}, build) {
    // eslint-disable-next-line require-yield -- A search that ends at once leaves the first plan as it is.
    const search = function* (): Generator<never> {
      return;
    };
    return (await solve(week, {engine: "thesis", seed, search, iterations: 1, parts: build && {construct: build}}))
      .objectives.f;
  }
};
