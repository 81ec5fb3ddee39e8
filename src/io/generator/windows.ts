import {USUAL_START, type WeekFile} from "../../solver/model/week-file.js";
import type {Random} from "../../solver/random.js";
import {isMorningCare} from "./ferrara.js";
import {checkWindowMinutes} from "./rule-options.js";

/** Where in the shift the middle of a window may lie. None is so late that waiting for it means overtime. */
const MORNING = {from: 0.1, to: 0.3};
const DAYTIME = {from: 0.15, to: 0.75};

function around(middle: number, minutes: number): [opens: number, closes: number] {
  const opens = Math.max(0, middle - minutes / 2);
  return [opens, opens + minutes];
}

/** Injections and blood samples are due in the morning. For other care, each patient has a time of day that suits. */
export function drawWindows(week: WeekFile, share: number, minutes: number, random: Random): void {
  const drawMiddle = ({from, to}: typeof MORNING): number =>
    USUAL_START + 15 * Math.round((week.shiftMinutes * (from + (to - from) * random.next())) / 15);
  const suits = new Map(week.patients.map(({id}) => [id, drawMiddle(DAYTIME)]));
  const early = week.services.filter(isMorningCare);
  const others = week.services.filter((service) => !isMorningCare(service));
  const candidates = [...random.shuffle(early), ...random.shuffle(others)];
  for (const service of candidates.slice(0, Math.round(share * candidates.length))) {
    service.window = around(isMorningCare(service) ? drawMiddle(MORNING) : suits.get(service.patient)!, minutes);
  }
}

/** The same week with every window this wide, about the same middle. */
export function withWindowWidth(week: WeekFile, minutes: number): WeekFile {
  checkWindowMinutes(minutes);
  const services = week.services.map((service) =>
    service.window ? {...service, window: around((service.window[0] + service.window[1]) / 2, minutes)} : service
  );
  return {...week, services};
}
