import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { quote } from "../../../transforms/text/quote.ts";
import { errorCode, fail } from "../../core/support/errors/error.ts";
import { packageRoot } from "../../core/support/package.ts";

/** The first with inline virtual text. */
const OLDEST_MINOR = 10;

/** A Lua statement that starts the live preview in the current buffer, or in that of a file. */
export function attachingLua({ file, variant }: { file?: string | undefined; variant?: string | undefined }): string {
  const server = [process.execPath, join(packageRoot, "bin", "themewright.cjs"), "edit", "--serve"];
  const command = [...server, ...(variant === undefined ? [] : [`--variant=${variant}`])].map(quote.lua).join(", ");
  const folder = join(packageRoot, "runtime", "edit");
  return `loadfile(${quote.lua(join(folder, "session.lua"))})(${quote.lua(folder)}, { ${command} }${file ? `, ${quote.lua(file)}` : ""})`;
}

function checkNeovim(program: string): void {
  const { error, stdout } = spawnSync(program, ["--version"], { encoding: "utf8", timeout: 30_000, input: "" });
  const hint = `Install Neovim 0.${OLDEST_MINOR} or later, or name it with --nvim. \`themewright dev\` previews in a browser.`;
  if (errorCode(error) === "ENOENT") fail(`Neovim was not found: there is no program "${program}".`, { hint });
  if (error) fail(`Cannot run "${program}": ${errorCode(error)}.`, { hint });
  const [, major, minor] = /^NVIM v(\d+)\.(\d+)/m.exec(stdout) ?? fail(`"${program}" is not Neovim.`, { hint });
  if (major === "0" && Number(minor) < OLDEST_MINOR) fail(`Neovim ${major}.${minor} is too old for edit.`, { hint });
}

/** Runs Neovim on a file, with a Lua statement to start with, and gives its exit code. */
export async function runNeovim(program: string, file: string, lua: string, args: readonly string[]): Promise<number> {
  checkNeovim(program);
  const neovim = spawn(program, ["-c", `lua ${lua}`, ...args, "--", file], { stdio: "inherit" });
  // Ctrl-C is Neovim's own key; the other signals are meant for it too.
  process.on("SIGINT", () => {});
  for (const signal of ["SIGTERM", "SIGHUP"] as const) process.on(signal, () => neovim.kill(signal));
  const [code] = await once(neovim, "exit");
  return code ?? 1;
}
