import { type Color, color, leastChange, oklab } from "themewright/kit";

/** The contrast that text reaches. */
export const TEXT = 4.5;
/** The contrast that comments and line numbers reach. */
export const MUTED = 3;

/** Steps of Oklab lightness from the background to the surfaces on it. */
export const STEPS = { sunken: 0.03, float: 0.02, raised: 0.075, marked: 0.115 } as const;

/** The background and the text that everything else is derived to suit. */
export interface Page {
  readonly bg: Color;
  readonly fg: Color;
  /** Black or white: the strongest text that the background allows. */
  readonly ink: Color;
  /** Whether surfaces step towards the text, as they do unless that leaves it too weak. */
  readonly rises: boolean;
  /** The strongest surface that is derived. */
  readonly raised: Color;
}

/** A colour as if it were written in hex, so that it behaves like those beside it in a palette. */
export const plain = (value: Color): Color => color(value.hex);

/** The background, lighter or (by a negative step) darker, with `chroma` of a tint's hue. */
export function stepped(bg: Color, step: number, tint?: Color, chroma = 0): Color {
  const { l, a, b } = bg.oklab;
  // Oklab stretches the darkest greys further than screens show them.
  const lightness = (step > 0 ? Math.max(l, 0.17) : l) + step;
  if (!tint) return plain(oklab(lightness, a, b));
  const { a: tintA, b: tintB } = tint.oklab;
  const share = Math.min(0.6, chroma / Math.hypot(tintA, tintB));
  // Most of the background's own tint goes, or red on a blue background would be purple.
  return plain(oklab(lightness, a * 0.3 + tintA * share, b * 0.3 + tintB * share));
}

/** Light backgrounds show a step more than dark ones. */
const towardsText = (bg: Color, step: number): number => (bg.isDark ? step : -0.8 * step);

type Ends = Pick<Page, "bg" | "fg">;

/** Every entry of a palette needs this, so it is derived once. */
const pages = new WeakMap<Color, readonly [fg: Color, page: Page]>();

/** A palette's background and text, with what follows from those two. */
export function pageOf({ bg, fg }: Ends): Page {
  const known = pages.get(bg);
  if (known?.[0] === fg) return known[1];
  const page = newPage({ bg, fg });
  pages.set(bg, [fg, page]);
  return page;
}

function newPage(palette: Ends): Page {
  const bg = palette.bg.over(palette.bg.readable().readable());
  const ink = bg.readable();
  const fg = palette.fg.over(bg);
  const strongest = stepped(bg, towardsText(bg, STEPS.raised));
  const hasRoomBehind = bg.contrast(ink.readable()) >= 1.25;
  const staysLegible = fg.contrast(strongest) >= TEXT && ink.contrast(strongest) >= 7;
  const page = { bg, fg, ink, rises: staysLegible || !hasRoomBehind };
  return { ...page, raised: surface(page, STEPS.raised) };
}

/** The colour that lies a share of the way from the background to the text. */
export const between = ({ bg, fg }: Page, share: number): Color => plain(bg.blend(fg, share));

/** A surface one step from the background, perhaps tinted. */
export function surface({ bg, ink, rises }: Omit<Page, "raised">, step: number, tint?: Color, chroma = 0): Color {
  // Away from the text there is less room for colour, so a tint needs a longer step and a plain surface a shorter one.
  const result = stepped(bg, towardsText(bg, rises ? step : (tint ? -1 : -0.7) * step), tint, chroma);
  return noCloser(result, ink, Math.min(5.5, ink.contrast(bg)));
}

/** Whether floats can step away from the text, and so from the cursor line that they cover. */
function hasRoomForFloats({ bg, rises }: Page): boolean {
  return rises && (bg.isDark ? bg.oklab.l >= 0.19 : bg.oklab.l <= 0.96);
}

/** The background of floating windows. */
export function floatOf(page: Page): Color {
  return hasRoomForFloats(page) ? stepped(page.bg, page.bg.isDark ? -0.025 : 0.025) : surface(page, STEPS.float);
}

/** The background of the cursor line. Where floats are on the same side of the background, it leaves them room. */
export function cursorLineOf(page: Page): Color {
  return surface(page, hasRoomForFloats(page) ? 0.04 : page.rises ? 0.052 : 0.064);
}

/** A background, moved away from some text until they have this contrast. */
export function noCloser(background: Color, text: Color, ratio: number): Color {
  return background.contrast(text) >= ratio ? background : plain(background.in("okhsl").withContrast(text, ratio));
}

/** The least change in lightness that makes text reach a contrast on a background, and on all further from the ink. */
export function legible(text: Color, background: Color, ink: Color, ratio: number): Color {
  // Contrasts multiply, so this also keeps the text on the ink's side of the background.
  const most = background.contrast(ink) / (ratio * 1.001);
  if (text.contrast(ink) <= most) return plain(text);
  const start = text.in("okhsl");
  const found = leastChange(start.l, ink.isDark ? 0 : 100, (l) => Math.log(most / start.lightness(l).contrast(ink)));
  return plain(found === undefined ? ink : start.lightness(found));
}

/** The background of selected or found text: as strong a tint as leaves ordinary text legible. */
export function marked(page: Page, tint: Color, chroma: number): Color {
  const strong = surface(page, STEPS.marked, tint, chroma);
  const ratio = Math.min(TEXT, page.fg.contrast(page.raised), page.fg.contrast(page.bg));
  const gentle = noCloser(strong, page.fg, ratio);
  // Where the text is weak to begin with, a highlight that can be seen matters more.
  return gentle.contrast(page.ink) >= TEXT && gentle.distance(page.bg) >= 0.05 ? gentle : strong;
}
