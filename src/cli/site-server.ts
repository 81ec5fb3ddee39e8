import {once} from "node:events";
import {createServer, type Server} from "node:http";
import send from "send";

const LOOPBACK = "127.0.0.1";

/** Serves the files that are in the folder at the time of each request, so it outlives a rebuild, and nothing else. */
export async function serveSite(folder: string, port: number, base = ""): Promise<Server> {
  const server = createServer((request, response) => {
    // Another site could point its own name at this machine, and so read from this port.
    if (!/^(127\.0\.0\.1|localhost)(:\d+)?$/i.test(request.headers.host ?? "")) return response.writeHead(403).end();
    if (request.method !== "GET" && request.method !== "HEAD") return response.writeHead(405).end();
    if (!request.url?.startsWith(`${base}/`)) return response.writeHead(404).end();
    const [path] = request.url.slice(base.length).split("?");
    return send(request, path, {root: folder, extensions: ["html"]})
      .on("directory", () => response.writeHead(404).end())
      .on("error", ({status}: {status?: number}) => {
        if (response.headersSent) return response.destroy();
        // A range that cannot be met keeps the header that says how long the file is.
        for (const name of response.getHeaderNames()) if (name !== "content-range") response.removeHeader(name);
        return response.writeHead(status === 400 || status === 403 ? 404 : (status ?? 500)).end();
      })
      .pipe(response);
  });
  await once(server.listen(port, LOOPBACK), "listening");
  return server;
}
