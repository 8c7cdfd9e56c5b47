import { fail } from "../../../core/support/errors/error.ts";
import { LIMITS } from "../../../core/support/limits.ts";
import { checkSize, tooDeep } from "../../bounds.ts";
import { SOURCE_LIMITS } from "../../limits.ts";
import type { SourceFile } from "../../source-file.ts";

const TOKEN =
  /--\[(=*)\[[\s\S]*?(?:\]\1\]|$)|--.*|\[(=*)\[[\s\S]*?(?:\]\2\]|$)|"(?:[^"\\\n]|\\.)*"?|'(?:[^'\\\n]|\\.)*'?|\w+|[=~<>]=|\.\.|\S/g;

/** One way through a script's `if` statements. */
export interface Way {
  /** The script without the branches that are not taken. */
  readonly tokens: readonly string[];
  /** The condition that leads here rather than the usual way. */
  readonly condition: string | undefined;
  /** Whether that condition is a variable which the script sets to `true` or `false`, so that the usual way is sure. */
  readonly isSettled: boolean;
}

interface Block {
  readonly kind: string;
  /** Of an `if`, whether its branch is being taken, is still to come, or is behind. */
  state: "taken" | "waiting" | "done";
  /** Whether this branch has a `return`, after which the rest of the function is not reached. */
  returns?: boolean;
}

/** The tokens that are reached if conditions come out as `holds` says. */
function reached(tokens: readonly string[], holds: (condition: string[]) => boolean, file: string): string[] {
  const blocks: Block[] = [{ kind: "function", state: "taken" }];
  const isLive = (count = blocks.length): boolean => blocks.every(({ state }, at) => at >= count || state === "taken");
  const kept: string[] = [];
  for (let at = 0; at < tokens.length; at++) {
    const token = tokens[at] as string;
    if (token === "if") blocks.push({ kind: token, state: "waiting" });
    const block = blocks.at(-1) as Block;
    if (block.kind === "if" && ["if", "elseif", "else", "end"].includes(token)) {
      if (block.returns) (blocks.findLast(({ kind }) => kind === "function") as Block).state = "done";
      const condition: string[] = [];
      if (token.endsWith("if"))
        while (++at < tokens.length && tokens[at] !== "then") condition.push(tokens[at] as string);
      if (token === "end") blocks.pop();
      else if (block.state !== "waiting") block.state = "done";
      else if (token === "else" || (isLive(blocks.length - 1) && holds(condition))) block.state = "taken";
    } else {
      if ((token === "end" || token === "until") && blocks.length > 1) blocks.pop();
      if (isLive()) kept.push(token);
      if (token === "return" && isLive()) block.returns = true;
      if (token === "function" || token === "do" || token === "repeat") blocks.push({ kind: token, state: "taken" });
    }
    if (blocks.length > LIMITS.nesting) tooDeep(file);
  }
  return kept;
}

/**
 * The ways through a script, none of which is run. The first is the usual one, on which a condition is false unless it
 * is a variable set to `true`. Each of the others turns one more condition around.
 */
export function* waysThrough({ text, path }: SourceFile): Generator<Way> {
  checkSize(text.length, LIMITS.luaBytes, "a config in Lua", path);
  const tokens = (text.match(TOKEN) ?? []).filter((token) => !token.startsWith("--"));
  const flags = new Map<string, boolean>();
  for (const [at, token] of tokens.entries()) {
    const name = tokens[at - 2] ?? "";
    if ((token === "true" || token === "false") && tokens[at - 1] === "=" && !flags.has(name))
      flags.set(name, token === "true");
  }
  const settled = new Set(flags.keys());
  const seen = new Set<string>();
  const turnings: string[][] = [[]];
  for (const [count, turned] of turnings.entries()) {
    if (count * tokens.length > SOURCE_LIMITS.luaTokens)
      fail("The config has too many conditions for its size to be read without running it.", { file: path });
    const holds = (condition: string[]): boolean => {
      const isNegated = condition[0] === "not";
      const key = condition.slice(Number(isNegated)).join(" ");
      if (!flags.has(key)) flags.set(key, isNegated);
      if (!seen.has(key)) turnings.push([...turned, key]);
      seen.add(key);
      return (flags.get(key) !== turned.includes(key)) !== isNegated;
    };
    const condition = turned.at(-1)?.replace(/ ?([.:()]) ?/g, "$1");
    yield { tokens: reached(tokens, holds, path), condition, isSettled: settled.has(turned.at(-1) ?? "") };
  }
}
