// The typefaces' licences, which must travel with them.
import {readFileSync} from "node:fs";
import {LICENCES} from "../site/typefaces.js";

for (const name of LICENCES) {
  process.stdout.write(`${name}\n\n${readFileSync(new URL(import.meta.resolve(name)), "utf8")}\n\n`);
}
