import {COLOR} from "../../components/charts/palette.js";
import type {Box} from "../../components/charts/sketch.js";
import {range} from "../../solver/lists.js";
import {dayOf, nurseOf, nursesByPatient} from "../../solver/model/plan.js";
import {planTimetable} from "../../solver/model/timetable.js";
import type {Week} from "../../solver/model/week.js";
import type {Frame} from "./film.js";

/** Where the parts of the scene stand, in pixels. */
export interface Stage {
  readonly dayWidth: number;
  readonly perMinute: number;
  readonly bar: number;
  readonly trayY: number;
  readonly dayX: (day: number) => number;
  readonly rowY: (nurse: number) => number;
}

export interface Block extends Box {
  readonly patient: number;
  readonly day: number;
  /** Undefined while it is lifted out. */
  readonly slot?: number;
  readonly color: string;
}

function blocksInTours(week: Week, {plan, inHand}: Frame, stage: Stage): Block[][] {
  const teams = nursesByPatient(week, plan);
  const byService = week.services.map((): Block[] => []);
  for (const {visits, leaves} of planTimetable(week, plan).tours) {
    for (const {service, slot, start} of visits) {
      const {patient, minutes} = week.services[service];
      const day = dayOf(week, slot);
      byService[service].push({
        patient,
        day,
        slot,
        x: stage.dayX(day) + (start - leaves) * stage.perMinute,
        y: stage.rowY(nurseOf(week, slot)),
        width: minutes * stage.perMinute,
        height: stage.bar,
        color: inHand.includes(patient) ? COLOR.green : teams[patient].size > 1 ? COLOR.orange : COLOR.blue
      });
    }
  }
  return byService.map((blocks) => blocks.sort((a, b) => a.day - b.day));
}

/** For each frame, a block for every visit of the week, always in the same order, so that each can be followed. */
export function posesOf(week: Week, frames: readonly Frame[], stage: Stage): Block[][] {
  const placed = frames.map((frame) => blocksInTours(week, frame, stage));
  // A lifted visit waits above the day that it had at first, in a place of its own.
  const everLifted = new Set(frames.flatMap(({lifted}) => lifted));
  const used = range(week.days.length).map(() => 0);
  const inTray = placed[0].map((blocks) =>
    blocks.map((block): Block => {
      const x = stage.dayX(block.day) + used[block.day];
      if (everLifted.has(block.patient)) used[block.day] += block.width + 4;
      return {...block, x, y: stage.trayY, slot: undefined, color: COLOR.green};
    })
  );
  return frames.map(({lifted}, index) =>
    week.services.flatMap(({patient}, service) => (lifted.includes(patient) ? inTray : placed[index])[service])
  );
}
