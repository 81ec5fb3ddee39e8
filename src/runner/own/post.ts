// A job with functions of the reader's, as it is sent to a worker and received there.
import {InputError} from "../../io/input-error.js";
import type {Job, Report} from "../live-run.js";
import type {Search} from "../search.js";
import {functionsIn, pack, unpack, Unsendable, type Modules, type Sender} from "./parcel.js";

/** It is loaded only once there is a function to send. */
export type LoadSender = () => Promise<Sender>;

/** The part of a job that can hold functions. The week cannot, and may be very large. */
const ownPart = ({week, start, mending, sent, ...own}: Job): Partial<Job> => (void [week, start, mending, sent], own);

export function ownFunctions(job: Job): ReturnType<typeof functionsIn> {
  return functionsIn(ownPart(job));
}

/** Resolves with the reason where the functions must run where they were made. */
export async function packed<T>(value: T, loadSender: LoadSender): Promise<T | Unsendable> {
  try {
    return pack(value, await loadSender());
  } catch (error) {
    if (error instanceof Unsendable) return error;
    throw error;
  }
}

export async function send<J extends Job>(job: J, loadSender: LoadSender): Promise<J | Unsendable> {
  if (ownFunctions(job).length === 0) return job;
  const own = await packed(ownPart(job), loadSender);
  return own instanceof Unsendable ? own : {...job, ...own, isPacked: true};
}

export async function receive<J extends Job>(job: J, modules: Modules): Promise<J> {
  return job.isPacked ? {...job, ...(await unpack(ownPart(job), modules)), isPacked: false, sent: job} : job;
}

export function oneThreadOnly({message}: Unsendable): InputError {
  return new InputError([`Your functions must run on one thread, because ${message}. Leave out threads.`]);
}

/** A report from another thread has the settings as they were packed. This puts the caller's own back. */
export function withOwnSettings(search: Search): Search {
  return async (job, {onProgress, ...controls}) => {
    const own = (report: Report): Report => ({...report, settings: job.settings});
    const report = await search(job, {...controls, onProgress: (interim) => onProgress(own(interim))});
    return report && own(report);
  };
}
