import {weekFaults} from "../io/week-faults.js";
import {range} from "../solver/lists.js";
import type {LinkEntry, ServiceEntry, WeekFile} from "../solver/model/week-file.js";
import {Random} from "../solver/random.js";
import {awkwardFile, type WeekSize} from "./weeks.js";

const SKILLS = ["wounds", "infusions"];
const WEIGHTINGS = [
  undefined,
  {u: 0, loyalty: 0, w: 0, travel: 1, lateness: 1, maxLateness: 1},
  {u: 0.5, loyalty: 3, w: 2, travel: 0.2, lateness: 0.3, maxLateness: 2}
];

/**
 * An awkward week with every rule of version 2, and links enough to cross. Half of them have whole minutes in steps of
 * five, so that times tie and circles of links add up to exactly nothing.
 */
export function awkwardRulesFile(seed: number, most?: WeekSize, linkShare = 0.4): WeekFile {
  const random = new Random(String(seed), "awkward rules");
  const plain = awkwardFile(seed, most);
  const round = (minutes: number): number => (seed % 2 ? minutes : 5 * Math.round(minutes / 5));
  const minutes = (limit: number): number => round(random.next() * limit);
  const sometimes = <T>(chance: number, value: () => T): T | undefined =>
    random.next() < chance ? value() : undefined;
  const places = range(plain.patients.length + 3);
  let file: WeekFile = {
    ...plain,
    format: "rounds-week/2",
    weights: WEIGHTINGS[seed % 3],
    bases: [{id: "North"}, {id: "South"}],
    nurses: plain.nurses.map((nurse) => ({
      ...nurse,
      startMinute: sometimes(0.3, () => 450 + minutes(60)),
      shiftMinutes: sometimes(0.3, () => 60 + minutes(200)),
      base: sometimes(0.4, () => random.pick(["North", "South"])),
      skills: SKILLS.filter(() => random.next() < 0.6)
    })),
    services: plain.services.map((service) => ({...service, minutes: round(service.minutes)})),
    links: [],
    travelMinutes: places.map((from) => places.map((to) => round(plain.travelMinutes![from]?.[to] ?? minutes(30))))
  };

  const keepIfPossible = (changes: Partial<WeekFile>): void => {
    if (weekFaults({...file, ...changes}).length === 0) file = {...file, ...changes};
  };
  const withRules = (service: ServiceEntry): ServiceEntry => {
    const opens = 460 + minutes(150);
    return {
      ...service,
      window: sometimes(0.6, (): [number, number] => [opens, opens + minutes(60)]),
      skill: sometimes(0.25, () => random.pick(SKILLS)),
      nurses: sometimes(0.15, () => [...new Set(range(2).map(() => random.pick(file.nurses).id))])
    };
  };
  file.services.forEach((service, index) => {
    keepIfPossible({services: file.services.with(index, withRules(service))});
    if (random.next() >= linkShare) return;
    const minMinutes = sometimes(0.5, () => minutes(40)) ?? 0;
    const maxMinutes = minMinutes + (sometimes(0.5, () => minutes(40)) ?? 0);
    const link: LinkEntry = {first: service.id, second: `${service.id}b`, minMinutes, maxMinutes};
    keepIfPossible({
      services: [...file.services, withRules({...service, id: link.second})],
      links: [...file.links!, link]
    });
  });
  return file;
}
