import {readFileSync} from "node:fs";

process.stdout.write(readFileSync(new URL(import.meta.resolve("highs/runtime"))));
