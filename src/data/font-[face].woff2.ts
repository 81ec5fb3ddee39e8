// One of the book's typefaces, cut down to the characters that its prose needs.
import {readFileSync} from "node:fs";
import {parseArgs} from "node:util";
import subsetFont from "subset-font";
import {CHARACTERS, FACES} from "../site/typefaces.js";

const {face} = parseArgs({options: {face: {type: "string"}}}).values;
const whole = readFileSync(new URL(import.meta.resolve(FACES.find(({name}) => name === face)!.source)));
// Kerning, ligatures, and the even figures of tables.
const keepFeatures = ["kern", "liga", "tnum"];
process.stdout.write(await subsetFont(whole, CHARACTERS, {targetFormat: "woff2", keepFeatures}));
