import type { Color } from "../../core/color/color.ts";
import { textOn } from "../../core/theme/models/ui.ts";
import type { Group, ResolvedTheme, Section } from "../../core/theme/resolved.ts";
import { type ColorOrigin, traces } from "../../core/theme/trace.ts";
import { aimFor, type Change, floorFor, type Move, mirrored, moveOf } from "./moves.ts";

/** The new background, from a palette. Where it is an entry, moved colours follow a later change of it. */
export type Ground = (palette: object) => Color;

/** Sections of a definition that move some of a theme's colours. */
export type Patch = (change: Change, ground: Ground) => object;

type Tree = Record<string, unknown>;
type Context = { readonly palette: object };
type Pair = Pick<Group, "fg" | "bg">;

/** The value at some keys of a palette, of roles or of a theme. */
export const at = <Value = Color>(tree: object, keys: readonly (string | number)[]): Value =>
  keys.reduce<unknown>((node, key) => (node as Tree | undefined)?.[key], tree) as Value;

function nested(entries: readonly (readonly [keys: readonly (string | number)[], value: unknown])[]): Tree {
  const tree: Tree = Object.create(null);
  for (const [keys, value] of entries) {
    let node = tree;
    for (const key of keys.slice(0, -1)) {
      node[key] ??= Object.create(null);
      node = node[key] as Tree;
    }
    node[keys.at(-1) as string] = value;
  }
  return tree;
}

/** The entries of a theme's palette or roles, each with its keys below that section. */
export function entriesOf(theme: ResolvedTheme, section: "palette" | "roles"): (ColorOrigin & { keys: string[] })[] {
  return (traces.get(theme)?.colors() ?? [])
    .filter(({ path }) => path.startsWith(`${section}.`))
    .map((entry) => ({ ...entry, keys: (entry.place.keys ?? []).slice(1).map(String) }));
}

const moved = (value: Color, move: Move, ground: Color): Color =>
  "to" in move ? move.to : textOn(ground, [value], move.ratio);

/** Moves the entries that did not follow the background. */
function entryPatch(section: "palette" | "roles"): Patch {
  return (change, ground) => {
    const { before, after } = change;
    const old = new Map(entriesOf(before, section).map(({ path, color }) => [path, color?.hex]));
    const texts = new Set(Object.values(before.groups).map(({ fg, bg }) => !bg && fg?.hex));
    const moves = entriesOf(after, section).flatMap(({ path, keys, color }) => {
      // A terminal's black stays dark and its white light, on any background.
      const isFixed = path === "palette.black" || path === "palette.white";
      if (!color || color.alpha < 1 || color.hex !== old.get(path) || isFixed) return [];
      const move = moveOf(color, texts.has(color.hex), change);
      return move ? [{ keys, color, move }] : [];
    });
    const entries = (context?: Context): Tree =>
      nested(
        moves.map(({ keys, color, move }) => {
          // Inside an entry its own name means what it was, but a shade's name means the base alone.
          const isShade = ["base", "bright", "dim"].includes(keys.at(-1) as string);
          const entry = (own: object): Color =>
            "to" in move ? move.to : moved(isShade ? color : at(own, keys), move, ground(context?.palette ?? own));
          return [keys, entry];
        }),
      );
    return moves.length === 0 ? {} : { [section]: section === "palette" ? entries() : entries };
  };
}

/** The new colours of text and its fill, where they have to move. */
function pairOf(old: Pair, now: Pair, change: Change): (ground: Color) => Pair {
  const bg = now.bg && now.bg.hex === old.bg?.hex ? mirrored(now.bg, change) : undefined;
  const fill = bg ?? now.bg;
  const patch = bg ? { bg } : {};
  if (!now.fg || !old.fg) return () => patch;
  const { fg } = now;
  const isInherited = fg.hex === old.fg.hex;
  const was = old.fg.contrast(old.bg ?? change.before.ui.background);
  const contrast = fg.contrast(fill ?? change.after.ui.background);
  const isOnGround = !fill || fill.hex === change.after.ui.background.hex;
  let move = isInherited && isOnGround ? moveOf(fg, true, change) : undefined;
  // Text that has followed the background is as its theme wants it, unless it can hardly be read.
  const isLost = was >= 3 && contrast < (isInherited ? floorFor(was) : 3);
  if (isLost) move ??= { ratio: aimFor(fg, was, change) };
  return (ground) => (move ? { ...patch, fg: moved(fg, move, isOnGround ? ground : fill) } : patch);
}

/** Moves the colours that are written in groups, and text that no longer reads on its group's own fill. */
const groupPatch: Patch = (change, ground) => {
  const { before, after } = change;
  const looks = (name: string): ((background: Color) => object) => {
    const [old, now] = [before.groups[name], after.groups[name]];
    if (!old || !now || now.link !== undefined) return () => ({});
    const [pair, { sp }] = [pairOf(old, now, change), now];
    const move = sp && sp.hex === old.sp?.hex ? moveOf(sp, true, change) : undefined;
    return (background) => ({ ...pair(background), ...(sp && move && { sp: moved(sp, move, background) }) });
  };
  const section = (names: readonly string[]): ((context: Context) => Tree) | undefined => {
    const changed = names
      .map((name) => [name, looks(name)] as const)
      .filter(([, look]) => Object.keys(look(after.ui.background)).length > 0);
    if (changed.length === 0) return undefined;
    const copyOf = (name: string): object => ({ inherit: name, linkInVim: after.groups[name]?.linkInVim });
    return ({ palette }) =>
      Object.fromEntries(changed.map(([name, look]) => [name, { ...copyOf(name), ...look(ground(palette)) }]));
  };
  // A module's groups stay in their module, so that they still go when it is switched off.
  const inModules = new Set(Object.values(after.modules).flatMap(({ groups }) => groups));
  const modules = Object.entries(after.modules).map(([name, { groups }]) => [name, section(groups)] as const);
  return {
    groups: section(Object.keys(after.groups).filter((name) => !inModules.has(name))),
    modules: Object.fromEntries(modules.filter(([, groups]) => groups)),
  };
};

const TERMINAL_PAIRS = [
  ["foreground", "background"],
  ["cursorText", "cursor"],
  ["selectionForeground", "selectionBackground"],
] as const;
/** The terminal colours that programs write in on any background. */
const ANSI_TEXTS = [1, 2, 3, 4, 5, 6, 8, 9, 10, 11, 12, 13, 14];

/** Moves the terminal and status line colours that the theme chose. */
const portPatch: Patch = (change) => {
  const { before, after } = change;
  const { background } = after.ui;
  const chosen = (old: Pair, now: Pair): Pair =>
    old.fg?.hex === now.fg?.hex || (now.bg && old.bg?.hex === now.bg.hex) ? pairOf(old, now, change)(background) : {};
  const terminal = TERMINAL_PAIRS.flatMap(([text, fill]) => {
    const pair = ({ terminal: colors }: ResolvedTheme): Pair => ({ fg: colors[text], bg: colors[fill] });
    const { fg, bg } = chosen(pair(before), pair(after));
    return [[[text], fg] as const, [[fill], bg] as const];
  });
  const ansi = ANSI_TEXTS.filter((index) => traces.get(after)?.ansi(index)).map((index) => {
    const [old, now] = [before, after].map((theme) => ({ fg: theme.terminal.ansi[index] as Color })) as [Pair, Pair];
    return [["ansi", index], chosen(old, now).fg] as const;
  });
  const sections = Object.entries(after.statusline).flatMap(([name, part]) =>
    "fg" in part ? [[name]] : Object.keys(part).map((key) => [name, key]),
  );
  const statusline = sections.flatMap((keys) => {
    const pair = chosen(at<Section>(before.statusline, keys), at<Section>(after.statusline, keys));
    return Object.entries(pair).map(([channel, value]) => [[...keys, channel], value] as const);
  });
  return { terminal: nested([...terminal, ...ansi].filter(([, value]) => value)), statusline: nested(statusline) };
};

/** From the palette up, since most of each level follows once the one below has moved. */
export const PATCHES: readonly Patch[] = [entryPatch("palette"), entryPatch("roles"), groupPatch, portPatch];
