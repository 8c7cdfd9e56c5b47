import { pairPort } from "../../template/pair.ts";
import type { Target } from "../target.ts";

/** An iTerm2 colour preset. That of a pair has separate colours for light and dark mode. */
export const iterm2 = pairPort("iterm2", "terminals/iterm2.itermcolors.ejs", {}, ({ dark, light, header, render }) => {
  const plain = render(dark, { header });
  const keysOf = (lines: string[]) => lines.slice(lines.indexOf("<dict>") + 1, lines.indexOf("</dict>"));
  const modes = [render(dark, { suffix: " (Dark)" }), render(light, { suffix: " (Light)" })].flatMap(keysOf);
  return plain.toSpliced(plain.indexOf("</dict>"), 0, ...modes);
});

/** The `iterm2` target. */
export const iterm2Target: Target = {
  name: "iterm2",
  transform: iterm2,
  path: "extras/iterm2/{name}.itermcolors",
  installation: {
    app: "iTerm2",
    byHand: ["Import the file in Settings > Profiles > Colors > Color Presets.", "Choose {name} in the same menu."],
    summary: {
      install: "Settings > Profiles > Colors > Color Presets > Import",
      activate: "choose {name} in Color Presets",
    },
  },
  pair: {
    installation: { notes: ['In iTerm2 3.5 or later, tick "Use separate colors for light and dark mode" first.'] },
  },
  verified: { check: "parsed", by: "Python's plistlib" },
};
