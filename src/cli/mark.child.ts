// One hand-in is marked in a process of its own, so that nothing it does can stop the others.
import {auditRisk, solve} from "../index.js";
import {messageOf} from "../io/input-error.js";
import {assignmentNamed, checksOf, race, type CheckRow, type Heat, type RaceRow} from "../library/homework/marking.js";
import {answerIn} from "./hand-in.js";

export interface MarkJob {
  readonly homework: string;
  readonly text: string;
  readonly isNotebook: boolean;
  readonly heats: readonly Heat[];
}

/** Sent as it becomes known, so that what was earned before a hang still counts. */
export type MarkNews = {ready: true} | {checks: CheckRow[]} | {run: RaceRow} | {fault: string} | {done: true};

const post = process.send!.bind(process);
const send = (news: MarkNews): Promise<unknown> => new Promise((resolve) => post(news, resolve));

process.once("message", async ({homework, text, isNotebook, heats}: MarkJob) => {
  const assignment = assignmentNamed(homework);
  try {
    const answer = await answerIn(text, isNotebook, assignment.answer);
    const checks = checksOf(assignment, answer);
    await send({checks});
    for (const heat of checks[0].passed ? heats : []) {
      await send({run: await race(assignment, answer, heat, {solve, auditRisk})});
    }
  } catch (error) {
    await send({fault: messageOf(error)});
  }
  await send({done: true});
});
await send({ready: true});
