import { safeName } from "../../core/theme/name.ts";
import type { ThemeMeta } from "../../core/theme/resolved.ts";
import { stemOf } from "../data-theme.ts";
import type { Data } from "../syntax.ts";
import { defined } from "./fields.ts";

// biome-ignore format: one table
const LABELS = new Map<string, keyof ThemeMeta>([
  ["name", "displayName"], ["author", "author"], ["license", "license"], ["url", "url"], ["upstream", "url"],
  ["website", "url"], ["description", "description"], ["blurb", "description"],
]);

/** The facts in a file's opening comments, as kitty's themes, Vim's colourschemes and our own ports write them. */
export function commentedMeta(text: string): ThemeMeta {
  const lines = text.slice(0, 4000).matchAll(/^[ \t]*(?:#+|!|"|--|<!--)[ \t]*(\w+):[ \t]+(\S.*)$/gm);
  const meta: Record<string, string> = {};
  for (const [, label = "", value = ""] of lines) {
    const key = LABELS.get(label.toLowerCase());
    if (key) meta[key] ??= value.replace(/-->\s*$/, "").trim();
  }
  return meta;
}

/** The `name` and `meta` of a theme that has these facts. The file's name stands in for a missing one. */
export function headerOf(path: string, meta: ThemeMeta, slug?: string): Data {
  const stem = stemOf(path).replace(/^\.|[-_.]color-theme$/gi, "");
  const title = (meta.displayName ?? stem).normalize();
  const spelt = [slug, title].find((text) => text && /[a-z\d]/i.test(text)) ?? stem;
  const name = safeName(spelt).toLowerCase();
  const { author, license, url, description } = meta;
  return {
    name,
    meta: defined({ displayName: title === name ? undefined : title, author, license, url, description }),
  };
}
