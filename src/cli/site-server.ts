import {once} from "node:events";
import {createServer, type Server} from "node:http";
import sirv from "sirv";

const LOOPBACK = "127.0.0.1";

/** Serves the files that are in the folder now, and nothing else: sirv lists them once and never joins a path. */
export async function serveSite(folder: string, port: number, base = ""): Promise<Server> {
  const files = sirv(folder, {etag: true});
  const server = createServer((request, response) => {
    // Another site could point its own name at this machine, and so read from this port.
    if (!/^(127\.0\.0\.1|localhost)(:\d+)?$/i.test(request.headers.host ?? "")) return response.writeHead(403).end();
    if (request.method !== "GET" && request.method !== "HEAD") return response.writeHead(405).end();
    if (!request.url?.startsWith(`${base}/`)) return response.writeHead(404).end();
    request.url = request.url.slice(base.length);
    return files(request, response);
  });
  await once(server.listen(port, LOOPBACK), "listening");
  return server;
}
