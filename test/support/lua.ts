import { execFileSync } from "node:child_process";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { describeWith } from "./programs.ts";
import { folder, REPOSITORY, read } from "./project.ts";

/** Gives the text that the Lua function in `source` returns for each case. An error reads "error: MESSAGE". */
export type RunLua = (source: string, cases: readonly unknown[]) => string[];

function literal(value: unknown): string {
  if (value === undefined || value === null) return "nil";
  if (Array.isArray(value)) return `{${value.map(literal)}}`;
  if (typeof value !== "object") return JSON.stringify(value);
  return `{${Object.entries(value).map(([key, part]) => `[${literal(key)}]=${literal(part)}`)}}`;
}

function run(path: string, args: string[], source: string, cases: readonly unknown[]): string[] {
  const dir = folder({
    "cases.txt": cases.map((one) => `return ${literal(one)}`),
    "answer.lua": source,
    "main.lua": `
      package.path = "lua/?.lua;" .. package.path
      local answer, out = dofile("answer.lua"), io.open("out.txt", "w")
      for line in io.lines("cases.txt") do
        local ok, text = pcall(answer, loadstring(line)())
        out:write(ok and "" or "error: ", (tostring(text):gsub("\\n", " ")), "\\n")
      end
      out:close()`,
  });
  // A plugin's name may hold a dot.
  cpSync(join(REPOSITORY, "runtime/plugin/lua"), join(dir, "lua/my/theme"), { recursive: true });
  execFileSync(path, args, { cwd: dir, env: { ...process.env, HOME: dir }, input: "" });
  return read(dir, "out.txt").split("\n").slice(0, -1);
}

/** The same suite in the oldest and the newest Neovim, and in PUC Lua, with the runtime's modules under `my.theme`. */
export function describeLua(title: string, suite: (run: RunLua) => void) {
  const headless = ["--clean", "--headless", "-n", "-c", "luafile main.lua", "-c", "qall!"];
  for (const id of ["nvim", "current/nvim"]) {
    describeWith(id, `${title}, in ${id}`, (path) => suite((source, cases) => run(path, headless, source, cases)));
  }
  // Some builds of Neovim have no LuaJIT. The part of `vim` that is written in Lua loads without the editor.
  describeWith(["lua5.1", "/usr/share/nvim/runtime/lua"], `${title}, in PUC Lua`, (path, library) => {
    const prelude = `vim = dofile("${library}/vim/shared.lua") vim.inspect = dofile("${library}/vim/inspect.lua")`;
    suite((source, cases) => run(path, ["-e", prelude, "main.lua"], source, cases));
  });
}

/** The first few cases whose answer is not the expected one, each with the words that differ. */
export function differences(cases: readonly unknown[], answers: string[], expected: string[]) {
  const wrong = cases.flatMap((given, at) => {
    if (answers[at] === expected[at]) return [];
    const only = (one = "", other = "") => one.split(" ").filter((word) => !other.split(" ").includes(word));
    const [lua, build] = [only(answers[at], expected[at]), only(expected[at], answers[at])];
    return [`${JSON.stringify(given).slice(0, 400)}: Lua ${lua.slice(0, 12)}, build ${build.slice(0, 12)}`];
  });
  return wrong.length > 8 ? [...wrong.slice(0, 8), `and ${wrong.length - 8} more`] : wrong;
}
