// The family of fronts on which the chapter on uncertainty opens: what a click on "Sweep" would draw, made at build time.
import {availableParallelism} from "node:os";
import type {Front} from "../analysis/fronts.js";
import type {SavedSweep} from "../components/opening/sweeper.js";
import {builtInWeek} from "../io/catalogue.js";
import {runBatch} from "../runner/batch.js";
import {openThread} from "../runner/node/threads.js";
import {CHAPTERS, OPENING_ITERATIONS, runsOf, sweepRequests} from "../runner/request.js";
import {frontOf} from "../runner/trail.js";
import {indexWeek} from "../solver/model/week.js";

const {defaults: request, variants} = CHAPTERS.stochastic;
const week = indexWeek(builtInWeek(request.week)!);
const values = [0, 5, 10, 15, 20];
const jobs = sweepRequests({...request, iterations: OPENING_ITERATIONS.stochastic}, "spread", values).map((each) =>
  JSON.stringify(runsOf(each, variants, week).at(-1))
);

const fronts = new Map<string, Front>();
await runBatch([...new Set(jobs)], {
  open: openThread,
  workers: availableParallelism(),
  work: async (thread, job) =>
    void fronts.set(job, frontOf(await thread.call((remote) => remote.solve({...JSON.parse(job), week}))))
});
const sweep: SavedSweep = {request, key: "spread", values, fronts: jobs.map((job) => fronts.get(job))};
// Hundredths of a minute are finer than the picture, and halve the file.
process.stdout.write(JSON.stringify(sweep, (_, value) => (typeof value === "number" ? +value.toFixed(2) : value)));
