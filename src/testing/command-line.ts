import {spawn, spawnSync, type ChildProcessWithoutNullStreams, type SpawnSyncReturns} from "node:child_process";
import {copyFileSync, mkdtempSync, rmSync, symlinkSync, writeFileSync} from "node:fs";
import {tmpdir} from "node:os";
import {join, resolve} from "node:path";
import {buildSync} from "esbuild";
import {afterAll} from "vitest";

interface CommandLine {
  readonly folder: string;
  /** A path in the folder. With content, the file is written: text as it is, and anything else as JSON. */
  file(name: string, content?: unknown): string;
  rounds(...words: string[]): SpawnSyncReturns<string>;
  start(...words: string[]): ChildProcessWithoutNullStreams;
}

function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), "rounds-"));
  afterAll(() => rmSync(folder, {recursive: true}));
  return folder;
}

/** Lays the source out as the package is, and returns the program. */
function compileInto(folder: string): string {
  buildSync({entryPoints: ["src/**/*.ts"], outbase: "src", outdir: join(folder, "lib"), format: "esm"});
  copyFileSync("package.json", join(folder, "package.json"));
  symlinkSync(resolve("node_modules"), join(folder, "node_modules"), "junction");
  return join(folder, "lib/cli/main.js");
}

/**
 * The command line and a folder to work in, for one file of tests. It is compiled at its first use, since starting tsx
 * takes longer than most commands do. `fromSource` runs it as `npm run rounds` does.
 */
export function commandLine({fromSource = false} = {}): CommandLine {
  const [folder, compiled] = [scratchFolder(), scratchFolder()];
  let program = fromSource ? ["--import", "tsx", "src/cli/main.ts"] : undefined;
  const argumentsFor = (words: string[]): string[] => [...(program ??= [compileInto(compiled)]), ...words];
  return {
    folder,
    file(name, content) {
      const path = join(folder, name);
      if (content !== undefined) writeFileSync(path, typeof content === "string" ? content : JSON.stringify(content));
      return path;
    },
    rounds: (...words) => spawnSync(process.execPath, argumentsFor(words), {encoding: "utf8"}),
    start: (...words) => spawn(process.execPath, argumentsFor(words))
  };
}
