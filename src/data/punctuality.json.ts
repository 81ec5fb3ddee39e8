// What the rules chapter's figure on noise opens on. The figure makes the same call when its slider moves.
import {comparePunctuality, PUNCTUALITY} from "../course/punctuality.js";
import * as rounds from "../index.js";

process.stdout.write(JSON.stringify(await comparePunctuality(rounds, PUNCTUALITY.spread)));
