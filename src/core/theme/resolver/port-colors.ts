import type { Color } from "../../color/color.ts";
import { show } from "../../support/errors/error.ts";
import { suggest } from "../../support/errors/suggest.ts";
import { ANSI_NAMES } from "../definition.ts";
import { isRecord } from "../records.ts";
import { MODES } from "../resolved.ts";
import type { Layer } from "../theme.ts";
import type { AttributeContext } from "./attributes.ts";
import { sectionOf } from "./report.ts";

/** What the author chose of the terminal or status line colours, by path: `ansi.1`, `insert.a.bg`. */
export type Chosen = Map<string, Color | boolean>;

const TERMINAL_KEYS = ["ansi", "foreground", "background", "cursor", "cursorText"].concat(
  "selectionBackground",
  "selectionForeground",
);

function choose(chosen: Chosen, path: string, value: unknown, key: string, reader: AttributeContext): void {
  if (value === undefined) return;
  const found = reader.color(value, key);
  // Ports need a real colour, so NONE goes back to the derived one.
  if (found === "NONE") chosen.delete(path);
  else chosen.set(path, found);
}

function entriesOf(
  value: unknown,
  key: string,
  known: readonly string[],
  reader: AttributeContext,
): [string, unknown][] {
  if (!isRecord(value))
    return reader.report.add(`${key} takes { ${known.join(", ")} }, not ${show(value)}.`, undefined, key) ?? [];
  return Object.entries(value).filter(([name, part]) => part !== undefined && reader.report.isKnownKey(name, known));
}

function readAnsi(chosen: Chosen, ansi: unknown, reader: AttributeContext): void {
  if (!isRecord(ansi) && !(Array.isArray(ansi) && ansi.length <= 16)) {
    const got = Array.isArray(ansi) ? ansi.length : show(ansi);
    reader.report.add(`ansi takes a list of up to 16 colours, not ${got}.`, undefined, "ansi");
    return;
  }
  for (const [key, value] of Object.entries(ansi)) {
    const index = /^(?:\d|1[0-5])$/.test(key) ? Number(key) : (ANSI_NAMES as readonly string[]).indexOf(key);
    if (index < 0) reader.report.add(`ansi has no colour ${show(key)}.`, suggest(key, ANSI_NAMES), key);
    else choose(chosen, `ansi.${index}`, value, Array.isArray(ansi) ? "ansi" : key, reader);
  }
}

function readTerminal(chosen: Chosen, input: object, reader: AttributeContext): void {
  for (const [key, value] of entriesOf(input, "terminal", TERMINAL_KEYS, reader)) {
    if (key === "ansi") readAnsi(chosen, value, reader);
    else choose(chosen, key, value, key, reader);
  }
}

function readSection(chosen: Chosen, path: string, input: unknown, reader: AttributeContext): void {
  for (const [key, value] of entriesOf(input, path, ["fg", "bg", "bold"], reader)) {
    if (key !== "bold") choose(chosen, `${path}.${key}`, value, key, reader);
    else if (typeof value === "boolean") chosen.set(`${path}.bold`, value);
    else reader.report.add(`bold takes true or false, not ${show(value)}.`, undefined, key);
  }
}

function readStatusline(chosen: Chosen, input: object, reader: AttributeContext): void {
  for (const [key, value] of entriesOf(input, "statusline", [...MODES, "tabline", "error", "warning"], reader)) {
    if (key === "error" || key === "warning") readSection(chosen, key, value, reader);
    else if (key !== "tabline" && !isRecord(value)) choose(chosen, `${key}.a.bg`, value, key, reader);
    else {
      const sections = key === "tabline" ? ["selected", "tab", "fill"] : ["a", "b", "c"];
      for (const [name, section] of entriesOf(value, key, sections, reader)) {
        readSection(chosen, `${key}.${name}`, section, reader);
      }
    }
  }
}

/** The `terminal` or `statusline` sections of all layers, merged key by key. */
export function readChosen(
  section: "terminal" | "statusline",
  layers: readonly Layer[],
  context: object,
  reader: AttributeContext,
): Chosen {
  const chosen: Chosen = new Map();
  const read = section === "terminal" ? readTerminal : readStatusline;
  for (const layer of layers) {
    const subject = sectionOf(layer, section);
    const input = reader.report.open(subject, layer.definition[section], context);
    if (input) reader.report.within(subject, () => read(chosen, input, reader));
  }
  return chosen;
}
