import fc from "fast-check";
import { defineTheme, extend, hsl, merge, resolve } from "themewright";
import { describe, expect, it } from "vitest";
import { problems } from "../../support/problems.ts";

const plain = (value) => JSON.parse(JSON.stringify(value));
const resolved = (definition) => resolve(defineTheme({ name: "t", ...definition }));
const groupsOf = (groups, rest = {}) => plain(resolved({ groups, ...rest }).groups);

describe("groups", () => {
  it("may refer to each other in any order, and hex strings are colours", () => {
    const groups = groupsOf({
      Comment: { inherit: "Whitespace", italic: true },
      Whitespace: (g) => ({ fg: g.Normal.fg.darken(50) }),
      Normal: { fg: "#808080", bg: hsl(0, 0, 0) },
    });
    expect(groups.Comment).toEqual({ fg: "#404040", italic: true });
  });

  it("follows links when it reads a group, ignores case, and lets a link leave the theme", () => {
    const groups = groupsOf({
      A: { fg: "#111111" },
      B: { link: "a" },
      C: (g) => ({ bg: g.b.fg }),
      D: { link: "Elsewhere" },
    });
    expect(groups).toMatchObject({ B: { link: "A", fg: "#111111" }, C: { bg: "#111111" }, D: { link: "Elsewhere" } });
  });

  it("inherits from several groups, the later winning, and NONE takes a colour away", () => {
    const groups = groupsOf({
      A: { fg: "#111111", bg: "#222222", bold: true },
      B: { fg: "#333333", italic: true },
      C: { inherit: ["A", "B"], bg: "none", bold: false },
    });
    expect(groups.C).toEqual({ fg: "#333333", italic: true });
  });

  it("takes styles as words or booleans, Vim's spellings, and Normal's colours by name", () => {
    const groups = groupsOf({
      Normal: { fg: "#eeeeee", bg: "#111111" },
      A: { guifg: "bg", guibg: "fg", guisp: "#f00", gui: "Bold, undercurl,inverse", bold: false, blend: 20 },
      B: { style: ["italic"], ctermfg: "bg", ctermbg: 3, cterm: "bold", default: true, meta: { mine: 1 } },
    });
    expect(groups.A).toEqual({
      fg: "#111111",
      bg: "#eeeeee",
      sp: "#ff0000",
      undercurl: true,
      reverse: true,
      blend: 20,
    });
    expect(groups.B).toEqual({
      italic: true,
      ctermfg: 233,
      ctermbg: 3,
      cterm: ["bold"],
      default: true,
      meta: { mine: 1 },
    });
  });

  it("composites a translucent colour over the background", () => {
    expect(groupsOf({ Normal: { bg: "#000000" }, Visual: { bg: "#ffffff80" } }).Visual.bg).toBe("#808080");
  });

  it("does so for the members of a shade too, so that no port gets eight digits", () => {
    const { palette, terminal } = resolved({
      palette: { red: { base: "#aa0000", bright: "#ffffff80" }, green: { base: "#00ff0080", bright: "#88ff88" } },
      groups: { Normal: { bg: "#000000" } },
    });
    expect([palette.red.bright, terminal.ansi[9]].map(String)).toEqual(["#808080", "#808080"]);
    expect([palette.green, palette.green.bright, terminal.ansi[10]].map(String)).toEqual([
      "#008000",
      "#88ff88",
      "#88ff88",
    ]);
  });

  it("treats names such as constructor like any other", () => {
    const { groups } = resolved({
      groups: JSON.parse('{"__proto__":{"bold":true},"constructor":{"link":"__proto__"}}'),
    });
    expect(Object.entries(plain(groups))).toEqual([
      ["__proto__", { bold: true }],
      ["constructor", { bold: true, link: "__proto__" }],
    ]);
  });
});

describe("palette and roles", () => {
  const palette = { red: "#aa0000", sea: { deep: "#000044" }, pink: { base: "#cc6699", bright: "#ff99cc" } };

  it("are reached by path, and their names win over CSS names", () => {
    const groups = groupsOf(
      { A: { fg: "red", bg: "palette.sea.deep", sp: "pink.bright" }, B: { fg: "syntax.string", bg: "pink" } },
      { palette, roles: ({ palette }) => ({ syntax: { string: palette.red } }) },
    );
    expect(groups).toEqual({ A: { fg: "#aa0000", bg: "#000044", sp: "#ff99cc" }, B: { fg: "#aa0000", bg: "#cc6699" } });
  });

  it("derive the bright and dim shades of a plain colour", () => {
    const { A } = resolved({ palette, groups: { A: { fg: "red.bright", bg: "red.dim", sp: "red" } } }).groups;
    expect(A.fg.contrast("#000")).toBeGreaterThan(A.sp.contrast("#000"));
    expect(A.bg.contrast("#000")).toBeLessThan(A.sp.contrast("#000"));
  });
});

describe("layers", () => {
  const base = defineTheme({
    name: "base",
    palette: { ink: "#202020", paper: "#ffffff" },
    roles: ({ palette }) => ({ syntax: { comment: palette.ink.lighten(50), string: "#008800" } }),
    groups: ({ palette, roles }) => ({
      Normal: { fg: palette.ink, bg: palette.paper },
      Comment: { fg: roles.syntax.comment, bold: true },
      Cursor: (g) => ({ bg: g.Normal.fg }),
    }),
    terminal: { cursor: "ink", ansi: { red: "#cc0000" } },
  });

  it("bind late: what a lower layer derived follows the palette", () => {
    const theme = plain(resolve(extend(base, { name: "child", palette: { ink: "#000000" } })));
    expect([theme.groups.Comment.fg, theme.groups.Cursor.bg, theme.terminal.cursor]).toEqual([
      "#808080",
      "#000000",
      "#000000",
    ]);
    expect(resolve(base).groups.Cursor.bg.hex).toBe("#202020");
  });

  it("bind late: what a lower layer derived follows Normal", () => {
    const theme = resolve(extend(base, { groups: { Normal: { fg: "#eeeeee", bg: "#111111" } } }));
    expect([theme.groups.Cursor.bg.hex, theme.background]).toEqual(["#eeeeee", "dark"]);
  });

  it("replace a group whole, and its own name means the layer below", () => {
    const comment = (Comment) => plain(resolve(extend(base, { groups: { Comment } })).groups.Comment);
    expect(comment({ italic: true })).toEqual({ italic: true });
    expect(comment({ inherit: "Comment", italic: true })).toEqual({ fg: "#909090", bold: true, italic: true });
    expect(comment((g) => ({ bg: g.Comment.fg }))).toEqual({ bg: "#909090" });
  });

  it("read one definition differently in the group that it names", () => {
    const groups = { Before: { link: "Comment" }, Comment: { link: "Comment" }, After: { link: "Comment" } };
    const { Before, Comment, After } = plain(resolve(extend(base, { groups })).groups);
    expect([Before.link, Comment, After.link]).toEqual(["Comment", { fg: "#909090", bold: true }, "Comment"]);
  });

  it("merge roles and terminal key by key, and the later theme wins", () => {
    const other = defineTheme({
      name: "other",
      roles: { syntax: { comment: "#123456" } },
      terminal: { ansi: { blue: "#0000cc" } },
    });
    const theme = plain(resolve(merge(base, other)));
    expect([theme.name, theme.roles.syntax]).toEqual(["other", { comment: "#123456", string: "#008800" }]);
    expect([theme.terminal.ansi[1], theme.terminal.ansi[4]]).toEqual(["#cc0000", "#0000cc"]);
  });

  it("resolve once, to frozen data", () => {
    expect(resolve(base)).toBe(resolve(base));
    expect(() => Object.assign(resolve(base).groups.Normal, { bold: true })).toThrow();
  });
});

describe("errors", () => {
  it.each([
    [{ A: { link: "B" }, B: { inherit: "C" }, C: (g) => ({ fg: g.A.fg }) }, /cycle of references: A -> B -> C -> A/],
    [{ Normal: {}, A: (g) => ({ fg: g.Nromal.fg }) }, /^A: reads the group Nromal.*Did you mean "Normal"/],
    [{ B: {}, A: (g) => ({ fg: g.B.fg.darken(5) }) }, /^A: reads B.fg, but B has no fg/],
    [{ A: { itallic: true } }, /^A: unknown key "itallic". Did you mean "italic"/],
    [{ A: { foreground: "red" } }, /Did you mean "fg"/],
    [{ A: { fg: "#12345" } }, /^A: fg "#12345" is not a colour. Hex takes/],
    [{ A: { gui: "blod" } }, /unknown style "blod". Did you mean "bold"/],
    [{ A: { link: "B", bold: true } }, /has both link and bold.*inherit/],
    [{ A: { fg: "bg" } }, /means Normal's bg, but Normal has none/],
    [{ A: { ctermfg: 256 } }, /ctermfg takes 0 to 255/],
    [{ A: { blend: 101 } }, /blend takes 0 to 100/],
    [{ A: "B" }, /a group is an object.*link: "B"/],
    [{ Error: {}, error: {} }, /Error and error are one group/],
    [{ "A | !rm": {} }, /is not a group name/],
    [{ A: { link: "B\nquit" } }, /is not a group name/],
    [{ ["A".repeat(201)]: {} }, /200 characters/],
  ])("name the group and the cause (%#)", async (groups, message) => {
    expect(await problems(() => resolved({ groups }))).toEqual([expect.stringMatching(message)]);
  });

  it.each([
    [{ name: "../up" }, /not safe as a file name/],
    [{ background: "dim" }, /takes "dark" or "light"/],
    [{ pallete: {} }, /Did you mean "palette"/],
    [{ palette: { a: "b", b: "a" } }, /cycle of references: palette.a -> palette.b -> palette.a/],
    [{ palette: { sea: "#000" }, groups: ({ palette }) => ({ A: { fg: palette.see } }) }, /Did you mean "sea"/],
    [{ terminal: { ansi: { purple: "#000" } } }, /ansi has no colour "purple"/],
    [{ groups: async () => ({}) }, /cannot be async/],
  ])("cover the rest of the theme (%#)", async (definition, message) => {
    expect(await problems(() => resolved(definition))).toEqual([expect.stringMatching(message)]);
  });

  it("are reported for each of several groups that are written alike", async () => {
    expect(await problems(() => resolved({ groups: { A: { fg: "nope" }, B: { fg: "nope" } } }))).toHaveLength(2);
  });

  it("come all at once, and a group that only reads a broken one adds none", async () => {
    const groups = { A: { fg: "nope" }, B: { blod: true }, C: (g) => ({ fg: g.A.fg, bg: g.A.bg }) };
    expect(await problems(() => resolved({ groups }))).toEqual([
      expect.stringMatching(/^A:/),
      expect.stringMatching(/^B:/),
    ]);
  });
});

describe("any graph of references", () => {
  const KINDS = {
    link: (to) => ({ link: to }),
    inherit: (to) => ({ inherit: to, bold: true }),
    read: (to) => (g) => ({ fg: g[to].fg }),
  };
  const nodes = fc.array(fc.tuple(fc.constantFrom("own", ...Object.keys(KINDS)), fc.nat()), {
    minLength: 2,
    maxLength: 25,
  });

  it("gives each group its root's colour in any order of definition, or reports a cycle", async () => {
    await fc.assert(
      fc.asyncProperty(nodes, fc.boolean(), fc.boolean(), async (list, backwards, acyclic) => {
        const next = list.map(([kind, to], at) => {
          if (kind === "own" || (acyclic && at === 0)) return undefined;
          return acyclic ? to % at : (at + 1 + (to % (list.length - 1))) % list.length;
        });
        const hexOf = (at) => `#0000${String(at).padStart(2, "0")}`;
        const rootOf = (at, seen = []) =>
          seen.includes(at) ? undefined : next[at] === undefined ? at : rootOf(next[at], [...seen, at]);
        const entries = list.map(([kind], at) => [
          `G${at}`,
          next[at] === undefined ? { fg: hexOf(at) } : KINDS[kind](`G${next[at]}`),
        ]);
        const groups = Object.fromEntries(backwards ? entries.toReversed() : entries);
        const roots = list.map((_, at) => rootOf(at));
        if (roots.includes(undefined)) {
          const found = await problems(() => resolved({ groups }));
          expect(found.length).toBeGreaterThan(0);
          for (const message of found) expect(message).toMatch(/cycle of references: (G\d+) -> .*\1\./);
        } else {
          const result = groupsOf(groups);
          expect(list.map((_, at) => result[`G${at}`].fg)).toEqual(roots.map(hexOf));
        }
      }),
      { seed: 2026, numRuns: 500 },
    );
  });
});
