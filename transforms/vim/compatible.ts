import {
  builtin,
  checkOptions,
  type Group,
  type Lines,
  linkChain,
  stylesIn,
  type Transform,
  toLines,
  tryColor,
} from "themewright/kit";
import { featuresOfName, spellStyles, spellTerminalStyles, VIM_9 } from "./editors.ts";
import { isNormal } from "./highlights.ts";
import { FEW_COLORS, PLAIN_ITALICS, poorTerminalCommands } from "./terminals.ts";
import { clearCommands } from "./vimscript.ts";

/** A `highlight` command that stands alone on its line. */
interface Command {
  /** The indentation and the command's own word. */
  readonly start: string;
  /** `default ` or nothing. */
  readonly weak: string;
  readonly name: string;
  readonly link?: string | undefined;
  readonly settings?: ReadonlyMap<string, string>;
}

const START = String.raw`^(\s*:?hi(?:g(?:h(?:l(?:i(?:g(?:ht?)?)?)?)?)?)?)!?\s+(def(?:ault)?\s+)?`;
const LINK = new RegExp(String.raw`${START}link\s+([\w@.-]+)\s+([\w@.-]+)\s*(?:".*)?$`);
const CLEAR = new RegExp(String.raw`${START}clear\s+([\w@.-]+)\s*(?:".*)?$`);
const SET = new RegExp(String.raw`${START}([\w@.-]+)((?:\s+\w+=(?:'[^']*'|[^\s'"|]+))+)\s*(?:".*)?$`);
const CLEARED = "guifg=NONE guibg=NONE guisp=NONE gui=NONE ctermfg=NONE ctermbg=NONE cterm=NONE";

function parse(line: string): Command | undefined {
  const [link, set] = [LINK.exec(line), SET.exec(line)];
  const [, start, weak = "", name = "", rest] = link ?? CLEAR.exec(line) ?? set ?? [];
  if (start === undefined) return undefined;
  if (link || !set) return { start, weak, name, link: rest };
  const pairs = [...(rest ?? "").matchAll(/(\w+)=('[^']*'|\S+)/g)];
  return { start, weak, name, settings: new Map(pairs.map(([, key = "", value = ""]) => [key.toLowerCase(), value])) };
}

const isNone = (value: string): boolean => value.toUpperCase() === "NONE";

function vimValue(key: string, value: string): string {
  if (isNone(value)) return "NONE";
  if (key === "gui" || key === "cterm") {
    return spellStyles(stylesIn(value), VIM_9.features).join() || "NONE";
  }
  return /^gui(?:fg|bg|sp)$/.test(key) ? (tryColor(value.replaceAll("'", ""))?.hex.slice(0, 7) ?? value) : value;
}

/** Settings that Vim accepts, with the `cterm` ones that it needs in a terminal added where they are missing. */
function vimSettings(settings: ReadonlyMap<string, string>): string {
  const result = new Map(
    [...settings].filter(([key]) => key !== "blend").map(([key, value]) => [key, vimValue(key, value)]),
  );
  for (const suffix of ["fg", "bg", ""]) {
    const value = result.get(`gui${suffix}`);
    const fallback = suffix === "" || value === "NONE" ? value : tryColor(value)?.cterm;
    if (fallback !== undefined && !result.has(`cterm${suffix}`)) result.set(`cterm${suffix}`, String(fallback));
  }
  // A `cterm` that differs from `gui` is the author's own.
  const styles = result.get("gui");
  if (styles !== undefined && styles === result.get("cterm")) {
    result.set("cterm", spellTerminalStyles(stylesIn(styles), VIM_9.features).join() || "NONE");
  }
  return [...result].map(([key, value]) => `${key}=${value}`).join(" ");
}

function makeCompatible(lines: Lines): string[] {
  const commands = lines.map(parse);
  const links: Record<string, Group> = Object.create(null);
  const settingsOf = new Map<string, ReadonlyMap<string, string>>();
  for (const { name, link, settings } of commands.filter((command) => command !== undefined)) {
    links[name] = link === undefined || isNone(link) ? {} : { link };
    if (settings) settingsOf.set(name, new Map([...(settingsOf.get(name) ?? []), ...settings]));
  }
  const holds = (name: string): boolean => featuresOfName(name) === 0;
  return lines.flatMap((line, index) => {
    const command = commands[index];
    if (!command) return line;
    const { start, weak, name, link, settings } = command;
    const setLine = (text: string): string[] => (text ? [`${start} ${weak}${name} ${text}`] : []);
    if (!holds(name)) return [];
    if (settings) return setLine(vimSettings(settings));
    if (link === undefined || holds(link)) return line;
    const chain = linkChain(links, link);
    const next = chain.find(holds);
    if (next !== undefined && next !== name) return `${start}${weak ? " " : "! "}${weak}link ${name} ${next}`;
    const cleared = parse(`hi X ${CLEARED}`)?.settings ?? [];
    const inlined = parse(`hi X ${vimSettings(settingsOf.get(chain.at(-1) ?? link) ?? new Map())}`)?.settings ?? [];
    const text = vimSettings(new Map([...cleared, ...inlined]));
    return text === CLEARED && !weak ? clearCommands(name, start) : setLine(text);
  });
}

/** With fewer colours, Vim takes a high `ctermbg` of Normal for a light one, and changes 'background' to suit. */
function withGuardedNormal(line: string): string[] {
  const { start, weak, name = "", settings } = parse(line) ?? {};
  const high = [...(settings ?? [])].filter(([key, value]) => /^cterm[fb]g$/.test(key) && Number(value) >= 16);
  if (!isNormal(name) || !settings || high.length === 0) return [line];
  const commandOf = (pairs: Iterable<readonly [string, string]>): string =>
    `${start} ${weak}${name} ${Array.from(pairs, (pair) => pair.join("=")).join(" ")}`;
  const unset = new Map([...settings, ...high.map(([key]) => [key, "NONE"] as const)]);
  return [commandOf(unset), `if !(${FEW_COLORS})`, `  ${commandOf(high)}`, "endif"];
}

/** The options of `vimCompatible()`. */
interface Options {
  /** Whether the lines end with Vim script that fits every group to a terminal with 8 or 16 colours. Off by default. */
  readonly fewColors?: boolean;
}

/** Makes `highlight` lines right for Vim 9: drops what it rejects, and gives a link to an `@` group that group's colours. */
export const vimCompatible = builtin(
  "vimCompatible",
  ["text"],
  (options: Options = {}): Transform<Lines | string, string[]> => {
    checkOptions("vimCompatible", options, { fewColors: [true, false] });
    return (text) => {
      const lines = makeCompatible(toLines(text));
      if (options.fewColors) return [...lines.flatMap(withGuardedNormal), "", ...poorTerminalCommands()];
      const hasItalics = lines.some((line) => parse(line)?.settings?.get("cterm")?.includes("italic"));
      return hasItalics && !lines.includes(PLAIN_ITALICS) ? [...lines, PLAIN_ITALICS] : lines;
    };
  },
);
