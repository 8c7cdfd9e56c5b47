import type { StandardRoles } from "../../../themes/standard/contract.ts";
import { Color } from "../../core/color/color.ts";
import { shownGroup } from "../../core/theme/lookup.ts";
import { textOn } from "../../core/theme/models/ui.ts";
import type { ResolvedTheme } from "../../core/theme/resolved.ts";

/** What a `groups` function gets of a theme's colours. */
export interface Colors {
  readonly palette: unknown;
  readonly roles: unknown;
}

type Path = readonly string[];

function colorsIn(tree: unknown, path: Path): [Color, Path][] {
  if (Color.is(tree)) return [[tree, path]];
  return Object.entries(tree ?? {}).flatMap(([key, child]) => colorsIn(child, [...path, key]));
}

/** The groups that show each kind of code, best first. */
const SYNTAX: Readonly<Record<keyof StandardRoles["syntax"], readonly string[]>> = {
  comment: ["Comment"],
  keyword: ["@keyword", "Statement"],
  conditional: ["@keyword.conditional", "Conditional"],
  function: ["@function", "Identifier"],
  builtin: ["@function.builtin"],
  string: ["@string", "Constant"],
  escape: ["@string.escape"],
  regex: ["@string.regexp"],
  number: ["@number"],
  constant: ["@constant"],
  type: ["@type"],
  variable: ["@variable"],
  parameter: ["@variable.parameter"],
  property: ["@property"],
  operator: ["@operator", "Statement"],
  punctuation: ["@punctuation", "Special"],
  preproc: ["PreProc"],
  tag: ["@tag"],
  special: ["Special"],
};

/**
 * The roles of `standard` in a theme's own colours. Each is read from the palette entry or the role that has it, or
 * mixed from such, so that it follows when a later layer or a user changes that.
 */
export function rolesFor(theme: ResolvedTheme): (colors: Colors) => StandardRoles {
  const named = [...colorsIn(theme.roles, ["roles"]), ...colorsIn(theme.palette, ["palette"])];
  const used = new Set(Object.values(theme.groups).flatMap(({ fg, bg }) => [fg?.hex, bg?.hex]));
  const paths = new Map<Color, Path | undefined>();
  const pathOf = (wanted: Color): Path | undefined => {
    // Of entries that are one colour, the last is the alias that the groups read.
    const find = () => named.findLast(([own]) => own === wanted) ?? named.find(([own]) => own.hex === wanted.hex);
    return paths.has(wanted) ? paths.get(wanted) : paths.set(wanted, find()?.[1]).get(wanted);
  };
  const { ui } = theme;
  const shown = (channel: "fg" | "bg", ...names: readonly string[]): Color | undefined =>
    names.map((name) => shownGroup(theme.groups, name)?.[channel]).find(Boolean);

  return (colors) => {
    const own = (wanted: Color | undefined, mixed?: Color): Color => {
      const path = wanted && pathOf(wanted);
      if (path) return path.reduce<unknown>((tree, key) => Reflect.get(tree as object, key), colors) as Color;
      return (wanted && (!mixed || used.has(wanted.hex)) ? wanted : mixed) as Color;
    };
    const [bg, fg] = [own(ui.background), own(ui.foreground)];
    const tint = (color: Color, share: number): Color => bg.blend(color, share);
    const hue = {
      ...{ red: own(ui.red), orange: own(ui.orange), yellow: own(ui.yellow), green: own(ui.green) },
      ...{ cyan: own(ui.cyan), blue: own(ui.blue), magenta: own(ui.magenta), pink: own(ui.magenta) },
    };
    const diag = {
      error: own(ui.error),
      warn: own(ui.warning),
      info: own(ui.info),
      hint: own(ui.hint),
      ok: own(ui.ok),
    };
    const [accent, muted] = [own(ui.accent), own(ui.muted, textOn(bg, [tint(fg, 0.6)], 3))];
    const [added, changed, removed] = [own(ui.added), own(ui.changed), own(ui.removed)];
    const faint = own(ui.faint, tint(fg, 0.25));
    const syntax = Object.entries(SYNTAX).map(([role, names]) => [role, own(shown("fg", ...names), fg)]);
    // A bar or a menu may be reversed text, on which the colours of `standard` would not read.
    const quiet = (fill: Color): Color | undefined => (fill.contrast(ui.background) < 2 ? fill : undefined);
    return {
      ...{ hue, diag, syntax: Object.fromEntries(syntax) },
      diagBg: {
        ...{ error: tint(diag.error, 0.1), warn: tint(diag.warn, 0.1), info: tint(diag.info, 0.1) },
        ...{ hint: tint(diag.hint, 0.1), ok: tint(diag.ok, 0.1) },
      },
      diff: {
        add: own(ui.addedBackground, tint(added, 0.18)),
        change: own(ui.changedBackground, tint(changed, 0.14)),
        delete: own(ui.removedBackground, tint(removed, 0.18)),
        text: own(ui.changedTextBackground, tint(changed, 0.3)),
      },
      git: { add: added, change: changed, delete: removed, conflict: hue.orange, untracked: hue.cyan, ignored: muted },
      ui: {
        ...{ bg, fg, muted, faint, accent, match: accent },
        sunken: own(quiet(ui.inactiveBar), tint(fg, 0.05)),
        float: own(quiet(ui.surface), tint(fg, 0.06)),
        cursorLine: own(ui.cursorLine, tint(fg, 0.06)),
        raised: own(quiet(ui.bar), tint(fg, 0.1)),
        selection: own(quiet(ui.selection), tint(accent, 0.28)),
        search: own(ui.search),
        subtle: textOn(bg, [tint(fg, 0.76)]),
        gutter: own(ui.lineNumber, tint(fg, 0.45)),
        border: own(ui.border, faint),
        floatBorder: own(ui.border, faint),
        onAccent: textOn(accent, [bg, fg]),
        title: own(ui.title),
        link: own(ui.link),
        directory: own(shown("fg", "Directory"), hue.blue),
      },
    };
  };
}
