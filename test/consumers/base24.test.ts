import { join } from "node:path";
import { expect, it } from "vitest";
import { parse } from "yaml";
import { base16, base24, color, importTheme, resolve } from "../../src/index.ts";
import { emitText } from "../support/emit.ts";
import { folder } from "../support/project.ts";
import { COLOR, each, faultsAgainst, shape, TEXT } from "../support/schema.ts";
import { inHex, THEMES } from "../support/terminals.ts";
import { dusk } from "../support/themes.ts";

// From Tinted Theming's builder guidelines 0.11, and the styling guide of base24.
const SLOTS = [
  ...[..."0123456789ABCDEF"].map((digit) => `base0${digit}`),
  ...[..."01234567"].map((digit) => `base1${digit}`),
];
const facts = { system: { const: "base24" }, variant: { enum: ["dark", "light"] }, ...each("name slug author", TEXT) };
const faults = faultsAgainst(shape({ ...facts, palette: shape(each(SLOTS, COLOR)) }, { description: TEXT }));

it.each(THEMES)("gives %s as its base16 scheme, with further backgrounds and the bright colours", async (_, theme) => {
  const scheme = parse(await emitText(theme, base24()));
  const { palette, ...rest } = parse(await emitText(theme, base16()));
  expect(faults(scheme)).toEqual([]);
  expect(scheme).toMatchObject({ ...rest, system: "base24", palette });
  const ansi = inHex(resolve(theme).terminal.ansi);
  expect(SLOTS.slice(18).map((slot) => scheme.palette[slot])).toEqual(
    [9, 11, 10, 14, 12, 13].map((index) => ansi[index]),
  );
  const steps = ["base00", "base10", "base11"].map((slot) => color(scheme.palette[slot]).contrast(palette.base05));
  expect(steps).toEqual(steps.toSorted((a, b) => a - b));
});

it.each([
  [16, base16],
  [24, base24],
])("gives a base%i scheme back with its own colours", async (count, port) => {
  const palette = Object.fromEntries(
    SLOTS.slice(0, count).map((slot, index) => [slot, `#${(0x10f030 + index * 0x08f807).toString(16)}`]),
  );
  const dir = folder({ "a.yaml": JSON.stringify({ system: `base${count}`, name: "A", author: "B", palette }) });
  expect(parse(await emitText(await importTheme(join(dir, "a.yaml")), port())).palette).toEqual(palette);
});

it("notices a missing slot", async () => {
  expect(faults(parse((await emitText(dusk, base24())).replace("base17", "base18"))).join()).toContain("base17");
});
