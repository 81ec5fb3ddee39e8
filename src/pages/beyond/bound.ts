import {figure, table} from "../../components/dom.js";
import {fixed} from "../../components/format.js";
import type {TrailedReport} from "../../runner/trail.js";
import type {LowerBound} from "../../solver/exact/lower-bound.js";
import {sum} from "../../solver/lists.js";
import {minutesBySlot} from "../../solver/model/objectives.js";
import {example} from "../example-weeks.js";

/** Where the distance between the bound and the chapter's opening plan lies. */
export function boundFigure(bound: LowerBound, [, tuned]: readonly TrailedReport[]): HTMLElement {
  const {week} = example("ferrara");
  const {plan, objectives} = tuned.plans[0];
  const nurseDays = sum(week.nurses.map(({dayCount}) => dayCount));
  const [care, travel, work] = [bound.careMinutes, bound.travel, sum(minutesBySlot(week, plan))].map(
    (minutes) => minutes / nurseDays
  );
  const parts: [string, number, number][] = [
    ["Care, min per nurse and day", care, care],
    ["Travel, min per nurse and day", travel, work - care],
    ["The busiest nurse's lead over the mean", bound.u - care - travel, objectives.u - work],
    ["Loyalty", bound.loyalty, objectives.loyalty],
    ["Overtime, times 10", 10 * bound.w, 10 * objectives.w],
    ["f", bound.f, objectives.f]
  ];
  const rows = parts.map(([label, low, found]) => [label, fixed(low), fixed(found), fixed(found - low)]);
  const element = figure(
    "Where is the slack? The full synthetic week",
    table("The bound, part by part", ["Part of f", "No plan has less", "The tuned plan", "Slack"], rows)
  );
  element.classList.add("narrow");
  return element;
}
