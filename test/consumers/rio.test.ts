import { parse } from "smol-toml";
import { expect, it } from "vitest";
import { extend, family } from "../../src/index.ts";
import { itDarkThenLight, replacing } from "../support/homes.ts";
import { followSteps } from "../support/install.ts";
import { read } from "../support/project.ts";
import { COLOR, each, faultsAgainst, shape } from "../support/schema.ts";
import { inHex } from "../support/terminals.ts";
import { dawn, dusk } from "../support/themes.ts";

// The fields of `Colors`, in Rio's config/colors/mod.rs.
const HUES = "black red green yellow blue magenta cyan white".split(" ");
const SHARED = [
  ...[...HUES, "foreground"].flatMap((hue) => [hue, `light-${hue}`, `dim-${hue}`]),
  ...["selection", "search-match", "search-focused-match", "hint"].flatMap((key) => [
    `${key}-background`,
    `${key}-foreground`,
  ]),
  ..."background cursor vi-cursor split tabs tabs-active".split(" "),
];
const faultsWith = (more: string) =>
  faultsAgainst(shape({ colors: shape({ ...each(SHARED, COLOR), ...each(more, COLOR) }) }));
const faults = faultsWith("split-active");
const files = { ".config/rio/config.toml": ['theme = "mine"', "[fonts]", "size = 14"] };

const configIn = (home: string) => parse(read(home, ".config/rio/config.toml"));
/** Rio puts `.toml` in place of whatever follows a name's last dot. */
const themeNamed = (home: string, name) => parse(read(home, `.config/rio/themes/${name.replace(/\.[^.]*$/, "")}.toml`));

itDarkThenLight("Rio's config names a theme with all its keys", "rio", { files }, (theme, { home, hasOwnConfig }) => {
  const config = configIn(home);
  const parsed = themeNamed(home, config.theme);
  expect(faults(parsed)).toEqual([]);
  expect(["", "light-"].flatMap((half) => HUES.map((hue) => parsed.colors[half + hue]))).toEqual(
    inHex(theme.terminal.ansi),
  );
  expect(parsed.colors.background).toBe(theme.terminal.background.hex);
  expect(config.fonts?.size).toBe(hasOwnConfig ? 14 : undefined);
});

it("gives Rio 0.2 its own keys for tabs, also under a name with a dot", async () => {
  const { home } = await followSteps("rio", extend(dusk, { name: "dusk.2" }), { version: "0.2.37" });
  const older = faultsWith("bar tabs-foreground tabs-active-foreground tabs-active-highlight");
  expect(older(themeNamed(home, configIn(home).theme))).toEqual([]);
});

it("gives Rio a pair as its adaptive theme", async () => {
  const mine = { ".config/rio/config.toml": ['adaptive-theme = { light = "a", dark = "b" }'] };
  const { home } = await followSteps("rio", family("both", [dawn, dusk]), { files: mine });
  const { dark, light } = configIn(home)["adaptive-theme"];
  expect([dark, light].map((name) => themeNamed(home, name).colors.background)).toEqual(["#171b24", "#f8f5ee"]);
});

it("notices a misspelt key", async () => {
  const { text } = await followSteps("rio", dusk, replacing("vi-cursor", "vi_cursor"));
  expect(faults(parse(text)).join()).toContain("vi_cursor");
});
