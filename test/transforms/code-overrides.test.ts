import { expect, it } from "vitest";
import { gitui, micro, prism, pygments, yazi } from "../../src/index.ts";
import { overridingAll } from "../support/editor-ports.ts";
import { emit } from "../support/emit.ts";
import { dusk } from "../support/themes.ts";

const CHOSEN = "#010203";

it.each([
  ["micro.micro.ejs", micro, undefined],
  ["prism.css.ejs", prism, undefined],
  ["pygments.py.ejs", pygments, undefined],
  ["../tools/yazi.toml.ejs", yazi, "flavor.toml"],
  ["../tools/gitui.ron.ejs", gitui, "theme.ron"],
])("leaves no colour of %s out of the reach of overrides", async (path, port, file) => {
  const output = await emit(dusk, port({ overrides: await overridingAll(path, CHOSEN) }));
  expect([...new Set(String(file ? output[file] : output).match(/#[\da-f]{6}/g))]).toEqual([CHOSEN]);
});
