import { extend, lightline, luaColorscheme, lualine, neovimPlugin, resolve } from "../../src/index.ts";
import { userPalette } from "../../transforms/plugin/palette.ts";
import { inEditor } from "./editors.ts";
import { emit } from "./emit.ts";
import { folder } from "./project.ts";

/** Options with their keys as `setup()` spells them. */
export const snakeCased = (options) =>
  JSON.parse(JSON.stringify(options).replace(/[a-z][A-Z](?=\w*":)/g, (pair) => `${pair[0]}_${pair[1].toLowerCase()}`));

/** What a user changes: `options` in camel case, as a build takes them. */
export interface Change {
  palette?: object;
  roles?: object;
  options?: object;
  overrides?: Record<string, object>;
}

/** Overrides as the groups of a layer. */
export const asGroups = (overrides: object) =>
  Object.fromEntries(
    Object.entries(overrides).map(([name, change]) => {
      const { link = name, ...attributes } = change;
      return [name, Object.keys(attributes).length > 0 ? { inherit: link, ...attributes } : change];
    }),
  );

/** A folder with a theme's plugin and, for each change, what a build with that change gives. */
export async function pluginAndBuilds(theme, changes: Change[], ...steps) {
  const files = await emit(theme, ...steps, neovimPlugin());
  const cases = [];
  for (const [index, { overrides = {}, ...layer }] of changes.entries()) {
    const built = await emit(extend(theme, layer), ...steps);
    // Overrides come after the options, as a layer on the finished theme does.
    const last = Object.keys(overrides).length > 0 ? resolve(extend(built, { groups: asGroups(overrides) })) : built;
    files[`built/${index}.lua`] = await emit(last, luaColorscheme());
    files[`built/${index}-lualine.lua`] = await emit(built, lualine());
    files[`built/${index}-lightline.vim`] = await emit(built, lightline());
    const { palette, roles, options = {} } = layer;
    cases.push({ setup: { ...snakeCased(options), palette, roles, overrides }, palette: userPalette(built) });
  }
  return { ...files, "cases.json": JSON.stringify(cases) };
}

const COMPARE = String.raw`
local faults, lightline = {}, "lightline#colorscheme#" .. name:gsub("%W", "_") .. "#palette"
local function state()
  local lines = { background = vim.o.background }
  for group, look in ("\n" .. vim.fn.execute("highlight"):gsub("\n%s+", " ")):gmatch("\n(%S+) +xxx ([^\n]*)") do
    lines[group] = look ~= "cleared" and look or nil
  end
  for index = 0, 15 do
    lines["terminal " .. index] = vim.g["terminal_color_" .. index]
  end
  return lines
end
local function compare(index, path, ours, built)
  if type(ours) == "table" and type(built) == "table" then
    for key in pairs(vim.tbl_extend("force", ours, built)) do
      compare(index, path .. "." .. key, ours[key], built[key])
    end
  elseif ours ~= built and #faults < 8 then
    table.insert(faults, ("case %d: %s is %s, but built %s"):format(index, path, vim.inspect(ours), vim.inspect(built)))
  end
end
for at, case in ipairs(vim.fn.json_decode(vim.fn.readfile(dir .. "/cases.json"))) do
  local built = dir .. "/built/" .. at - 1
  require(name).setup(case.setup)
  vim.cmd("colorscheme " .. name)
  local ours = { groups = state(), palette = require(name).palette() }
  ours.lualine = dofile(dir .. "/lua/lualine/themes/" .. name .. ".lua")
  vim.cmd("runtime autoload/lightline/colorscheme/" .. name:gsub("%W", "_") .. ".vim")
  ours.lightline = vim.g[lightline]
  vim.cmd("colorscheme default")
  dofile(built .. ".lua")
  vim.cmd("source " .. built .. "-lightline.vim")
  compare(at - 1, "", ours, { groups = state(), palette = case.palette, lualine = dofile(built .. "-lualine.lua"), lightline = vim.g[lightline] })
  vim.cmd("colorscheme default")
  for index = 0, 15 do
    vim.g["terminal_color_" .. index] = nil
  end
end
vim.g.result = table.concat(faults, "\n")`;

/** Where `setup()` and the builds differ in a Neovim: in groups, terminal colours, `palette()`, lualine or lightline. */
export function differences(editor, name: string, files) {
  const dir = folder(files);
  return inEditor(editor, `syntax off\nlua << END\nlocal name, dir = "${name}", "${dir}"\n${COMPARE}\nEND`, dir);
}
