import {fixed, percent} from "../../components/format.js";
import {TRIED} from "../readings/doubts.js";
import {judgedClaims, LEEWAY} from "./claims.js";
import {meanOf, TABLE_3_7, type RunName, type Study} from "./study-data.js";

/** The numbers that the page's prose quotes. */
export function studyFacts(study: Study): Record<string, string | number> {
  const {printed, ours} = study;
  const mean = (run: RunName, column: string, digits = 0): string => fixed(meanOf(ours(run), column), digits);
  const saving = (from: RunName, to: RunName, digits = 0): string =>
    percent(1 - meanOf(ours(to), "f") / meanOf(ours(from), "f"), digits);
  const underNoise = (run: RunName): string => mean(run, "cost_under_noise", 1);
  const claims = judgedClaims(study);
  return {
    readingsTried: TRIED.length,
    claims: claims.length,
    ourUpheld: claims.filter((claim) => claim.ours.verdict === "holds").length,
    literalUpheld: claims.filter((claim) => claim.literal.verdict === "holds").length,
    factor: LEEWAY.factor,
    little: percent(LEEWAY.little / 100),
    printedLoyalty: fixed(meanOf(printed("ils"), "loyalty"), 0),
    ourLoyalty: mean("ils", "loyalty"),
    literalLoyalty: mean("literal-ils", "loyalty"),
    printedF: fixed(meanOf(printed("ils"), "f"), 0),
    ourF: mean("ils", "f"),
    literalF: mean("literal-ils", "f"),
    phrasesWorth: saving("literal-ils", "ils"),
    printedAlnsSaves: percent(1 - TABLE_3_7.alns.f / TABLE_3_7.ils.f),
    alnsSavesOnOurs: saving("ils", "alns-ils", 1),
    alnsSavesOnLiteral: saving("literal-ils", "alns-ils"),
    printedBalance: fixed(meanOf(printed("ils"), "balance"), 0),
    ourBalance: mean("ils", "balance", 1),
    literalBalance: mean("literal-ils", "balance", 1),
    blindUnderNoise: underNoise("moils"),
    awareUnderNoise: underNoise("mosimils"),
    tunedBlindUnderNoise: underNoise("tuned-moils"),
    tunedAwareUnderNoise: underNoise("tuned-mosimils")
  };
}
