import { type Color, textOn } from "themewright/kit";
import type { StandardRoles } from "./contract.ts";
import { ACCENTS } from "./derive/accents.ts";
import { APART, apartFromSelection, NOTICEABLE } from "./derive/apart.ts";
import { checkColors, lenient } from "./derive/given.ts";
import { legible, MUTED, marked, noCloser, pageOf, STEPS, surface, TEXT } from "./derive/page.ts";
import { palette as entries, hardestSurface, legibleIn, type StandardPalette } from "./palette.ts";

/** A role is a colour, or a function of the other roles, so that it follows one that a later layer changes. */
type RoleEntries = {
  readonly [Kind in keyof StandardRoles]: Record<keyof StandardRoles[Kind], Color | ((roles: StandardRoles) => Color)>;
};

/** Text for the accent that also reads on as many of the hues as it can. */
function onAccent({ ui, hue }: StandardRoles): Color {
  const weakest = (text: Color): number => Math.min(...ACCENTS.map((name) => text.contrast(hue[name])));
  const ink = ui.accent.readable();
  const choices = [ui.bg, ui.fg, ink, ink.readable()].filter((text) => text.contrast(ui.accent) >= TEXT);
  return choices.find((text) => weakest(text) >= TEXT) ?? choices.sort((a, b) => weakest(b) - weakest(a))[0] ?? ink;
}

/** What each colour of the palette means. */
export function roles(context: { readonly palette: StandardPalette }): RoleEntries {
  const palette = lenient(context.palette);
  const { red, orange, yellow, green, cyan, blue, magenta, pink } = palette;
  const page = pageOf(palette);
  const room = hardestSurface(palette, page).contrast(page.ink);
  // No stronger than the surfaces, so whatever reads on those reads on this.
  const wash = (tint: Color, step: number, chroma: number): Color =>
    noCloser(surface(page, step, tint, chroma), page.ink, room);
  const behind = (name: keyof StandardRoles["diag"]) => (all: StandardRoles) => wash(all.diag[name], 0.05, 0.025);
  // The palette's selection, since the role may be written in terms of one of these.
  const selection = palette.bgSelection.over(page.bg);
  const line = (tint: Color, step: number, chroma: number): Color => {
    const start = wash(tint, step, chroma);
    return (
      apartFromSelection(start, selection, { tint, grounds: [[page.bg, NOTICEABLE]], texts: [[page.ink, room]] }) ??
      start
    );
  };
  const mark = (tint: Color, chroma: number, under = page.bg): Color => {
    const start = marked(page, tint, chroma);
    const moved = (ratio: number): Color | undefined =>
      apartFromSelection(start, selection, {
        tint,
        grounds: [
          [page.bg, APART],
          [under, NOTICEABLE],
        ],
        texts: [
          [page.ink, TEXT],
          [page.fg, ratio],
        ],
      });
    // Where there is no room otherwise, a highlight that can be seen matters more than strong text.
    return moved(TEXT) ?? moved(MUTED) ?? start;
  };
  const changed = (tint: Color): Color => line(tint, 0.05, 0.028);
  const tinted = (tint: Color, share: number): Color => legibleIn(palette, page)(page.fg.blend(tint, share));

  return {
    syntax: {
      comment: ({ ui }) => ui.muted,
      keyword: magenta,
      conditional: ({ syntax }) => syntax.keyword,
      function: blue,
      builtin: cyan,
      string: green,
      escape: pink,
      regex: cyan,
      number: orange,
      constant: orange,
      type: yellow,
      variable: ({ ui }) => ui.fg,
      parameter: tinted(orange, 0.35),
      property: tinted(cyan, 0.45),
      operator: ({ ui }) => ui.subtle,
      punctuation: ({ ui }) => ui.subtle,
      preproc: pink,
      tag: blue,
      special: cyan,
    },
    diag: { error: red, warn: yellow, info: blue, hint: cyan, ok: green },
    diagBg: {
      error: behind("error"),
      warn: behind("warn"),
      info: behind("info"),
      hint: behind("hint"),
      ok: behind("ok"),
    },
    diff: {
      add: ({ git }) => line(git.add, STEPS.raised, 0.04),
      change: ({ git }) => changed(git.change),
      delete: ({ git }) => line(git.delete, 0.06, 0.04),
      text: ({ git }) => mark(git.change, 0.075, changed(git.change)),
    },
    git: { add: green, change: blue, delete: red, conflict: orange, untracked: cyan, ignored: ({ ui }) => ui.muted },
    ui: {
      // Checked inside one role, a bad palette is one error and the other roles are still there for the groups.
      bg: () => {
        checkColors(context.palette, Object.keys(entries));
        return palette.bg;
      },
      sunken: palette.bgSunken,
      float: palette.bgFloat,
      cursorLine: palette.bgCursorLine,
      raised: palette.bgRaised,
      selection: palette.bgSelection,
      search: mark(yellow, 0.08),
      fg: palette.fg,
      subtle: palette.fgSubtle,
      muted: palette.fgMuted,
      faint: palette.fgFaint,
      // Line numbers are drawn only on the background, so they can be fainter than comments, with the same tint.
      gutter: ({ ui }) => legible(page.bg.blend(ui.muted, 0.75), page.bg, page.ink, MUTED),
      border: ({ ui }) => ui.faint,
      // A float's edge has to show against the text around it. A border that the author chose is left as it is.
      floatBorder: ({ ui }) =>
        ui.border.hex === ui.faint.hex ? textOn(ui.float.over(page.bg), [ui.border], MUTED) : ui.border,
      accent: palette.accent,
      onAccent,
      title: ({ ui }) => ui.accent,
      match: ({ ui }) => ui.accent,
      link: blue,
      directory: blue,
    },
    hue: { red, orange, yellow, green, cyan, blue, magenta, pink },
  };
}
