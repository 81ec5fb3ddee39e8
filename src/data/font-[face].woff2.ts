// One of the book's typefaces, cut down to the characters that it is there for.
import {readFileSync} from "node:fs";
import {parseArgs} from "node:util";
import {setFlagsFromString} from "node:v8";
import subsetFont from "subset-font";
import {FACES} from "../site/typefaces.js";

// The cutter is WebAssembly, and optimising it takes longer than this one short job.
setFlagsFromString("--no-wasm-dynamic-tiering --no-wasm-tier-up");

const {source, characters} = FACES[parseArgs({options: {face: {type: "string"}}}).values.face!];
const whole = readFileSync(new URL(import.meta.resolve(source)));
// Kerning, ligatures, and the even figures of tables.
const keepFeatures = ["kern", "liga", "tnum"];
process.stdout.write(await subsetFont(whole, characters, {targetFormat: "woff2", keepFeatures, noHinting: true}));
