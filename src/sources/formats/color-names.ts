import { palette as standardPalette } from "../../../themes/standard/palette.ts";
import { type Color, color } from "../../core/color/color.ts";
import { ANSI_NAMES } from "../../core/theme/definition.ts";
import { isBuiltinGroup } from "../../core/theme/known-groups.ts";
import { hueGap, lchOf } from "../../core/theme/models/hues.ts";
import type { Hue, ResolvedTheme } from "../../core/theme/resolved.ts";
import { type Use, wordsOf } from "./color-uses.ts";

/** A colour that needs a name. In a family, two of them can have one hex in this theme. */
export interface Unnamed {
  readonly hex: string;
  readonly uses: readonly Use[];
  /** The theme in which it has that hex. */
  readonly theme: ResolvedTheme;
}

/** What a theme stands on. `standard` reads the hues by name, so there each goes by its part, whatever it looks like. */
export type Footing = "alone" | "standard";

/** Each hue, with the looks that can pass for it. */
const HUES: Readonly<Record<Hue, readonly string[]>> = {
  red: ["red", "pink"],
  orange: ["orange", "yellow"],
  yellow: ["yellow", "orange"],
  green: ["green"],
  cyan: ["cyan", "green"],
  blue: ["blue", "cyan"],
  magenta: ["magenta", "purple", "pink"],
};

/** Colours that are best known by their job: the uses that go with it, and the places that show which colour it is. */
const JOBS: Readonly<Record<string, readonly [related: RegExp, ...places: string[]]>> = {
  comment: [/comment/i, "roles.syntax.comment", "groups.Comment.fg"],
  selection: [/visual|sel/i, "groups.Visual.bg"],
  cursorLine: [/cursor|column/i, "groups.CursorLine.bg"],
  // This says what it looks like as much as where it is, and `standard` reads it.
  bgFloat: [/./, "groups.NormalFloat.bg"],
  error: [/err|bad/i, "roles.diag.error", "groups.DiagnosticError.fg"],
  warning: [/warn|spell/i, "roles.diag.warn", "groups.DiagnosticWarn.fg"],
  info: [/info|spell|msg/i, "roles.diag.info", "groups.DiagnosticInfo.fg"],
  hint: [/hint|spell/i, "roles.diag.hint", "groups.DiagnosticHint.fg"],
  errorBg: [/err/i, "groups.DiagnosticVirtualTextError.bg"],
  warningBg: [/warn/i, "groups.DiagnosticVirtualTextWarn.bg"],
  infoBg: [/info/i, "groups.DiagnosticVirtualTextInfo.bg"],
  hintBg: [/hint/i, "groups.DiagnosticVirtualTextHint.bg"],
  gitAdd: [/add|plus|git|diff/i, "groups.GitSignsAdd.fg"],
  gitChange: [/change|delta|git|diff/i, "groups.GitSignsChange.fg"],
  gitDelete: [/delete|remove|minus|git|diff/i, "groups.GitSignsDelete.fg"],
  diffAdd: [/add|plus|diff/i, "groups.DiffAdd.bg"],
  diffChange: [/change|delta|diff/i, "groups.DiffChange.bg"],
  diffDelete: [/delete|remove|minus|diff/i, "groups.DiffDelete.bg"],
  diffText: [/change|diff/i, "groups.DiffText.bg"],
};

/** The OKLCH angle at which each family of hues ends. */
// biome-ignore format: one table
const FAMILIES: readonly (readonly [number, string])[] = [
  [5, "pink"], [40, "red"], [72, "orange"], [115, "yellow"], [170, "green"], [225, "cyan"], [280, "blue"],
  [312, "purple"], [340, "magenta"], [360, "pink"],
];

const hueAt = (angle: number): string => FAMILIES.find(([end]) => angle < end)?.[1] ?? "pink";

/** The hue that a faint colour adds to the background, unless it only makes that lighter or darker. */
function tintOf(shade: Color, background: Color): string | undefined {
  const [a, b] = [shade.oklab.a - background.oklab.a, shade.oklab.b - background.oklab.b];
  const [own, page] = [lchOf(shade), lchOf(background)];
  const isSameCast = hueGap(shade, page.h) < 20 && own.c > page.c * 0.8 && own.c < page.c + 0.025;
  if (isSameCast || Math.hypot(a, b) < 0.012 || (own.c < 0.015 && page.c < 0.02)) return undefined;
  return hueAt(own.c > 0.03 ? own.h : ((Math.atan2(b, a) * 180) / Math.PI + 360) % 360);
}

/** A colour's family, by its look: `grey`, `blue`, `bg`, or `blueBg` for a tint that is too faint for text. */
function familyOf({ hex, theme: { ui } }: Unnamed): string {
  const shade = color(hex);
  const [own, page] = [lchOf(shade), lchOf(ui.background)];
  if (shade.contrast(ui.background) < 2 && own.c < 0.09) {
    const tint = tintOf(shade, ui.background);
    return tint ? `${tint}Bg` : "bg";
  }
  if (shade.distance(ui.foreground) < 0.08 && Math.abs(own.c - lchOf(ui.foreground).c) < 0.025) return "fg";
  // The greys of a tinted theme have its tint.
  return own.c < (hueGap(shade, page.h) < 20 ? Math.max(0.035, page.c + 0.025) : 0.035) ? "grey" : hueAt(own.h);
}

/** Whether a use is one that every reader of the theme knows, and not a plugin's group or a helper of the author's. */
const isWellKnown = ([section, owner = ""]: Use): boolean =>
  section === "roles" || (section === "groups" && isBuiltinGroup(owner));

function servesOnly({ uses }: Unnamed, related: RegExp): boolean {
  const others = uses.filter((use) => !related.test(use.slice(1).join(" ")));
  return !others.some(isWellKnown) && others.length * 3 <= uses.length;
}

const camelCase = (text: string): string =>
  wordsOf(text)
    .map((word, index) => (index === 0 ? word : word.charAt(0).toUpperCase() + word.slice(1)))
    .join("");

/** The name of a colour that has one use, or uses of one kind: `matchParenBg`, `pmenuBg`, `insertMode`, `ansiRed`. */
function nameOfUses(uses: readonly Use[]): string | undefined {
  const [section, owner = "", key = ""] = [...uses].sort((a, b) => a.join().length - b.join().length)[0] ?? [];
  if (uses.some(([other]) => other !== section)) return undefined;
  if (section === "statusline") {
    const mode = uses.find(([, , place, part]) => place === "a" && part === "bg")?.[1];
    return mode && `${mode}Mode`;
  }
  if (section === "terminal") return camelCase(`${owner} ${key}`);
  if (section === "roles")
    return uses.length === 1 ? camelCase(`${owner} ${key}`.replace(/^(?:syntax|ui) /, "")) : undefined;
  const isOfOneKind = uses.every(([, other = "", part]) => other.startsWith(owner) && part === key);
  return isOfOneKind && isBuiltinGroup(owner) ? camelCase(`${owner} ${key === "fg" ? "" : key}`) : undefined;
}

type Offer = readonly [name: string, to: Unnamed | undefined];

/** The names that say what a colour is, best first. */
function meaningfulNames(all: readonly Unnamed[], theme: ResolvedTheme, footing: Footing): Offer[] {
  const places = new Map(all.flatMap((one) => one.uses.map((use) => [use.join("."), one] as const)));
  const byUse = [...all].sort((a, b) => b.uses.length - a.uses.length);
  const find = ({ hex }: Color, place?: string): Unnamed | undefined =>
    places.get(place ?? "") ?? byUse.find((one) => one.hex === hex && one.theme === theme);
  const fitting = (one: Unnamed | undefined, hue: string): Unnamed | undefined => {
    if (!one || footing === "standard" || one.uses.every(([section]) => section === "terminal")) return one;
    return HUES[hue as Hue]?.includes(hueAt(lchOf(color(one.hex)).h)) && lchOf(color(one.hex)).c >= 0.03
      ? one
      : undefined;
  };
  const single = all.flatMap((one): Offer[] => {
    const name = nameOfUses(one.uses) ?? "";
    // A name that `standard` reads would say more than that.
    return /^[a-z]\w{2,23}$/.test(name) && !(name in standardPalette) ? [[name, one]] : [];
  });
  return [
    ["bg", find(theme.ui.background, "groups.Normal.bg")],
    ["fg", find(theme.ui.foreground, "groups.Normal.fg")],
    ...(Object.keys(HUES) as Hue[]).map((hue): Offer => [hue, fitting(find(theme.ui[hue]), hue)]),
    ...Object.entries(JOBS).flatMap(([name, [related, ...own]]) =>
      own
        .map((place) => places.get(place))
        .map((one): Offer => [name, one && servesOnly(one, related) ? one : undefined]),
    ),
    ...theme.terminal.ansi.map((shade, index): Offer => {
      const name = ANSI_NAMES[index] as string;
      return [name, fitting(find(shade, `terminal.ansi.${name}`), ANSI_NAMES[index % 8] as string)];
    }),
    ...single.sort(([a], [b]) => (a < b ? -1 : Number(a > b))),
  ];
}

/** A name for each colour, in the order of a palette: for its part, for its only use, or else for its look. */
export function namesFor<One extends Unnamed>(
  all: readonly One[],
  theme: ResolvedTheme,
  footing: Footing,
  isFree: (name: string, to: One) => boolean,
): Map<One, string> {
  const names = new Map<Unnamed, string>();
  const taken = new Set<string>();
  const give = (name: string, one: Unnamed | undefined): void => {
    if (!one || names.has(one) || taken.has(name) || !isFree(name, one as One)) return;
    taken.add(name);
    names.set(one, name);
  };
  for (const [name, one] of meaningfulNames(all, theme, footing)) give(name, one);
  const rest = all
    .map((one) => ({ one, family: familyOf(one), contrast: color(one.hex).contrast(one.theme.ui.background) }))
    .sort((a, b) => (a.one.hex < b.one.hex ? -1 : Number(a.one.hex > b.one.hex)))
    .sort((a, b) => (a.family === b.family ? a.contrast - b.contrast : a.family < b.family ? -1 : 1));
  const counts = new Map<string, number>();
  for (const { one, family } of rest) {
    while (!names.has(one)) {
      // The bare name of a hue means something to the ports and to `standard`, so a lesser colour never takes it.
      const count = (counts.get(family) ?? (family === "bg" || family === "fg" || family in HUES ? 1 : 0)) + 1;
      counts.set(family, count);
      give(count > 1 || family === "grey" ? `${family}${count}` : family, one);
    }
  }
  return names as Map<One, string>;
}
