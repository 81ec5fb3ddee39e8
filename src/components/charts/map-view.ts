import {lowest} from "../../solver/lists.js";
import type {Tour} from "../../solver/model/plan.js";
import type {WeekFile} from "../../solver/model/week-file.js";
import {DEPOT, type Week} from "../../solver/model/week.js";
import {geographyOf, projection} from "./geography.js";
import {extent} from "./plot.js";
import {between, distance, type Point} from "./sketch.js";

export interface Route {
  readonly tour: Tour;
  /** Where it begins and ends, if not at the depot. */
  readonly home?: number;
  /** Without one, the tour is part of the quiet background. */
  readonly color?: string;
  readonly numbered?: boolean;
  /** Its numbers go on from this one. */
  readonly stopsBefore?: number;
  readonly label?: string;
  readonly onPick?: () => void;
}

/** A zoom by k about the top left corner, then a shift. */
export interface Camera extends Point {
  readonly k: number;
}

export const WHOLE: Camera = {k: 1, x: 0, y: 0};

export interface MapView {
  readonly file: WeekFile;
  readonly week: Week;
  readonly routes: readonly Route[];
  /** Patients to ring. */
  readonly marked?: readonly number[];
  readonly onPatient?: (patient: number) => void;
  readonly alt: string;
  readonly height?: number;
  /** Given on a map that can be zoomed, which keeps room for its buttons. */
  readonly camera?: Camera;
}

export interface MapLayout {
  readonly width: number;
  readonly height: number;
  /** In pixels, by place. */
  readonly places: readonly Point[];
  readonly names: readonly (Point & {name: string})[];
  readonly unitsPerPixel: number;
}

export function layOutMap({file, height: tallest = 460, camera}: MapView, width: number): MapLayout {
  const {places, names} = geographyOf(file);
  const height = Math.min(tallest, width);
  const whole = projection(places, {x: 20, y: 20, width: width - (camera ? 72 : 40), height: height - 48});
  const {k, x: left, y: top} = camera ?? WHOLE;
  const pixel = (position: Point): Point => {
    const {x, y} = whole.pixel(position);
    return {x: left + k * x, y: top + k * y};
  };
  return {
    width,
    height,
    places: places.map(pixel),
    names: names.map((place) => ({name: place.name, ...pixel(place)})),
    unitsPerPixel: whole.unitsPerPixel / k
  };
}

/** The places at which a tour stops. Visits in a row at one home are one stop. */
export function stopsOf(week: Week, tour: Tour): number[] {
  return tour.map((service) => week.services[service].place).filter((place, index, all) => place !== all[index - 1]);
}

/** For each visit of a tour, the number of its stop, from 1. */
export function stopNumbers(week: Week, tour: Tour): number[] {
  return tour.map((_, index) => stopsOf(week, tour.slice(0, index + 1)).length);
}

export function pathOf(week: Week, {places}: Pick<MapLayout, "places">, {tour, home = DEPOT}: Route): Point[] {
  return [home, ...stopsOf(week, tour), home].map((place) => places[place]);
}

function stopsInFocus(view: MapView, layout: MapLayout): Point[] {
  return view.routes.filter(({color}) => color).flatMap((route) => pathOf(view.week, layout, route));
}

const CLOSEST_FRAMING = 8;

/** The camera that frames the tours in focus, or the whole district if there are none. */
export function cameraOnFocus(view: MapView, width: number): Camera {
  const whole = layOutMap({...view, camera: WHOLE}, width);
  const stops = stopsInFocus(view, whole);
  if (stops.length === 0) return WHOLE;
  const [[left, right], [top, bottom]] = [stops.map(({x}) => x), stops.map(({y}) => y)].map((all) => extent(all, 0));
  const fits = 0.76 / Math.max((right - left) / width, (bottom - top) / whole.height);
  const k = fits < 1.4 ? 1 : Math.min(fits, CLOSEST_FRAMING);
  const shift = (size: number, low: number, high: number): number =>
    Math.min(0, Math.max(size * (1 - k), (size - k * (low + high)) / 2));
  return {k, x: shift(width, left, right), y: shift(whole.height, top, bottom)};
}

/** Whether the view's camera is good enough for the tours in focus: all in sight, and not much smaller than need be. */
export function showsFocus(view: MapView, width: number): boolean {
  const layout = layOutMap(view, width);
  const within = (value: number, size: number): boolean => value >= 10 && value <= size - 10;
  return (
    stopsInFocus(view, layout).every(({x, y}) => within(x, width) && within(y, layout.height)) &&
    cameraOnFocus(view, width).k < 1.6 * (view.camera?.k ?? 1)
  );
}

export interface Target {
  readonly title?: string;
  readonly pick?: () => void;
}

const REACH = 9;

/** The home that the pointer is on, or else the tour. */
export function targetAt(view: MapView, width: number, at: Point): Target | undefined {
  const {week, routes, onPatient} = view;
  const layout = layOutMap(view, width);
  const homes = week.patients.map(({id}, patient) => ({
    title: id,
    pick: onPatient && ((): void => onPatient(patient)),
    away: distance(at, layout.places[patient + 1])
  }));
  const legs = routes.flatMap((route) =>
    pathOf(week, layout, route)
      .slice(1)
      .map((to, leg, ends) => ({
        title: route.label,
        pick: route.onPick,
        away: distanceToLeg(at, ends.at(leg - 1)!, to)
      }))
  );
  return [homes, legs]
    .map((targets) => lowest(targets, ({away}) => away))
    .find((target) => target && target.away <= REACH);
}

function distanceToLeg(at: Point, from: Point, to: Point): number {
  const along = ((at.x - from.x) * (to.x - from.x) + (at.y - from.y) * (to.y - from.y)) / distance(from, to) ** 2;
  return distance(at, between(from, to, Math.min(Math.max(along || 0, 0), 1)));
}
