import { join } from "node:path";
import { inspect } from "node:util";
import { afterEach, describe, expect, it, vi } from "vitest";
import { GroupTable } from "../../../src/core/theme/group-table.ts";
import {
  defineTheme,
  extend,
  iterm2,
  kitty,
  lightline,
  lualine,
  merge,
  resolve,
  standard,
  template,
  tmux,
  vimColorscheme,
} from "../../../src/index.ts";
import { findGroup, groupSourceOf, linkChain, shapeOf, shownGroup, sortedNames } from "../../../src/kit.ts";
import { emit } from "../../support/emit.ts";
import { folder } from "../../support/project.ts";

const variant = (bg) =>
  extend(standard, {
    name: "a",
    palette: { bg, fg: "#d8dce0" },
    groups: { Title: { fg: "#123456" }, toString: { link: "title" }, Loose: { link: "Nowhere" } },
    options: { modules: { cmp: false } },
  });

/** The second theme of its shape, whose groups nothing has listed. */
function second() {
  resolve(variant("#202020"));
  return resolve(variant("#101820"));
}

/** The same theme over an empty lowest layer, so that it shares nothing. */
const alone = resolve(merge(defineTheme({ name: "empty" }), variant("#101820")));
const plain = (value) => JSON.parse(JSON.stringify(value ?? null));

afterEach(() => vi.restoreAllMocks());

describe("The groups of a theme that shares its shape", () => {
  it("are looked up as in the list of them, in any spelling", () => {
    const [source, listed] = [groupSourceOf(second()), alone.groups];
    const listing = vi.spyOn(GroupTable.prototype, "all", "get");
    const absent = ["CmpItemAbbr", "constructor", "__proto__", "@keyword.nothing", "Nowhere", ""];
    const names = [...Object.keys(listed), ...absent].flatMap((name) => [name, name.toUpperCase()]);
    const answers = (groups) =>
      plain(names.map((name) => [findGroup(groups, name), shownGroup(groups, name), linkChain(groups, name)]));
    expect(answers(source)).toEqual(answers(listed));
    expect(shownGroup(source, "TOSTRING").fg.hex).toBe("#123456");
    expect(sortedNames(source)).toEqual(sortedNames(listed));
    expect(listing).not.toHaveBeenCalled();
  });

  it("are one frozen object, with the shape and the very groups that a lookup gave", () => {
    const theme = second();
    const [title, shape] = [findGroup(groupSourceOf(theme), "Title"), shapeOf(groupSourceOf(theme))];
    expect(theme.groups.Title).toBe(title);
    expect(shapeOf(theme.groups)).toBe(shape);
    for (const view of [theme, { ...theme }, Object.create(theme), new Proxy(theme, {})])
      expect(view.groups).toBe(theme.groups);
    expect([theme, theme.groups].map(Object.isFrozen)).toEqual([true, true]);
    expect(() => Object.assign(theme, { groups: {} })).toThrow(TypeError);
  });

  it("are in its JSON, in a clone of it and in what console.log() shows", () => {
    expect(plain(second()).groups).toEqual(plain(alone.groups));
    expect(Object.keys(structuredClone(second()).groups)).toEqual(Object.keys(alone.groups));
    expect(inspect(second())).toMatch(/groups: \[Object: null prototype\] \{\s+\w+: \{/);
  });

  it("are not listed for a Vim colourscheme, a status line or a terminal", async () => {
    const ports = [vimColorscheme(), lightline(), lualine(), kitty(), iterm2(), tmux()];
    const outputs = (theme) => Promise.all(ports.map((port) => emit(theme, port)));
    const expected = await outputs(alone);
    await outputs(resolve(variant("#202020")));
    const listing = vi.spyOn(GroupTable.prototype, "all", "get");
    expect(await outputs(resolve(variant("#101820")))).toEqual(expected);
    expect(listing).not.toHaveBeenCalled();
  });

  it.each([
    "<%= groups.Title.fg %>",
    '<%= locals["gro" + "ups"].Title.fg %>',
    '<%= theme["gro" + "ups"].Title.fg %>',
    '<%- include ("b") %>',
  ])("reach a template as %s", async (text) => {
    const dir = folder({ "a.ejs": text, "b.ejs": "<%= groups.Title.fg %>" });
    expect((await emit(second(), template(join(dir, "a.ejs"))))[0]).toBe("#123456");
  });

  it("are all kept if a step hands on their source as the groups", async () => {
    const step = (theme) => ({ ...theme, name: "b", groups: groupSourceOf(theme) });
    const renamed = await emit(second(), step);
    expect([renamed.name, plain(renamed.groups)]).toEqual(["b", plain(alone.groups)]);
  });
});
