import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { renderPage } from "../../../transforms/preview/page.ts";
import { errorCode, fail } from "../../core/support/errors/error.ts";

const LOOPBACK = "127.0.0.1";
/** Any port, since a tunnel may change it. A foreign name here is a page that had its own name pointed at us. */
const OWN_HOST = /^(?:localhost|127\.0\.0\.1|\[::1\])(?::\d+)?$/i;

const HEADERS = {
  "Cache-Control": "no-store",
  "Content-Security-Policy":
    "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:; connect-src 'self'",
  "Cross-Origin-Resource-Policy": "same-origin",
  "X-Content-Type-Options": "nosniff",
};

/** What the page is told, each as JSON: its themes, and how the latest load went. */
type State = Readonly<Record<"themes" | "status", string>>;

function send(response: ServerResponse, status: number, type: string, body: string): void {
  response.writeHead(status, { ...HEADERS, "Content-Type": `${type}; charset=utf-8` }).end(`${body}\n`);
}

/** Serves the page at `/` and its changes at `/events`, from memory, and nothing else. */
export class PreviewServer {
  readonly #server = createServer((request, response) => this.#answer(request, response));
  /** Each open page, with what it was last sent. */
  readonly #pages = new Map<ServerResponse, Partial<State>>();
  #state: State = { themes: JSON.stringify({ title: "Themewright", variants: [], vision: {} }), status: "{}" };

  /** Listens on the loopback address, and returns the page's URL; undefined if the port is taken. */
  async listen(port: number): Promise<string | undefined> {
    try {
      await once(this.#server.listen(port, LOOPBACK), "listening");
    } catch (error) {
      if (errorCode(error) === "EADDRINUSE") return undefined;
      const cause = errorCode(error) === "EACCES" ? "permission is denied" : errorCode(error);
      fail(`Cannot listen on port ${port}: ${cause}.`, { hint: "Choose another with --port." });
    }
    return `http://${LOOPBACK}:${(this.#server.address() as AddressInfo).port}/`;
  }

  /** Tells every open page, and those that open later. */
  publish(change: Partial<State>): void {
    this.#state = { ...this.#state, ...change };
    for (const page of this.#pages.keys()) this.#update(page);
  }

  /** Stops listening, and drops the open pages. */
  close(): void {
    this.#server.close().closeAllConnections();
  }

  /** A page that has stopped reading gets only the newest state, once it reads again. */
  #update(page: ServerResponse): void {
    if (page.writableNeedDrain) return;
    const sent = this.#pages.get(page);
    for (const event of ["themes", "status"] as const) {
      if (sent?.[event] !== this.#state[event]) page.write(`event: ${event}\ndata: ${this.#state[event]}\n\n`);
    }
    this.#pages.set(page, this.#state);
  }

  #subscribe(page: ServerResponse): void {
    page.writeHead(200, { ...HEADERS, "Content-Type": "text/event-stream" }).write("retry: 500\n\n");
    page.on("drain", () => this.#update(page)).on("close", () => this.#pages.delete(page));
    this.#update(page);
  }

  #answer({ headers, method, url = "" }: IncomingMessage, response: ServerResponse): void {
    const [path] = url.split("?");
    if (!OWN_HOST.test(headers.host ?? "")) send(response, 403, "text/plain", "Open the preview at localhost.");
    else if (method !== "GET" && method !== "HEAD") {
      send(response.setHeader("Allow", "GET, HEAD"), 405, "text/plain", "The preview can only be read.");
    } else if (path === "/") {
      send(response, 200, "text/html", renderPage(JSON.parse(this.#state.themes), ["live"]).join("\n"));
    } else if (path === "/events" && method === "GET") this.#subscribe(response);
    else send(response, 404, "text/plain", "There is only the preview, at /.");
  }
}
