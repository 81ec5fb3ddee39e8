// The settings that a cell gives to `liveRun`.
import {isNear, unknownOptions} from "../../io/unknown-options.js";
import {chapter, parseQuery, type Chapter, type Request} from "../../runner/request.js";

/** Those of a link that the run has, each as a number or as text. */
export function settingsInLink(query: string, written: Partial<Request>): [name: string, value: string | number][] {
  const named = new URLSearchParams(query);
  return Object.entries(parseQuery(query, chapter(written).defaults)).filter(([name]) => named.has(name));
}

/** A page may have settings of its own, which `reshape` reads. With one, only a near miss that it never names is a slip. */
export function misspeltSettings(settings: object, {variants = [], reshape}: Partial<Chapter>): string[] {
  const known = [...Object.keys(chapter({}).defaults), "objectives"];
  const isSlip = (name: string): boolean =>
    !reshape || (known.some((other) => isNear(name, other)) && !String(reshape).split(/\W+/).includes(name));
  const given = Object.entries(Object.assign({}, settings, ...variants) as object);
  return unknownOptions("liveRun", Object.fromEntries(given.filter(([name]) => isSlip(name))), known);
}
