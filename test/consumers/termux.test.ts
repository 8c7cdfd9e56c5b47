import { chmodSync } from "node:fs";
import { delimiter, join } from "node:path";
import { parse } from "ini";
import { expect, it } from "vitest";
import { itDarkThenLight, replacing } from "../support/homes.ts";
import { followSteps } from "../support/install.ts";
import { folder, read } from "../support/project.ts";
import { COLOR, each, faultsAgainst, shape } from "../support/schema.ts";
import { colorsOf } from "../support/terminals.ts";
import { dusk } from "../support/themes.ts";

// What TerminalColorScheme.updateWith takes. It throws on any other key.
const SLOTS = Array.from({ length: 16 }, (_, index) => `color${index}`);
const faults = faultsAgainst(shape(each([...SLOTS, "foreground", "background", "cursor"], COLOR)));

// Termux runs only on Android, so its command is a stand-in here.
const bin = folder({ "termux-reload-settings": ["#!/bin/sh"] });
chmodSync(join(bin, "termux-reload-settings"), 0o755);
const env = { PATH: bin + delimiter + process.env.PATH };
const files = {
  ".termux/colors.properties": ["color200=#123456"],
  ".termux/termux.properties": ["bell-character=ignore"],
};

/** In Java's properties, unlike INI, a `#` after the `=` opens no comment. */
const colorsIn = (home: string) => ({
  ...parse(read(home, ".termux/colors.properties").replace(/^(\w+=)#/gm, "$1\\#")),
});

itDarkThenLight("Termux's file has its keys and no other", "termux", { env, files }, (theme, { home }) => {
  const colors = colorsIn(home);
  expect(faults(colors)).toEqual([]);
  expect({ ...colors, ansi: SLOTS.map((slot) => colors[slot]) }).toMatchObject(colorsOf(theme));
});

it("notices a key that Termux would refuse", async () => {
  const { home } = await followSteps("termux", dusk, { env, ...replacing("color1=", "colour1=") });
  expect(faults(colorsIn(home)).join()).toContain("colour1");
});
