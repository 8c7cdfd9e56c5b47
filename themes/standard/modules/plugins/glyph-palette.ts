import type { StandardModule } from "../../contract.ts";

/** vim-glyph-palette, which colours icons by a terminal's sixteen colours. Its black and white would vanish on one background or the other. */
export const glyphPalette: StandardModule = {
  url: "https://github.com/lambdalisue/vim-glyph-palette",
  plugins: ["vim-glyph-palette", "glyph-palette.vim"],
  groups: ({ roles: { ui, hue } }) => ({
    ...Object.fromEntries(
      [ui.muted, hue.red, hue.green, hue.yellow, hue.blue, hue.magenta, hue.cyan, ui.subtle].flatMap((fg, index) => [
        [`GlyphPalette${index}`, { fg }],
        [`GlyphPalette${index + 8}`, { fg }],
      ]),
    ),
  }),
};
