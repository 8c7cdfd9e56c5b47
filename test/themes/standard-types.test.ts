import { spawn } from "node:child_process";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { folder, REPOSITORY, read } from "../support/project.ts";

// Each /*name*/ is a place where an author asks for completions.
const dir = folder({
  "tsconfig.json": JSON.stringify({
    extends: join(REPOSITORY, "tsconfig.json"),
    compilerOptions: { rootDir: "/", typeRoots: [join(REPOSITORY, "node_modules/@types")] },
    include: ["theme.mts"],
  }),
  "theme.mts": `
    import { extend, resolve, standard } from "themewright";

    const theme = extend(standard, {
      name: "harbor",
      palette: { bg: "#101820", fg: "#d8dee9", sand: "#d9c7a0", /*paletteKeys*/ },
      roles: ({ palette }) => ({ syntax: { string: palette.sand, /*roleKeys*/ }, own: { glow: palette.cyan.bright } }),
      groups: ({ palette, roles }) => ({
        Title: { fg: palette./*palette*/sand.darken(5), bg: roles.ui./*ui*/raised },
        Todo: { fg: roles.own.glow, bg: roles.syntax./*syntax*/keyword.dim },
        // @ts-expect-error A misspelt colour.
        Error: { fg: palette.rde },
        // @ts-expect-error A misspelt role.
        Comment: { fg: roles.syntax.coment },
      }),
    });
    export const child = extend(theme, { roles: { diff: { /*plainRoleKeys*/ } } });
    export const hex: string = resolve(theme).roles.diff.add.hex;
  `,
});
const text = read(dir, "theme.mts");
const uri = pathToFileURL(join(dir, "theme.mts")).href;

/** TypeScript's language server, which is what an author's editor asks. */
function languageServer() {
  const server = spawn(process.execPath, [join(REPOSITORY, "node_modules/typescript/bin/tsc"), "--lsp", "--stdio"], {
    cwd: dir,
  });
  const waiting = [];
  const send = (message) => {
    const body = JSON.stringify({ jsonrpc: "2.0", ...message });
    server.stdin.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
  };
  let unread = "";
  server.stdout.setEncoding("latin1").on("data", (chunk) => {
    unread += chunk;
    for (;;) {
      const [header, length] = /^Content-Length: (\d+)\r\n\r\n/.exec(unread) ?? [];
      if (!header || unread.length < header.length + Number(length)) return;
      const { id, method, result, error } = JSON.parse(unread.slice(header.length, header.length + Number(length)));
      unread = unread.slice(header.length + Number(length));
      if (!method) waiting[id - 1](result ?? error);
      else if (id !== undefined) send({ id, result: null });
    }
  });
  return {
    tell: (method, params) => send({ method, params }),
    ask: (method, params) => new Promise((answer) => send({ id: waiting.push(answer), method, params })),
    close: () => server.stdin.end(),
  };
}

let server: ReturnType<typeof languageServer>;
beforeAll(async () => {
  server = languageServer();
  await server.ask("initialize", { processId: process.pid, rootUri: pathToFileURL(dir).href, capabilities: {} });
  server.tell("initialized", {});
  server.tell("textDocument/didOpen", { textDocument: { uri, languageId: "typescript", version: 1, text } });
});
afterAll(() => server.close());

async function offeredAt(mark: string) {
  const before = text.slice(0, text.indexOf(`/*${mark}*/`) + mark.length + 4).split("\n");
  const position = { line: before.length - 1, character: before.at(-1).length };
  const { items = [] } = (await server.ask("textDocument/completion", { textDocument: { uri }, position })) ?? {};
  return items.map(({ label }) => label.replace("?", ""));
}

describe("a theme on standard, under strict", () => {
  it("type-checks, and has its misspelt names caught", async () => {
    const { items } = await server.ask("textDocument/diagnostic", { textDocument: { uri } });
    expect(items.map(({ message }) => message)).toEqual([]);
  });

  it.each([
    ["paletteKeys", ["red", "bgFloat", "accent"]],
    ["roleKeys", ["keyword", "comment"]],
    ["plainRoleKeys", ["add", "delete"]],
    ["palette", ["sand", "bg", "magenta", "fgMuted"]],
    ["ui", ["border", "selection"]],
    ["syntax", ["keyword", "string"]],
  ])("is offered the names for %s", async (mark, names) => {
    expect(await offeredAt(mark)).toEqual(expect.arrayContaining(names));
  });
});
