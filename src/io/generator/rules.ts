// Lays the rules of rounds-week/2 over a generated week. None of them can make it impossible.
import {qualifies, USUAL_START, type WeekFile} from "../../solver/model/week-file.js";
import {Random} from "../../solver/random.js";
import {skillFor} from "./ferrara.js";
import {drawHome} from "./places.js";
import type {RuleShares} from "./rule-options.js";
import {drawWindows} from "./windows.js";

/** The share of the nurses who have each skill, before any day without one is covered. */
const TRAINED = 0.5;

/** Minutes after the usual start, and the share of a whole shift. */
const HOURS = [{later: -60}, {later: 60}, {part: 0.75}];

const TOGETHER = {type: "Second nurse", minMinutes: 0, maxMinutes: 0};
/** The first visit lasts an hour at most, so it has ended by then. */
const FOLLOW_UP = {type: "Follow-up", minutes: 10, minMinutes: 60, maxMinutes: 150};

/** A share of `total`, drawn from the items. Any share above 0 gives at least one. */
function someOf<T>(items: readonly T[], share: number, random: Random, total = items.length): T[] {
  return share > 0 ? random.shuffle([...items]).slice(0, Math.max(1, Math.round(share * total))) : [];
}

function drawSkills(week: WeekFile, share: number, random: Random): void {
  const specialised = week.services.filter((service) => skillFor(service) !== undefined);
  const chosen = someOf(specialised, share, random, week.services.length);
  for (const service of chosen) service.skill = skillFor(service);
  for (const skill of new Set(chosen.map((service) => service.skill!))) {
    const trained = new Set(someOf(week.nurses, TRAINED, random));
    // Two a day where there are two, so that one nurse is never left with all of it.
    for (const day of week.days) {
      const onDuty = random.shuffle(week.nurses.filter(({days}) => days.includes(day)));
      for (const nurse of onDuty) if (onDuty.filter((other) => trained.has(other)).length < 2) trained.add(nurse);
    }
    for (const nurse of trained) (nurse.skills ??= []).push(skill);
  }
}

/** A key nurse and her deputy, and others only for the days and skills that those two leave uncovered. */
function drawNamedNurses(week: WeekFile, share: number, random: Random): void {
  for (const {id} of someOf(week.patients, share, random)) {
    const order = random.shuffle([...week.nurses]);
    const team = new Set(order.slice(0, 2));
    const services = week.services.filter(({patient}) => patient === id);
    for (const service of services) {
      for (const day of service.days!) {
        const able = order.filter((nurse) => nurse.days.includes(day) && qualifies(nurse, service));
        if (!able.some((nurse) => team.has(nurse))) team.add(able[0]);
      }
    }
    for (const service of services) service.nurses = week.nurses.filter((n) => team.has(n)).map((nurse) => nurse.id);
  }
}

function drawHours(week: WeekFile, share: number, random: Random): void {
  someOf(week.nurses, share, random).forEach((nurse, index) => {
    const {later, part} = HOURS[index % HOURS.length];
    if (later) nurse.startMinute = USUAL_START + later;
    if (part) nurse.shiftMinutes = Math.ceil(part * week.shiftMinutes);
  });
}

function drawBases(week: WeekFile, share: number, random: Random): void {
  for (const nurse of someOf(week.nurses, share, random)) {
    nurse.base = `Home of ${nurse.id}`;
    (week.bases ??= []).push({id: nurse.base, ...drawHome(random)});
  }
}

/** Gives some services a partner, which any second nurse may take. It keeps to the first one's time. */
function drawLinks(week: WeekFile, {pairs, sequences}: RuleShares, random: Random): void {
  const total = week.services.length;
  const twoOnDuty = new Set(week.days.filter((day) => week.nurses.filter(({days}) => days.includes(day)).length > 1));
  const free = new Set(week.services.filter(({days, nurses}) => !nurses && days!.every((day) => twoOnDuty.has(day))));
  for (const [share, {minMinutes, maxMinutes, ...care}] of [
    [pairs, TOGETHER],
    [sequences, FOLLOW_UP]
  ] as const) {
    for (const first of someOf([...free], share, random, total)) {
      const {id, patient, minutes, frequency, gapDays, days} = first;
      const second = {id: `${id}b`, patient, minutes, ...care, frequency, gapDays, days: [...days!]};
      free.delete(first);
      week.services.splice(week.services.indexOf(first) + 1, 0, second);
      (week.links ??= []).push({first: id, second: second.id, minMinutes, maxMinutes});
    }
  }
}

/** Each rule draws from a stream of its own, so the homes, the demand and the roads stay as they were. */
export function addRules(week: WeekFile, shares: RuleShares, seed: string): void {
  drawWindows(week, shares.windows, shares.windowMinutes, new Random(seed, "windows"));
  drawSkills(week, shares.skills, new Random(seed, "skills"));
  drawNamedNurses(week, shares.named, new Random(seed, "named nurses"));
  drawHours(week, shares.ownHours, new Random(seed, "hours"));
  drawBases(week, shares.bases, new Random(seed, "bases"));
  drawLinks(week, shares, new Random(seed, "links"));
}
