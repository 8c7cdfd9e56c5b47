import { expect, it } from "vitest";
import { parse } from "yaml";
import { resolve, warp } from "../../src/index.ts";
import { oneLine } from "../../transforms/text/quote.ts";
import { emitText } from "../support/emit.ts";
import { COLOR, each, faultsAgainst, shape, TEXT } from "../support/schema.ts";
import { inHex, THEMES } from "../support/terminals.ts";
import { AWKWARD_TEXT, dawn, dusk } from "../support/themes.ts";

// From Warp's page "Custom Themes", and the themes in its repository.
const NAMES = "black red green yellow blue magenta cyan white".split(" ");
const faults = faultsAgainst(
  shape({
    name: TEXT,
    details: { enum: ["darker", "lighter"] },
    ...each("accent cursor background foreground", COLOR),
    terminal_colors: shape(each("normal bright", shape(each(NAMES, COLOR)))),
  }),
);

it.each(THEMES)("gives Warp a theme with its documented keys for %s", async (_, theme) => {
  const parsed = parse(await emitText(theme, warp()));
  const { ansi, background } = inHex(resolve(theme).terminal);
  expect(faults(parsed)).toEqual([]);
  expect(["normal", "bright"].flatMap((half) => NAMES.map((name) => parsed.terminal_colors[half][name]))).toEqual(ansi);
  expect(parsed.background).toBe(background);
});

it("tells Warp a light theme's kind and name", async () => {
  expect(parse(await emitText(dawn, warp()))).toMatchObject({ details: "lighter", name: oneLine(AWKWARD_TEXT) });
});

it("notices a colour that YAML takes for a comment", async () => {
  const text = await emitText(dusk, warp());
  expect(faults(parse(text.replace('"#171b24"', "#171b24"))).join()).toContain("/background");
});
