import { fail, type Place } from "../../../core/support/errors/error.ts";
import { LIMITS } from "../../../core/support/limits.ts";
import type { SourceFile } from "../../source-file.ts";
import type { Format } from "../format.ts";
import { Includes } from "../includes.ts";
import { ITERM2_SLOTS } from "./iterm2.ts";
import { ansiSlots, type Slots, terminalTheme } from "./scheme.ts";
import { bareValue, linesOf, type Setting } from "./settings.ts";

const SLOTS: Slots = {
  foreground: "foreground",
  background: "background",
  cursorcolor: "cursor",
  cursorcolor2: "cursorText",
  highlightcolor: "selectionBackground",
  highlighttextcolor: "selectionForeground",
  ...ansiSlots((index) => `color${index}`),
};
/** What may stand before the name of a terminal's resource. Other programs have a `background` too. */
const TERMINAL = /^(?:u?xterm|u?rxvt|st|vt100|\?)$/i;
/** More than any colour takes, so that macros cannot multiply. */
const LONGEST_VALUE = 100;

type Macros = Map<string, Setting & { readonly value: string }>;

/** A value with its macros replaced, as far as a colour can need: `base00`, or `[opacity]base00`. */
function expanded(text: string, macros: Macros, place: Place): string {
  let value = text.slice(0, LONGEST_VALUE);
  for (let depth = 0; depth < LIMITS.nesting; depth++) {
    const next = value.replace(/(?<![#\w])[a-z_]\w*/gi, (word) => macros.get(word)?.value ?? word);
    if (next === value || next.length > LONGEST_VALUE) return value;
    value = next;
  }
  return fail(`Macros go more than ${LIMITS.nesting} deep.`, place);
}

function holds(directive: string, condition: string, macros: Macros): boolean {
  if (directive === "ifdef" || directive === "ifndef") return macros.has(condition) === (directive === "ifdef");
  // Other conditions ask about the display, which is taken to be a capable one.
  const [, not, name] = /^(!?) ?defined ?\(? ?(\w+) ?\)?$/.exec(condition) ?? [];
  return name ? macros.has(name) !== Boolean(not) : (macros.get(condition)?.value ?? condition) !== "0";
}

/** The resources for terminals, after the part of the C preprocessor's work that themes rely on. */
function resourcesOf(file: SourceFile, includes: Includes, macros: Macros): (Setting & { isSpecific: boolean })[] {
  const text = file.text.replace(/^[ \t]*!.*|\/\*[\s\S]*?(?:\*\/|$(?![\s\S]))/gm, (c) => c.replace(/[^\n]+/g, ""));
  const branches: ("taken" | "waiting" | "done")[] = [];
  return linesOf({ text, path: file.path }).flatMap(([line, place]) => {
    const [, directive = "", rest = ""] = /^# ?(\w+) ?(.*)/.exec(line) ?? [];
    const isTaken = (): boolean => directive === "else" || holds(directive, rest, macros);
    if (/^if(?:n?def)?$/.test(directive)) branches.push(isTaken() ? "taken" : "waiting");
    else if (directive === "endif") branches.pop();
    else if (/^el(?:se|if)$/.test(directive) && branches.length > 0)
      branches.push(branches.pop() !== "waiting" ? "done" : isTaken() ? "taken" : "waiting");
    if (branches.length > LIMITS.nesting) fail(`Conditions go more than ${LIMITS.nesting} deep.`, place);
    if (branches.some((state) => state !== "taken")) return [];

    if (directive === "include")
      return includes.follow(rest.replace(/^["<]|[">]$/g, ""), place, (other) => resourcesOf(other, includes, macros));
    const [, macro, meaning = ""] = (directive === "define" && /^(\w+)(?: (.*))?$/.exec(rest)) || [];
    if (macro) macros.set(macro, { key: macro.replaceAll("_", " "), value: meaning.slice(0, LONGEST_VALUE), place });
    if (directive === "undef") macros.delete(rest);
    const [, path = "", value = ""] = /^([\w.*?-]+) ?: ?(.*)/.exec(line) ?? [];
    const owners = path.split(/[.*]/).filter(Boolean);
    const key = owners.pop();
    if (!key || !owners.every((owner) => TERMINAL.test(owner))) return [];
    const isColor = Object.hasOwn(SLOTS, key.toLowerCase());
    const bare = bareValue(value.replace(/ !.*/, ""));
    return [{ key, value: isColor ? expanded(bare, macros, place) : bare, place, isSpecific: owners.length > 0 }];
  });
}

/** X resources, with their `#define`, `#ifdef` and `#include`. */
export const xresources: Format = {
  matches: ({ text }) =>
    /^[ \t]*(?:(?:[\w.*?-]{0,60}[.*])?color\d+[ \t]*:|[\w.*?-]{0,60}[.*](?:fore|back)ground[ \t]*:|#include[ \t]+"|#define[ \t]+Ansi_0_Color)/im.test(
      text,
    ),
  read(file, reading) {
    const macros: Macros = new Map();
    const includes = new Includes(file, reading);
    const resources = resourcesOf(file, includes, macros);
    // The .xrdb files that are made from iTerm2's presets hold nothing but macros.
    if (resources.length === 0)
      return terminalTheme(file, reading, { settings: [...macros.values()], slots: ITERM2_SLOTS, includes });
    const settings = resources.toSorted((a, b) => Number(a.isSpecific) - Number(b.isSpecific));
    return terminalTheme(file, reading, { settings, slots: SLOTS, includes });
  },
};
