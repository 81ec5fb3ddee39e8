import {durationFaults} from "../io/udine/shared.js";
import {costFaults} from "./costs.js";
import type {Caregiver, Instance, Patient} from "./schema.js";

/** What is wrong in an instance, or asks for more than a week can say. */
export function instanceFaults(instance: Instance): string[] {
  const {distances, terminal_points: terminals, patients, caregivers} = instance;
  return [
    ...costFaults(instance),
    ...[...terminals, ...patients]
      .filter(({distance_matrix_index: row}) => !Array.isArray(distances[row]))
      .map(({id, distance_matrix_index: row}) => `${id} is row ${row} of distances, which has no such row. Add it.`),
    ...caregivers.flatMap((caregiver) => caregiverFaults(instance, caregiver)),
    ...patients.flatMap((patient) => patientFaults(instance, patient))
  ];
}

function caregiverFaults(instance: Instance, caregiver: Caregiver): string[] {
  const {id, departing_point: from, arrival_point: to = from, working_shift: shift} = caregiver;
  return [
    !instance.terminal_points.some((point) => point.id === from) &&
      `${id} departs from the unknown point ${from}. Add it to terminal_points, or correct the id.`,
    to !== from &&
      `${id} has an arrival_point (${to}) other than her departing_point, and in Rounds a tour ends where it began. Make them the same.`,
    caregiver.lunch_break && !instance.lunch_breaks && `${id} is owed a lunch. Add lunch_breaks, to say when.`,
    !shift &&
      instance.metadata.cost_components.max_idle_time &&
      `${id} has no working_shift, so max_idle_time means nothing for her. Give her one.`
  ].filter((fault) => typeof fault === "string");
}

function patientFaults(instance: Instance, {id, required_services: needs, synchronization}: Patient): string[] {
  const {type = "independent", distance} = synchronization ?? {};
  return [
    ...durationFaults(instance.services, id, needs),
    needs.length > 2 &&
      type !== "independent" &&
      `${id} has ${needs.length} ${type} services, and Rounds links two at most. Make them independent, or remove one.`,
    needs.length === 2 &&
      type === "sequential" &&
      !distance &&
      `${id} has a sequential synchronization. Add its distance, such as {"min": 30, "max": 60}.`
  ].filter((fault) => typeof fault === "string");
}
