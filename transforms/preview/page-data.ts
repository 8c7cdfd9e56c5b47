import {
  appearanceOf,
  color,
  DEFICIENCIES,
  findGroup,
  type ResolvedTheme,
  simulateVision,
  sortedNames,
} from "themewright/kit";
import { mockUps } from "./markup.ts";
import { type Depth, Painter } from "./painter.ts";
import { declarations, styleSheet } from "./style-sheet.ts";
import { type Swatch, swatchesOf } from "./swatches.ts";

/** How a group looks, as the table gives it: its own colours, its styles, and its contrast where it is drawn. */
interface Look {
  readonly css: string;
  readonly fg: string | undefined;
  readonly bg: string | undefined;
  readonly sp: string | undefined;
  /** The indexes of `fg` and `bg`, in 256 colours. */
  readonly cterm: readonly (number | undefined)[] | undefined;
  readonly styles: string;
  readonly contrast: number;
}

/** A theme at one depth. A group's look is `looks[lookOf[index]]`, since most groups share theirs. */
interface Rendering {
  readonly css: string;
  readonly looks: readonly Look[];
  readonly lookOf: readonly number[];
}

/** What the page's scripts know of a theme. */
interface Variant {
  readonly name: string;
  readonly title: string;
  readonly background: string;
  readonly meta: ResolvedTheme["meta"];
  readonly palette: readonly Swatch[];
  readonly roles: readonly Swatch[];
  readonly ansi: readonly string[];
  /** For each group, the names from it to the one that gives it its look. */
  readonly groups: readonly (readonly string[])[];
  /** The same for the groups of the mock-ups, and whether that last one is Neovim's own. */
  readonly layers: Readonly<Record<string, { readonly chain: readonly string[]; readonly isDefault: boolean }>>;
  readonly depths: Readonly<Record<Depth, Rendering>>;
}

/** Everything on the page that depends on the themes. */
export interface PageData {
  readonly title: string;
  readonly variants: readonly Variant[];
  /** For each deficiency, how each colour of the variants is seen. */
  readonly vision: Readonly<Record<string, Readonly<Record<string, string>>>>;
}

function lookOf(painter: Painter, name: string, surface: string): Look {
  const paint = painter.paint(surface === "Normal" ? [name] : [surface, name]);
  const { fg, bg, sp, styles, cterm } = painter.coat(name);
  // Rounded down, so that 4.49 does not pass for 4.5.
  const contrast = Math.floor(paint.fg.contrast(paint.bg) * 10) / 10;
  return { css: declarations(paint), fg: fg?.hex, bg: bg?.hex, sp: sp?.hex, cterm, styles: styles.join(" "), contrast };
}

/** The looks of groups, each given as the end of its links and the group that it is drawn over. */
function looksOf(painter: Painter, groups: readonly (readonly [string, string])[]): Omit<Rendering, "css"> {
  const looks: Look[] = [];
  const known = new Map<string, number>();
  const indexes = groups.map(([name, surface]) => {
    const { fg, bg, sp, styles, cterm } = painter.coat(name);
    const key = `${surface} ${fg?.hex} ${bg?.hex} ${sp?.hex} ${styles} ${cterm}`;
    if (!known.has(key)) known.set(key, looks.push(lookOf(painter, name, surface)) - 1);
    return known.get(key) ?? 0;
  });
  return { looks, lookOf: indexes };
}

function variantOf(theme: ResolvedTheme): Variant {
  const { stacks } = mockUps();
  const painters = { true: new Painter(theme), 256: new Painter(theme, "256") };
  const names = sortedNames(theme.groups);
  const groups = names.map((name) => painters.true.chain(name));
  const ends = names.map((name, index) => [groups[index]?.at(-1) ?? name, appearanceOf(theme, name).surface] as const);
  const render = (painter: Painter): Rendering => ({
    css: styleSheet(theme, painter, stacks),
    ...looksOf(painter, ends),
  });
  const layers = [...new Set(["Normal", ...stacks.flat()])].map((name) => {
    const chain = painters.true.chain(name);
    const end = chain.at(-1);
    return [name, { chain, isDefault: end !== undefined && !findGroup(theme.groups, end) }];
  });
  return {
    ...{ name: theme.name, title: theme.meta.displayName || theme.name, background: theme.background },
    ...{ meta: theme.meta, ...swatchesOf(theme), groups },
    ansi: theme.terminal.ansi.map(({ hex }) => hex),
    layers: Object.fromEntries(layers),
    depths: { true: render(painters.true), 256: render(painters[256]) },
  };
}

function visionOf(variants: readonly Variant[]): PageData["vision"] {
  const painted = variants.map(({ palette, roles, ansi, depths }) => [palette, roles, ansi, depths]);
  const colors = [...new Set(JSON.stringify(painted).match(/#[0-9a-f]{6}/g))].map(color);
  return Object.fromEntries(
    DEFICIENCIES.map((kind) => [
      kind,
      Object.fromEntries(colors.map((shown) => [shown.hex, simulateVision(shown, { [kind]: 1 }).hex])),
    ]),
  );
}

/** What the page shows of some themes. */
export function pageData(themes: readonly ResolvedTheme[], title: string): PageData {
  const variants = themes.map(variantOf);
  return { title, variants, vision: visionOf(variants) };
}
