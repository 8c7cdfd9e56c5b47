import { describe, expect, it } from "vitest";
import { warningsOf } from "../../../src/core/theme/trace.ts";
import { extend, resolve, standard } from "../../../src/index.ts";
import { problems } from "../../support/problems.ts";

const themeOf = (roles, groups = {}) =>
  extend(standard, { name: "a", palette: { bg: "#101020", fg: "#ddddee" }, roles, groups });
const warnings = (theme) => warningsOf([resolve(theme)]).map(({ message, keys }) => [keys, message]);

describe("one value in place of a table of standard's roles", () => {
  it.each(["syntax", "diag", "diagBg", "diff", "git", "ui", "hue"])("is the first thing said of %s", async (table) => {
    const theme = themeOf({ [table]: "red" });
    const [first = warnings(theme)[0][1]] = await problems(() => resolve(theme));
    expect(first).toMatch(`roles.${table} is a table in standard`);
  });

  it("is a warning at its place where the theme still builds", () => {
    expect(warnings(themeOf({ diagBg: "red" }))).toEqual([[["roles", "diagBg"], expect.stringContaining("a table")]]);
  });

  it("is no fault as NONE, nor in place of the author's own table", async () => {
    expect(warnings(themeOf({ diagBg: "NONE" }))).toEqual([]);
    expect(warnings(extend(themeOf({ mine: { one: "red" } }), { roles: { mine: "blue" } }))).toEqual([]);
    const shaded = themeOf({ syntax: { keyword: { bright: "#ffffff" } } });
    expect(warnings(extend(shaded, { roles: { syntax: { keyword: "blue" } } }))).toEqual([]);
    const found = await problems(() => resolve(themeOf({ diagBg: "NONE" }, { Mine: { fg: "#12" } })));
    expect(found).toEqual([expect.stringMatching(/^Mine: /)]);
  });
});
