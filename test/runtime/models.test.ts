import { expect, it } from "vitest";
import { defineTheme, resolve } from "../../src/index.ts";
import { Color, ctermModel, linkChain, shownGroup } from "../../src/kit.ts";
import { describeLua, differences } from "../support/lua.ts";
import { ACCENTS, seeded } from "../support/random.ts";

const { next, pick, hex, between } = seeded(13);

/** Every group that a model reads, and two that none does. */
const NAMES = `Normal NormalFloat Pmenu PmenuSel Visual StatusLine StatusLineNC TabLine TabLineSel TabLineFill Cursor
  Search CurSearch IncSearch Comment Whitespace NonText WinSeparator VertSplit Title @markup.link.url Underlined
  CursorLine LineNr CursorLineNr DiagnosticError DiagnosticWarn DiagnosticInfo DiagnosticHint DiagnosticOk ErrorMsg
  Error WarningMsg Added Changed Removed GitSignsAdd GitSignsChange GitSignsDelete diffAdded diffChanged diffRemoved
  DiffAdd DiffChange DiffDelete DiffText Function Directory Keyword Statement String Type Constant Number Identifier
  PreProc Special Operator One Other`.split(/\s+/);
const ROLES = "ui.accent ui.selection ui.muted ui.faint ui.border diag.error diag.warn diag.ok git.add git.change";
const TERMINAL = "foreground background cursor cursorText selectionBackground selectionForeground";
const SECTIONS = "normal.a.bg normal.c.fg normal.c.bg insert.a.bg visual.b.fg inactive.c.bg tabline.tab.bg error.fg";

const chosen = (paths: string[], share: number, value: () => unknown) =>
  Object.fromEntries(paths.filter(() => next() < share).map((path) => [path, value()]));

function nested(flat: object) {
  const tree = {};
  for (const [path, value] of Object.entries(flat)) {
    const steps = path.split(".");
    steps.slice(0, -1).reduce((at, step) => Object.assign(at, { [step]: at[step] ?? {} })[step], tree)[steps.at(-1)] =
      value;
  }
  return tree;
}

const THEMES = Array.from({ length: 300 }, () => {
  const [ground, ink] = pick([
    [
      [0, 25],
      [55, 100],
    ],
    [
      [80, 100],
      [0, 50],
    ],
  ]);
  const fills = Array.from({ length: 7 }, () => hex(ground, 40));
  const texts = Array.from({ length: pick([2, 6, 14]) }, () => hex(ink));
  const index = () => pick(["NONE", Math.floor(between(232, 256))]);
  const attributes = () => ({
    ...chosen(["fg"], 0.7, () => pick([...texts, ...texts, ...fills])),
    ...chosen(["bg"], 0.5, () => pick([...fills, ...fills, texts[0]])),
    ...chosen(["ctermfg", "ctermbg"], 0.08, index),
    ...chosen(["reverse", "standout"], 0.05, () => true),
  });
  const groups = chosen(NAMES, pick([0.2, 0.6, 0.9]), () =>
    next() < 0.1 ? { link: pick(["Normal", "One"]) } : attributes(),
  );
  const ansi = Array.from({ length: 16 }, (_, at) => `ansi.${at}`);
  const given = {
    terminal: chosen([...TERMINAL.split(" "), ...(next() < 0.2 ? ansi : [])], 0.3, hex),
    statusline: {
      ...chosen(SECTIONS.split(" "), 0.15, hex),
      ...chosen(["normal.c.bold", "insert.a.bold"], 0.3, () => next() < 0.5),
    },
  };
  const terminal = nested(given.terminal);
  if (terminal.ansi) terminal.ansi = ansi.map((path) => given.terminal[path]);
  const definition = {
    name: "trial",
    palette: chosen([...ACCENTS, "fg", "black", "white"], pick([0, 0.3, 1]), hex),
    roles: nested(chosen(ROLES.split(" "), 0.3, hex)),
    groups: { ...groups, Normal: { ...attributes(), ...chosen(["bg"], 0.9, () => fills[0]) }, One: attributes() },
    terminal,
    statusline: nested(given.statusline),
  };
  return { ...given, theme: resolve(defineTheme(definition)) };
});

const plain = (value: unknown) => JSON.parse(JSON.stringify(value));
const CASES = THEMES.map(({ theme: { groups, palette, roles, ui }, terminal, statusline }) =>
  plain({
    ...{ groups, palette, roles, terminal, statusline, ground: ui.background.srgb, groundHex: ui.background.hex },
    chains: Object.fromEntries(NAMES.map((name) => [name, linkChain(groups, name)])),
    shown: Object.fromEntries(NAMES.map((name) => [name, shownGroup(groups, name)])),
  }),
);

function words(tree: unknown, path = ""): string[] {
  if (typeof tree !== "object" || Color.is(tree)) return [`${path}=${tree}`];
  return Object.entries(tree).flatMap(([key, part]) => words(part, `${path}.${Array.isArray(tree) ? +key + 1 : key}`));
}

describeLua("the models of a plugin", (run) => {
  it("derive the interface, the terminal and the status line of random themes as a build does", () => {
    const source = `
      local color = require("my.theme.color")
      local function colored(tree)
        if type(tree) == "table" then return vim.tbl_map(colored, tree) end
        return tostring(tree):find("^#") and color(tree) or tree
      end
      local function words(tree, path, all)
        if type(tree) ~= "table" or color.is(tree) then table.insert(all, path .. "=" .. tostring(tree)) return end
        for key, part in pairs(tree) do words(part, path .. "." .. key, all) end
        return all
      end
      return function(case)
        local theme = colored(case)
        local groups, shown = theme.groups, theme.shown
        theme.ground = color.restore(case.ground)
        function theme.group(name) return groups[name] end
        function theme.shown(name) return shown[name] end
        function theme.chain(name) return theme.chains[name] end
        function theme.names() return vim.tbl_keys(groups) end
        local ui = require("my.theme.models.ui").derive(theme)
        local terminal = require("my.theme.models.terminal").derive(theme, ui)
        local all = words({ ui = ui, terminal = terminal, statusline = require("my.theme.models.statusline").derive(theme, ui) }, "", {})
        table.sort(all)
        return table.concat(all, " ")
      end`;
    const expected = THEMES.map(({ theme: { ui, terminal, statusline } }) =>
      words({ ui, terminal, statusline }).sort().join(" "),
    );
    expect(differences(CASES, run(source, CASES), expected)).toEqual([]);
  });

  it("give each group of random themes the same 256-colour indexes as a build", () => {
    const source = `
      return function(case)
        local function shown(name) return case.shown[name] end
        local indexes, all = require("my.theme.cterm").model(shown, case.groundHex, require("my.theme.xterm").nearest), {}
        for name, group in pairs(case.groups) do
          local fg, bg = indexes(group, name)
          table.insert(all, name .. "=" .. tostring(fg) .. "/" .. tostring(bg))
        end
        table.sort(all)
        return table.concat(all, " ")
      end`;
    const expected = THEMES.map(({ theme: { groups, ui } }) => {
      const indexes = ctermModel(groups, ui.background);
      const all = Object.entries(groups).map(([name, group]) => [name, indexes(group)] as const);
      return all
        .map(([name, { fg, bg }]) => `${name}=${fg ?? "nil"}/${bg ?? "nil"}`)
        .sort()
        .join(" ");
    });
    expect(differences(CASES, run(source, CASES), expected)).toEqual([]);
  });
});
