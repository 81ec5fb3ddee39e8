import {readReference} from "../site/reference.js";

process.stdout.write(JSON.stringify(readReference("src/rounds.ts", "src/index.ts")));
