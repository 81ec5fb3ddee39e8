import {COLOR} from "../../components/charts/palette.js";
import {between, type Box} from "../../components/charts/sketch.js";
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

function blocksInTours(week: Week, {plan}: Frame, stage: Stage): Block[][] {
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
        color: teams[patient].size > 1 ? COLOR.orange : COLOR.blue
      });
    }
  }
  return byService.map((blocks) => blocks.sort((a, b) => a.day - b.day));
}

/** For each frame, a block for every visit of the week, always in the same order, so that each can be followed. */
function posesOf(week: Week, frames: readonly Frame[], stage: Stage): Block[][] {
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

/** A moment of a film: between two frames, or on the second of them when `share` is 1. */
export interface Moment {
  readonly frames: readonly [from: Frame, to: Frame];
  readonly share: number;
  readonly blocks: readonly (Block & {readonly from: Block; readonly raised: number; readonly moved: boolean})[];
}

export const mix = (a: number, b: number, share: number): number => a + share * (b - a);

export function momentOf(week: Week, film: readonly Frame[], position: number, stage: Stage): Moment {
  const to = Math.ceil(position);
  const from = Math.max(to - 1, 0);
  const linear = 1 - (to - position);
  const share = linear * linear * (3 - 2 * linear);
  const poses = posesOf(week, film, stage);
  const blocks = poses[to].map((block, index) => {
    const before = poses[from][index];
    const raised = mix(Number(before.slot === undefined), Number(block.slot === undefined), share);
    const color = raised > 0.1 ? COLOR.green : share < 0.8 ? before.color : block.color;
    // A film with no lifting opens on the visits that are about to move.
    const other = to === 0 && film[1].lifted.length === 0 ? poses[1][index] : before;
    const moved = block.slot !== undefined && block.slot !== other.slot;
    return {...block, ...between(before, block, share), color, from: before, raised, moved};
  });
  // Whatever moves passes in front.
  blocks.sort((a, b) => Number(a.slot !== a.from.slot) - Number(b.slot !== b.from.slot));
  return {frames: [film[from], film[to]], share, blocks};
}
