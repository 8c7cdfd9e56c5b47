import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { environment, REPOSITORY } from "./project.ts";

/** What TypeScript's language server offers in a project, for each text of a file with a "‸" where the cursor is. */
export async function completions(dir: string, path: string, texts: readonly string[]): Promise<string[][]> {
  const tsc = join(REPOSITORY, "node_modules/typescript/bin/tsc");
  // With no PATH, it cannot start npm to download types.
  const server = spawn(process.execPath, [tsc, "--lsp", "--stdio"], { cwd: dir, env: environment(dir, { PATH: "" }) });
  const closed = once(server, "close");
  const send = (message) => {
    const body = JSON.stringify({ jsonrpc: "2.0", ...message });
    server.stdin.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
  };
  const waiting = [];
  const ask = (method, params?) =>
    Promise.race([
      new Promise((answer) => send({ id: waiting.push(answer) - 1, method, params })),
      closed.then(() => Promise.reject(new Error("The language server has ended."))),
    ]);
  let received = Buffer.alloc(0);
  server.stdout.on("data", (chunk) => {
    received = Buffer.concat([received, chunk]);
    for (;;) {
      const [header, length] = /^Content-Length: (\d+)\r\n\r\n/.exec(received.toString("latin1", 0, 40)) ?? [];
      const end = header?.length + Number(length);
      if (!header || received.length < end) return;
      const { id, method, result } = JSON.parse(received.toString("utf8", header.length, end));
      received = received.subarray(end);
      if (!method) waiting[id](result);
      else if (id !== undefined) send({ id, result: null });
    }
  });

  try {
    await ask("initialize", { processId: process.pid, rootUri: pathToFileURL(dir).href, capabilities: {} });
    send({ method: "initialized", params: {} });
    const textDocument = { uri: pathToFileURL(join(dir, path)).href };
    const offers = [];
    for (const marked of texts) {
      const above = marked.split("‸")[0].split("\n");
      const opened = { ...textDocument, languageId: "typescript", version: 1, text: marked.replace("‸", "") };
      send({ method: "textDocument/didOpen", params: { textDocument: opened } });
      const position = { line: above.length - 1, character: above.at(-1).length };
      const list = await ask("textDocument/completion", { textDocument, position });
      offers.push((list?.items ?? []).map(({ label }) => label.replace(/\?$/, "")));
      send({ method: "textDocument/didClose", params: { textDocument } });
    }
    await ask("shutdown");
    return offers;
  } finally {
    send({ method: "exit" });
    server.stdin.end();
    await closed;
  }
}
