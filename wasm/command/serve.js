import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { builtFile } from "../module/engine.js";
import { InputError } from "../module/input_error.js";

const usualPort = 8080;

/**
 * @param {import("node:http").Server} server
 * @param {number} port
 */
function listen(server, port) {
  return once(server.listen(port, "127.0.0.1"), "listening");
}

/** @type {import("./arguments.js").Command} */
export const serve = {
  summary: "Serve the page to this computer alone, and print its address.",
  flags: { port: { value: "N", help: `The default is ${usualPort}, or any free port if that is taken.` } },
  async run({ flags }) {
    const port = Number(flags.port ?? usualPort);
    if (!Number.isInteger(port) || port < 0 || port > 65535) {
      throw new InputError(`--port must be a whole number from 0 to 65535, not "${flags.port}"`);
    }
    const page = builtFile("index.html");
    const server = createServer(async (request, response) => {
      const isPage = ["/", "/index.html"].includes(request.url?.split("?")[0] ?? "");
      // Read afresh, so that a reload shows a new build.
      const html = isPage ? await readFile(page).catch(() => null) : null;
      response.writeHead(html ? 200 : 404, { "content-type": `text/${html ? "html" : "plain"}; charset=utf-8` });
      response.end(html ?? "Not found\n");
    });
    await listen(server, port).catch((error) => {
      if (flags.port === undefined) return listen(server, 0);
      throw new InputError(
        `cannot listen on port ${port}: ${error.code === "EADDRINUSE" ? "it is in use" : error.message}`,
      );
    });
    const address = /** @type {import("node:net").AddressInfo} */ (server.address());
    console.log(`Nearopt is at http://localhost:${address.port}/ (Ctrl+C stops it)`);
  },
};
