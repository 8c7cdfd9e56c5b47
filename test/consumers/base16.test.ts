import { expect, it } from "vitest";
import { parse } from "yaml";
import { base16, color, resolve } from "../../src/index.ts";
import { oneLine } from "../../transforms/text/quote.ts";
import { emitText } from "../support/emit.ts";
import { COLOR, each, faultsAgainst, shape, TEXT } from "../support/schema.ts";
import { inHex, THEMES } from "../support/terminals.ts";
import { AWKWARD_TEXT, dawn, dusk } from "../support/themes.ts";

// From Tinted Theming's builder guidelines 0.11.
const BASES = [..."0123456789ABCDEF"].map((digit) => `base0${digit}`);
const faults = faultsAgainst(
  shape(
    {
      system: { const: "base16" },
      ...each("name author", TEXT),
      slug: { type: "string", pattern: "^[a-z0-9-]+$" },
      variant: { enum: ["dark", "light"] },
      palette: shape(each(BASES, COLOR)),
    },
    { description: TEXT },
  ),
);
const legacyFaults = faultsAgainst(
  shape({ ...each("scheme author", TEXT), ...each(BASES, { type: "string", pattern: "^[0-9a-f]{6}$" }) }),
);

it.each(THEMES)("gives a base16 scheme with the documented keys for %s, in both formats", async (_, theme) => {
  const scheme = parse(await emitText(theme, base16()));
  const { ansi, background, foreground } = inHex(resolve(theme).terminal);
  expect(faults(scheme)).toEqual([]);
  expect(scheme.palette).toMatchObject({ base00: background, base05: foreground, base08: ansi[1], base0D: ansi[4] });
  const legacy = parse(await emitText(theme, base16({ format: "legacy" })));
  expect(legacyFaults(legacy)).toEqual([]);
  expect(BASES.map((key) => `#${legacy[key]}`)).toEqual(BASES.map((key) => scheme.palette[key]));
});

it.each(THEMES)("runs the greys of %s from the background outwards", async (_, theme) => {
  const { palette } = parse(await emitText(theme, base16()));
  const steps = BASES.slice(0, 8).map((key) => color(palette[key]).contrast(palette.base00));
  expect(steps).toEqual(steps.toSorted((a, b) => a - b));
});

it("keeps the metadata as text", async () => {
  const text = oneLine(AWKWARD_TEXT);
  expect(parse(await emitText(dawn, base16()))).toMatchObject({ name: text, author: text, description: text });
});

it("notices a misspelt key", async () => {
  const text = await emitText(dusk, base16());
  expect(faults(parse(text.replace("base0A", "base0a"))).join()).toContain("base0a");
});
