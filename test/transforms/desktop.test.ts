import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { color, gtk, resolve, template, waybar } from "../../src/index.ts";
import DESKTOP from "../../transforms/targets/desktop/index.ts";
import { templateOf } from "../../transforms/template/template.ts";
import { emit } from "../support/emit.ts";
import { DARK, LIGHT, PAIR } from "../support/install.ts";
import { REPOSITORY } from "../support/project.ts";
import { dawn, dusk, glass } from "../support/themes.ts";

const textOf = (output) => (Array.isArray(output) ? output : Object.values(output).flat()).join("\n");

/** A colour in each way that these formats write one. */
const WRITTEN = /(?<=#|[=(])(?:[\da-f]{8}|[\da-f]{6})\b|(?<==)\d+,\d+,\d+$/gm;

/** The keys that a port offers, as its template asks for them. */
async function keysOf({ name, transform }) {
  const keys = [];
  const pick = (key, derived) => {
    keys.push(key);
    return derived;
  };
  const entries = (colors, prefix = "") =>
    Object.entries(colors).map(([key, value]) => [key, pick(prefix + key, value)]);
  const path = templateOf(transform) ?? { gtk: "desktop/gtk.css.ejs", hyprland: "desktop/hyprland.ejs" }[name];
  await emit(dusk, template(join(REPOSITORY, "templates", path), { pick, entries }));
  return keys;
}

it.each(DESKTOP)("lets the author override every colour of $name", async (target) => {
  const overrides = Object.fromEntries((await keysOf(target)).map((key) => [key, "#ee01dd"]));
  const colors = textOf(await emit(dusk, target.transform({ overrides }))).match(WRITTEN);
  expect(colors.length).toBeGreaterThan(10);
  expect(colors.filter((written) => !/ee01dd|238,1,221/.test(written))).toEqual([]);
});

describe.each([DARK, LIGHT, ...[dusk, dawn, glass].map((theme) => resolve(theme))])("$name", (theme) => {
  it.each([
    ["gtk", gtk],
    ["waybar", waybar],
  ])("has text that reads on each fill of %s", async (_, port) => {
    const defined = [...textOf(await emit(theme, port())).matchAll(/@define-color (\w+) (#\w+)/g)];
    const named = new Map(defined.map(([, key, hex]) => [key, color(hex)]));
    const fills = [...named].filter(([key]) => /_bg(_color)?$/.test(key) && !/^(insensitive|\w+_view)_/.test(key));
    expect(fills.length).toBeGreaterThan(5);
    expect(
      fills.filter(([key, fill]) => fill.contrast(named.get(key.replace("_bg", "_fg"))) < 3).map(([key]) => key),
    ).toEqual([]);
  });
});

it("gives GTK the same files for one theme as for a pair, so that either replaces the other", async () => {
  expect(Object.keys(await emit(PAIR, gtk()))).toEqual(Object.keys(await emit(DARK, gtk())));
});
