import { spawnSync } from "node:child_process";
import { expect, it } from "vitest";
import { iterm2, resolve, rgb } from "../../src/index.ts";
import { emitText } from "../support/emit.ts";
import { DARK, LIGHT, PAIR } from "../support/install.ts";
import { describeWith } from "../support/programs.ts";
import { each, faultsAgainst, shape } from "../support/schema.ts";
import { inHex, THEMES } from "../support/terminals.ts";
import { dusk } from "../support/themes.ts";

// From the KEY_…_COLOR constants of iTerm2's profiles.
const ANSI = Array.from({ length: 16 }, (_, index) => `Ansi ${index}`);
const OTHERS =
  "Foreground,Background,Bold,Link,Selection,Selected Text,Cursor,Cursor Text,Cursor Guide,Badge,Match Background";
const COMPONENTS = ["Red", "Green", "Blue", "Alpha"].map((name) => `${name} Component`);
const ENTRY = shape({
  "Color Space": { const: "sRGB" },
  ...each(COMPONENTS, { type: "number", minimum: 0, maximum: 1 }),
});
const faults = faultsAgainst(
  shape(
    each(
      [...ANSI, ...OTHERS.split(",")].map((name) => `${name} Color`),
      ENTRY,
    ),
  ),
);

describeWith("python3", "An iTerm2 preset", (python) => {
  function parse(input) {
    const code = "import json, plistlib, sys; print(json.dumps(plistlib.loads(sys.stdin.buffer.read())))";
    const { stdout, stderr } = spawnSync(python, ["-c", code], { input, encoding: "utf8" });
    if (stderr) throw new Error(stderr);
    return JSON.parse(stdout);
  }

  it.each(THEMES)("of %s is a property list with iTerm2's keys", async (_, theme) => {
    const preset = parse(await emitText(theme, iterm2()));
    const hexOf = (name) => rgb(...COMPONENTS.slice(0, 3).map((key) => preset[`${name} Color`][key] * 255)).hex;
    const { ansi, background, selectionBackground } = inHex(resolve(theme).terminal);
    expect(faults(preset)).toEqual([]);
    expect([...ANSI, "Background", "Selection"].map(hexOf)).toEqual([...ansi, background, selectionBackground]);
  });

  it("of a pair has each half's colours under the keys of its mode", async () => {
    const [both, dark, light] = await Promise.all(
      [PAIR, DARK, LIGHT].map(async (spec) => parse(await emitText(spec, iterm2()))),
    );
    const under = (mode, preset) =>
      Object.fromEntries(Object.entries(preset).map(([key, value]) => [`${key} (${mode})`, value]));
    expect(both).toEqual({ ...dark, ...under("Dark", dark), ...under("Light", light) });
  });

  it("is refused with an unknown key or a broken comment", async () => {
    const text = await emitText(dusk, iterm2());
    expect(faults(parse(text.replace("Link Color", "URL Color"))).join()).toContain("URL Color");
    expect(() => parse(text.replace("Name:", "--"))).toThrow("not well-formed");
  });
});
