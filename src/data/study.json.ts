// The thesis's printed tables and our saved runs, as rows, and what the Results chapter finds in them.
import {judgedClaims} from "../course/findings/claims.js";
import {studyFacts} from "../course/findings/facts.js";
import {readingRows, studyRows} from "../course/findings/rows.js";
import {readStudy} from "../course/findings/study-data.js";

const study = readStudy();
const file = {
  study: studyRows(study),
  readings: readingRows(study),
  facts: studyFacts(study),
  claims: judgedClaims(study)
};
process.stdout.write(JSON.stringify(file, (_, value) => (typeof value === "number" ? +value.toFixed(2) : value)));
