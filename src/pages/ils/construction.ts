import {timelineChart} from "../../components/charts/timeline.js";
import {figure, readout} from "../../components/dom.js";
import {fixed, listOf, plural} from "../../components/format.js";
import {liveChart} from "../../components/live-chart.js";
import {scorePlan} from "../../solver/model/objectives.js";
import {emptyPlan, slotOf, type Plan, type Tour} from "../../solver/model/plan.js";
import type {Week} from "../../solver/model/week.js";
import {Random} from "../../solver/random.js";
import {constructPlan, type ConstructionStage} from "../../solver/thesis/construction.js";
import {example} from "../example-weeks.js";
import {stepper} from "./stepper.js";

interface Frame {
  readonly plan: Plan;
  readonly placed: readonly number[];
  readonly text: string;
}

/** Tours have no nurse until the end, so meanwhile each borrows the row of the next one on duty. */
function parked(week: Week, toursByDay: ConstructionStage["toursByDay"]): Plan {
  const plan: Tour[] = emptyPlan(week);
  toursByDay.forEach((tours, day) =>
    week.onDuty[day].forEach((nurse, index) => (plan[slotOf(week, nurse, day)] = [...(tours[index] ?? [])]))
  );
  return plan;
}

function record(week: Week): Frame[] {
  const frames: Frame[] = [];
  const watch = ({stage, day, services, toursByDay}: ConstructionStage): void => {
    const patients = listOf([...new Set(services.map((service) => week.patients[week.services[service].patient].id))]);
    const visits = `${plural(services.length, "visit")} (${patients})`;
    const text = {
      "earlier days": `Due by ${week.days[day]}, but there is room on an earlier day: ${visits}.`,
      savings: `Due on ${week.days[day]}, with no earlier place: ${visits}. The savings method makes ${plural(toursByDay[day].length, "tour")} of that.`,
      split: `${week.days[day]} has more tours than nurses, so the shortest is shared out: ${visits}.`
    }[stage];
    frames.push({plan: parked(week, toursByDay), placed: services, text});
  };
  const plan = constructPlan(week, new Random("1", "by hand"), {watch});
  const {u, loyalty} = scorePlan(week, plan);
  const text = `Last, each tour goes to the nurse who knows most of its patients. The first plan has u = ${fixed(u)} and loyalty ${loyalty}.`;
  return [...frames, {plan, placed: [], text}];
}

export function constructionFigure(): HTMLElement {
  const {file, week} = example("tiny");
  const frames = record(week);
  const {frame, controls} = stepper("Stage", frames, 2);
  const unnamed = {...week, nurses: week.nurses.map((nurse, index) => ({...nurse, id: `Row ${index + 1}`}))};
  const timeline = liveChart("construction", frame, (current, width) => {
    const {plan, placed} = current;
    return timelineChart(
      {
        file,
        week: current === frames.at(-1) ? week : unnamed,
        plan,
        selection: {},
        lit: {label: "services just placed", services: placed}
      },
      width
    );
  });
  return figure(
    "How is the first plan built? The tiny synthetic week, day by day",
    controls,
    readout(frame, ({text}) => text),
    timeline
  );
}
