import { show } from "../../support/errors/error.ts";
import { isSafeName, safeName } from "../name.ts";
import type { Background, ThemeMeta } from "../resolved.ts";
import type { Layer } from "../theme.ts";
import { type Report, sectionOf } from "./report.ts";

/** The keys of a theme's definition. */
// biome-ignore format: one list
export const THEME_KEYS = [
  "name", "background", "meta", "palette", "roles", "options", "groups", "modules", "terminal", "statusline", "cterm",
];
const META_KEYS = ["displayName", "author", "license", "url", "description"];

interface Header {
  name: string;
  background: Background | undefined;
  meta: { -readonly [Key in keyof ThemeMeta]: ThemeMeta[Key] };
}

const isBlank = (value: unknown): boolean => value === null || (typeof value === "string" && value.trim() === "");

function readMeta(header: Header, layer: Layer, report: Report): void {
  const subject = sectionOf(layer, "meta");
  const entries = Object.entries(report.open(subject, layer.definition.meta, {}) ?? {});
  report.within(subject, () => {
    for (const [key, value] of entries) {
      if (value === undefined || !report.isKnownKey(key, META_KEYS)) continue;
      // An empty value also takes away what a layer below gave.
      if (isBlank(value)) delete header.meta[key as keyof ThemeMeta];
      else if (typeof value === "string") header.meta[key as keyof ThemeMeta] = value;
      else report.add(`${key} takes text, not ${show(value)}.`, undefined, key);
    }
  });
}

/** The name, background and meta of a stack of layers; checks every layer's keys on the way. */
export function readHeader(layers: readonly Layer[], report: Report): Header {
  const header: Header = { name: "", background: undefined, meta: {} };
  for (const layer of layers) {
    const { name, background } = layer.definition;
    report.within(sectionOf(layer), () => {
      for (const [key, value] of Object.entries(layer.definition)) {
        if (!META_KEYS.includes(key)) report.isKnownKey(key, THEME_KEYS);
        else if (!isBlank(value)) report.add(`unknown key ${show(key)}.`, "It goes under meta.", key);
      }
      if (name !== undefined) {
        header.name = String(name);
        // A display name belongs to the name beside it.
        delete header.meta.displayName;
        if (typeof name !== "string" || !isSafeName(name)) {
          const hint = `Use "${safeName(String(name))}", and put the name for people in meta.displayName.`;
          report.add(`the name ${show(name)} is not safe as a file name.`, hint, "name");
        }
      }
      const word = typeof background === "string" ? background.toLowerCase() : background;
      if (word === "dark" || word === "light") header.background = word;
      else if (word !== undefined) {
        report.add(`background takes "dark" or "light", not ${show(background)}.`, undefined, "background");
      }
    });
    readMeta(header, layer, report);
  }
  if (layers.every(({ definition }) => definition.name === undefined)) {
    report.add("the theme has no name.", 'Add one: name: "harbor".');
  }
  return header;
}
