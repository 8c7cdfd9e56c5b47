import { expect, it } from "vitest";
import { extend, resolve, standard } from "../../src/index.ts";
import { describeLua, differences } from "../support/lua.ts";
import { ACCENTS, randomPalettes, seeded } from "../support/random.ts";

const { next, pick, hex } = seeded(12);
const COUNT = 100;
const OTHERS = "bgSunken bgFloat bgCursorLine bgRaised bgSelection fgSubtle fgMuted fgFaint accent".split(" ");
const ROLES =
  "git.add git.change git.delete diag.error ui.muted ui.accent ui.selection ui.faint ui.border ui.float hue.red syntax.keyword";
const some = (names: string[], share: number) => names.filter(() => next() < share);

const CASES = [
  ...randomPalettes(5, COUNT, [0, 32], [60, 100]),
  ...randomPalettes(6, COUNT, [80, 100], [0, 45]),
  ...randomPalettes(7, COUNT, [0, 100], [0, 100]),
  ...["#000000", "#ffffff", "#757575", "#0000aa"].flatMap((bg) => ["#000000", "#ffffff"].map((fg) => ({ bg, fg }))),
].map((palette) => {
  const roles = {};
  for (const [kind, name] of some(ROLES.split(" "), 0.06).map((path) => path.split("."))) {
    roles[kind] = { ...roles[kind], [name]: hex() };
  }
  const more = some([...OTHERS, ...ACCENTS], 0.06).map((name) => [name, pick([hex(), hex(), "#808080"])]);
  return { palette: { ...palette, ...Object.fromEntries(more) }, roles };
});

const EXPECTED = CASES.map((given) => {
  const { palette, roles, groups } = resolve(extend(standard, { name: "trial", ...given }));
  const entries = Object.entries({ palette, ...roles }).flatMap(([kind, colors]) =>
    Object.entries(colors).map(([name, value]) => `${kind}.${name}=${value}`),
  );
  const tints = ["DiffAdd", "DiffDelete", "DiffText"].map((name) => `${name}=${groups[name].ctermbg ?? "nil"}`);
  return [...entries, ...tints].sort().join(" ");
});

const SOURCE = `
  local color, standard = require("my.theme.color"), require("my.theme.standard")
  local function lazy(given, derive)
    return setmetatable({}, { __index = function(self, name)
      self[name] = given[name] and color(given[name]) or derive(name)
      return rawget(self, name)
    end })
  end
  return function(case)
    local p, r, words = nil, {}, {}
    p = lazy(case.palette, function(name)
      return standard.palette[name](p, function(other) return case.palette[other] ~= nil end)
    end)
    for kind, roles in pairs(standard.roles) do
      r[kind] = lazy(case.roles[kind] or {}, function(name) return roles[name](p, r) end)
    end
    for _, name in ipairs(vim.list_extend({ "bg", "fg" }, vim.tbl_keys(standard.palette))) do
      words[#words + 1] = "palette." .. name .. "=" .. p[name]
    end
    for kind, roles in pairs(standard.roles) do
      for name in pairs(roles) do words[#words + 1] = kind .. "." .. name .. "=" .. r[kind][name] end
    end
    for name, role in pairs({ DiffAdd = "add", DiffDelete = "delete", DiffText = "text" }) do
      words[#words + 1] = name .. "=" .. tostring((standard.cterm_tint(r.diff[role]) or {}).cterm)
    end
    table.sort(words)
    return table.concat(words, " ")
  end`;

describeLua("standard in a plugin", (run) => {
  it("derives every palette entry and role as a build does, from random palettes and roles", () => {
    expect(differences(CASES, run(SOURCE, CASES), EXPECTED)).toEqual([]);
  });
});
