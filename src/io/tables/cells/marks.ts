// Cells that say yes or no, or how a visit stands.
import {simplify, words} from "../../words.js";
import {NotARule} from "../sheets/sheet.js";

const YES = words("yes y x true 1 si ja j oui vero wahr");
const NO = words("no n false 0 nein nee non falso falsch none na");

/** Undefined if the text is neither. */
export function yesOrNo(text: string): boolean | undefined {
  if (YES.includes(simplify(text)) || /^[✓✔☑✅√●•*×]\uFE0F?$/u.test(text)) return true;
  return NO.includes(simplify(text)) || /^[-–—.☐]*$/.test(text) ? false : undefined;
}

export function parseYesNo(text: string): boolean {
  const answer = yesOrNo(text);
  if (answer === undefined) throw new NotARule("Write yes or no.");
  return answer;
}

const CANCELLED =
  /^((client|patient|late|visit|call|office|agency) ?)?(cancel|canx|cxl|void|delet|annull|storn|discharged|deceased|inactive|suspended|on hold)/i;
const ONLY_ASKED = /request|pending|\?|revers|withdrawn|reinstat/i;
const STANDING =
  words(`scheduled planned booked confirmed active allocated assigned unallocated unassigned published open
  completed complete done finished delivered inprogress started due upcoming ok live current notcancelled missed late`);

/** Undefined for a word that we do not know. */
export function statusIn(text: string): "cancelled" | "standing" | undefined {
  if (CANCELLED.test(text) && !ONLY_ASKED.test(text)) return "cancelled";
  return STANDING.includes(simplify(text)) ? "standing" : undefined;
}

export function parseStatus(text: string): "cancelled" | "standing" {
  const status = statusIn(text);
  if (!status) throw new NotARule('The row is planned. To leave it out, write "cancelled".');
  return status;
}
