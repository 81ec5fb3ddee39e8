// A made-up home care agency: several calls a day for each client, seven days a week, by nurses on shifts.
import {range} from "../../solver/lists.js";
import {straightKm} from "../../solver/model/travel.js";
import type {LinkEntry, NurseEntry, Place, ServiceEntry, WeekFile} from "../../solver/model/week-file.js";
import {Random} from "../../solver/random.js";
import {DAYS, TOWN} from "./ferrara.js";
import {drawHome, drawRoadTimes} from "./places.js";

export const USUAL_AGENCY = {nurses: 12, clientsPerNurse: 2};

/** Short calls do not pay for long drives, so an agency keeps to its town. */
const REACH_KM = 6;

const at = (hours: number, minutes = 0): number => 60 * hours + minutes;

/** Those who work mornings stand next to each other, as do those who work evenings, so that their days off spread. */
const ROTAS = [
  {upTo: 0.45, hours: [[at(7), at(14, 30)]], weeklyHours: 32},
  {
    upTo: 0.7,
    hours: [
      [at(7), at(11)],
      [at(16, 30), at(21, 30)]
    ],
    weeklyHours: 36
  },
  {upTo: 1, hours: [[at(15, 30), at(22, 30)]], weeklyHours: 28}
];

/** `share` of the clients have the call. Its window opens at one of the quarter hours from `from` to `to`. */
const CALLS = [
  {type: "Morning call", share: 0.9, minutes: [20, 30, 30, 45], from: at(7, 15), to: at(9), restMinutes: 0},
  {type: "Lunch", share: 0.45, minutes: [15, 20, 30], from: at(11, 30), to: at(12, 30), restMinutes: 60},
  {type: "Tea", share: 0.4, minutes: [15, 20, 30], from: at(16), to: at(17, 30), restMinutes: 120},
  {type: "Bed call", share: 0.55, minutes: [20, 30], from: at(19), to: at(20, 30), restMinutes: 60}
];
const WINDOW_MINUTES = [60, 90, 120];
const SHARES = {twoNurses: 0.1, barsOne: 0.1, weekly: 0.35};

function nurseOf(index: number, count: number): NurseEntry {
  const {hours, weeklyHours} = ROTAS.find(({upTo}) => (index + 0.5) / count <= upTo)!;
  const days = DAYS.filter((_, day) => (day + 5 * index) % 7 >= 2);
  return {
    id: `N${index + 1}`,
    days,
    shifts: days.flatMap((day) => hours.map(([from, to]) => ({day, from, to}))),
    weeklyMinutes: 60 * weeklyHours,
    break: {minutes: 30, window: [at(10), at(11, 30)]}
  };
}

function careOf(
  patient: string,
  nurses: readonly NurseEntry[],
  random: Random
): {services: ServiceEntry[]; links: LinkEntry[]} {
  const pick = <T>(items: readonly T[]): T => items[random.below(items.length)];
  const needsTwo = random.next() < SHARES.twoNurses && nurses.length >= 8;
  const barred = random.next() < SHARES.barsOne && nurses.length >= 8 && {notBy: [pick(nurses).id]};
  const wanted = CALLS.filter(({share}) => random.next() < share);
  const [services, links]: [ServiceEntry[], LinkEntry[]] = [[], []];
  for (const {type, minutes, from, to, restMinutes} of wanted.length > 0 ? wanted : [CALLS[0]]) {
    const id = `${patient}-${type.split(" ")[0].toLowerCase()}`;
    const opens = from + 15 * random.below((to - from) / 15 + 1);
    const window: [number, number] = [opens, opens + pick(WINDOW_MINUTES)];
    const call = {id, patient, type, minutes: pick(minutes), frequency: DAYS.length, window, restMinutes, ...barred};
    services.push(call);
    // It takes two to get her out of bed, and back in.
    if (needsTwo && type.endsWith("call")) {
      services.push({...call, id: `${id}-2`});
      links.push({first: id, second: `${id}-2`, minMinutes: 0, maxMinutes: 0});
    }
  }
  if (random.next() < SHARES.weekly) {
    const frequency = 1 + random.below(2);
    const errand = {id: `${patient}-shopping`, patient, type: "Shopping", minutes: 45, frequency, gapDays: 2};
    services.push({...errand, days: DAYS.slice(0, 5), window: [at(12, 45), at(13, 30)], ...barred});
  }
  return {services, links};
}

export function generateAgency(name: string, seed: string, size: {nurses: number; patients: number}): WeekFile {
  const depot = {lat: TOWN.lat, lon: TOWN.lon};
  const [homes, demand] = [new Random(seed, "homes"), new Random(seed, "demand")];
  const homeInReach = (): Place => {
    const home = drawHome(homes);
    return straightKm([depot, home])(0, 1) <= REACH_KM ? home : homeInReach();
  };
  const patients = range(size.patients).map((patient) => ({id: `P${patient + 1}`, ...homeInReach()}));
  const nurses = range(size.nurses).map((nurse) => nurseOf(nurse, size.nurses));
  const care = patients.map(({id}) => careOf(id, nurses, demand));
  return {
    format: "rounds-week/3",
    name,
    synthetic: true,
    days: [...DAYS],
    shiftMinutes: 450,
    depot,
    patients,
    nurses,
    services: care.flatMap(({services}) => services),
    links: care.flatMap(({links}) => links),
    travelMinutes: drawRoadTimes([depot, ...patients], new Random(seed, "roads"))
  };
}
