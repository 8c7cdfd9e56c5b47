import { join } from "node:path";
import { describe, expect, it } from "vitest";
import * as api from "../../src/index.ts";
import { TARGETS } from "../../transforms/registry.ts";
import DATA_TARGETS from "../../transforms/targets/data/index.ts";
import STATUSLINE_TARGETS from "../../transforms/targets/statuslines/index.ts";
import TERMINAL_TARGETS from "../../transforms/targets/terminals/index.ts";
import { templateOf } from "../../transforms/template/template.ts";
import { emit, emitText } from "../support/emit.ts";
import { folder, REPOSITORY, themewright, tree } from "../support/project.ts";
import { dusk } from "../support/themes.ts";

const NO_VALUE = /\b(?:undefined|NaN)\b|\[object /;
const EMPTY_COLOR = /(?:fg|bg|sp|ground|colou?r\d*)["']?(?: ?[=:] ?(?:["']#?["']|#?[,;\]}])| ?= ?#?$)|^\S+ #?$/i;
const faultsIn = (text: string) => text.split("\n").filter((line) => NO_VALUE.test(line) || EMPTY_COLOR.test(line));

describe("convert --to all", () => {
  it("writes every target with no undefined value and no empty colour, for Keel and for sparse themes", () => {
    const from = JSON.stringify(join(REPOSITORY, "test/support/themes.ts"));
    const sparse = ["dusk", "dawn", "glass"].map((name) => [
      `${name}.ts`,
      `export { ${name} as default } from ${from};`,
    ]);
    const dir = folder({ ...Object.fromEntries(sparse), "bare.json": '{ "name": "bare", "background": "light" }' });
    const keel = ["dark", "light", "high-contrast", "colorblind"];
    const sources = ["*.ts", "bare.json", ...keel.map((name) => join(REPOSITORY, `themes/keel/${name}.ts`))];
    const { status, stderr } = themewright(dir, ["convert", ...sources, "--to", "all", "--out", "out"]);
    expect(status, stderr).toBe(0);
    const files = tree(join(dir, "out"));
    for (const name of ["dusk-test", "dawn-test", "glass", "bare", ...keel.map((variant) => `keel-${variant}`)]) {
      const paths = TARGETS.map(({ path }) =>
        path.replace("{name}", name).replace("{identifier}", name.replace(/-/g, "_")),
      );
      expect(paths.filter((path) => !Object.keys(files).some((file) => file.startsWith(path)))).toEqual([]);
    }
    expect(Object.entries(files).flatMap(([file, text]) => faultsIn(text).map((line) => `${file}: ${line}`))).toEqual(
      [],
    );
  });

  it.each(["color1 undefined", "Color=NaN,0,0", 'fg = ""', '"background": "#",', "bg=,bold", "foreground=", "cursor "])(
    "would notice %j",
    (line) => expect(faultsIn(line)).toEqual([line]),
  );
});

const PORTS = [...TERMINAL_TARGETS, ...STATUSLINE_TARGETS, ...DATA_TARGETS].filter(({ transform }) =>
  templateOf(transform),
);

/** A colour in each way that these formats write one. */
const WRITTEN = /\b[0-9a-f]{6}\b|\b\d+,\d+,\d+$|(?<=Red Component<\/key>\s*<real>)[^<]+/gm;

it.each([
  ...PORTS.map(({ name, transform }) => [name, {}, transform]),
  ["alacritty", { format: "yaml" }, api.alacritty],
  ["foot", { format: "1.22" }, api.foot],
  ["wezterm", { format: "lua" }, api.wezterm],
  ["windows-terminal", { part: "theme" }, api.windowsTerminal],
  ["base16", { format: "legacy" }, api.base16],
])("lets the author override every colour of %s %j", async (_, options, port) => {
  const overrides = {};
  const pick = (key, derived) => {
    overrides[key] = "#ff00ff";
    return derived;
  };
  const entries = (colors, prefix = "") =>
    Object.entries(colors).map(([key, value]) => [key, pick(prefix + key, value)]);
  await emit(dusk, api.template(join(REPOSITORY, "templates", templateOf(port)), { ...options, pick, entries }));
  const colors = new Set((await emitText(dusk, port({ ...options, overrides }))).match(WRITTEN));
  expect([...colors]).toEqual([expect.stringMatching(/^(?:ff00ff|255,0,255|1)$/)]);
});
