import {existsSync} from "node:fs";
import type {AddressInfo} from "node:net";
import {fileURLToPath} from "node:url";
import type {Command} from "commander";
import {InputError} from "../io/input-error.js";
import {serveSite} from "./site-server.js";
import {tell, toNumber} from "./terminal.js";

const SITE = fileURLToPath(new URL("../../dist", import.meta.url));

export function addServe(program: Command): void {
  program
    .command("serve")
    .description("serve the workbench on the loopback address")
    .option("--port <n>", "0 takes any free port", toNumber, 3000)
    .action(async ({port}: {port: number}) => {
      if (!existsSync(`${SITE}/index.html`)) {
        throw new InputError(["The site is not built yet. Run `npm run build` first."]);
      }
      const server = await serveSite(SITE, port).catch((error: NodeJS.ErrnoException) => {
        const reason = error.code === "EADDRINUSE" ? "it is in use" : error.message;
        throw new InputError([`Cannot serve on port ${port}: ${reason}. Choose another with --port.`]);
      });
      tell(`Rounds is at http://127.0.0.1:${(server.address() as AddressInfo).port}/ (Ctrl-C stops it)`);
    });
}
