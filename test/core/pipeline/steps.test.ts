import { homedir } from "node:os";
import { join, relative } from "node:path";
import {
  append,
  branch,
  defineTheme,
  extend,
  family,
  filterGroups,
  kitty,
  mapColors,
  overwrite,
  patchwrite,
  prepend,
  run,
  toLua,
} from "themewright";
import { describe, expect, it } from "vitest";
import { execute } from "../../../src/core/pipeline/execute.ts";
import { sourceLoader } from "../../../src/sources/project.ts";
import { emit } from "../../support/emit.ts";
import { problems } from "../../support/problems.ts";
import { dawn, dusk } from "../../support/themes.ts";

const root = process.cwd();
const outcome = (...pipelines) => execute({ root, pipelines, themes: sourceLoader({}) });
async function written(...pipelines) {
  const { changes } = await outcome(...pipelines);
  return Object.fromEntries(changes.map(({ file, text }) => [relative(root, file), text.split("\n").slice(0, -1)]));
}
const normal = (theme) => [theme.groups.Normal.fg.hex];

describe("a pipeline", () => {
  it("waits for whatever a step gives that has a then()", async () => {
    // biome-ignore lint/suspicious/noThenProperty: another library's promise
    const foreign = () => ({ then: (give) => setTimeout(give, 1, ["late"]) });
    expect(await written(run(dusk, foreign, overwrite("a")))).toEqual({ a: ["late"] });
    const [problem] = await problems(() => outcome(run(dusk, async () => null, overwrite("a"))));
    expect(problem).toContain("returned nothing");
  });

  it("runs once for each theme, resolved, and fills in the path", async () => {
    expect(await written(run([dusk, [dawn]], normal, overwrite("{background}/{name}.{identifier}.{{x}}")))).toEqual({
      "dark/dusk-test.dusk_test.{x}": ["#d4d8e2"],
      "light/dawn-test.dawn_test.{x}": ["#2c3140"],
    });
  });

  it("passes a family all at once, under its name", async () => {
    const names = (themes) => themes.map(({ name }) => name);
    expect(await written(run(family("day", [dusk, dawn]), names, overwrite("{name}")))).toEqual({
      day: ["dusk-test", "dawn-test"],
    });
  });

  it("passes any other value as it is, through sync and async steps", async () => {
    const steps = [async ({ size }) => `size ${size}\nend\n`, prepend("a", ["b"]), append("c\nd")];
    expect(await written(run({ size: 2 }, ...steps, overwrite("one"), overwrite("two")))).toEqual({
      one: ["a", "b", "size 2", "end", "c", "d"],
      two: ["a", "b", "size 2", "end", "c", "d"],
    });
  });

  it("gives each branch the same input, whatever the other does to it", async () => {
    const spoil = (lines) => lines.splice(0, 1, "spoilt");
    expect(await written(run(dusk, normal, branch(spoil, append("x"), overwrite("a")), overwrite("b")))).toEqual({
      a: ["#d4d8e2", "x"],
      b: ["#d4d8e2"],
    });
  });

  it("resolves a theme that a step returns, and names later files after it", async () => {
    const variant = (theme) => extend(theme, { name: "red", groups: { Normal: { fg: "#ff0000" } } });
    expect(await written(run(dusk, variant, normal, overwrite("{name}")))).toEqual({ red: ["#ff0000"] });
  });

  it("writes a multi-file result into a folder, and knows ~", async () => {
    expect(await written(run(dusk, () => ({ "a/b": ["1"], c: ["2"] }), overwrite("out")))).toEqual({
      "out/a/b": ["1"],
      "out/c": ["2"],
    });
    const { changes } = await outcome(run(dusk, normal, overwrite("~/x")));
    expect(changes[0].file).toBe(join(homedir(), "x"));
  });

  it("passes on a step's warning, and warns when nothing is written", async () => {
    const { warnings } = await outcome(run(dusk, (_, { theme, warn }) => warn(`${theme.background} it is`)));
    expect(warnings.map(({ message }) => message)).toEqual(["dusk-test: dark it is", "This pipeline writes nothing."]);
  });
});

describe("a mistake in a pipeline", () => {
  const sink = overwrite("x");
  it.each([
    ["a built-in that is not called", () => run(dusk, kitty, sink), /Step 1, for dusk-test: kitty has to be called/],
    ["a sink that is not called", () => run(dusk, kitty(), overwrite), /overwrite has to be called/],
    [
      "a step that returns nothing",
      () => run(dusk, function mine() {}, sink),
      /Step 1, mine, for dusk-test: returned nothing/,
    ],
    ["a theme sent straight to a sink", () => run(dusk, sink), /given a theme. Turn the theme into text first/],
    ["text sent to a port", () => run(dusk, kitty(), toLua(), sink), /Step 2, toLua\(\).*branch/],
    ["a family sent to a port", () => run(family("f", [dusk]), kitty(), sink), /Without family\(\)/],
    ["a glob that matches nothing", () => run("nowhere/*.ts", kitty(), sink), /"nowhere\/\*.ts" matches no file/],
    ["a file that is not there", () => run("nowhere.ts", kitty(), sink), /no theme file at nowhere.ts/],
    [
      "an unknown placeholder",
      () => run(dusk, kitty(), overwrite("{nmae}")),
      /unknown placeholder {nmae}. Did you mean "name"/,
    ],
    ["a theme that is undefined", () => run(undefined, kitty(), sink), /Check the import/],
    ["a step that is no function", () => run(dusk, "kitty", sink), /a step is a function, not "kitty"/],
    [
      "a step that throws inside a branch",
      () =>
        run(
          dusk,
          branch(() => Promise.reject(new Error("boom"))),
        ),
      /branch\(\), for dusk-test: step 1: boom/,
    ],
    ["lines that are not text", () => run(dusk, () => ["a", undefined], sink), /item 2 is undefined/],
    ["a file that would leave its folder", () => run(dusk, () => ({ "../up": ["x"] }), sink), /would not be inside/],
    ["an unknown option", () => run(dusk, toLua({ ctrem: false }), sink), /no option "ctrem". Did you mean "cterm"/],
    ["one marker for both ends", () => run(dusk, kitty(), patchwrite("x", "#", "#")), /two different markers/],
  ])("has its own message: %s", async (_, declare, message) => {
    expect(await problems(() => outcome(declare()))).toEqual([expect.stringMatching(message)]);
  });

  it("does not hide the mistakes of other pipelines", async () => {
    expect(await problems(() => outcome(run(dusk, kitty, sink), run(dusk, sink)))).toHaveLength(2);
  });
});

describe("theme transforms", () => {
  const theme = defineTheme({
    name: "t",
    palette: { ink: "#102030" },
    groups: {
      Normal: { fg: "ink", bg: "#ffffff" },
      DiffAdd: { bg: "#00ff00" },
      DiffText: { link: "DiffAdd" },
      "@x": {},
    },
  });

  it.each([
    [["diff*", "!DiffAdd"], ["DiffText"]],
    ["!@*", ["Normal", "DiffAdd", "DiffText"]],
    [/^@/g, ["@x"]],
    [(_, group) => group.link === "DiffAdd", ["DiffText"]],
  ])("filterGroups(%s) keeps what it names", async (filter, names) => {
    expect(Object.keys((await emit(theme, filterGroups(filter))).groups)).toEqual(names);
  });

  it("filterGroups gives a group the looks of a dropped group that it linked to", async () => {
    expect(await emit(theme, filterGroups("DiffText"), toLua({ cterm: false }))).toEqual([
      'DiffText = { bg = "#00ff00" },',
    ]);
  });

  it("mapColors reaches groups, links, the palette and the ports", async () => {
    const grey = await emit(
      theme,
      mapColors((color) => color.saturation(0)),
    );
    expect([grey.groups.DiffText.bg, grey.palette.ink, grey.terminal.foreground].map(String)).toEqual([
      "#808080",
      "#202020",
      "#202020",
    ]);
    expect(
      await problems(() =>
        emit(
          theme,
          mapColors(() => "nope"),
        ),
      ),
    ).toEqual([expect.stringMatching(/not a colour/)]);
  });
});
