import { identifier, type ResolvedTheme } from "themewright/kit";
import { indented, pairPort } from "../../template/pair.ts";
import type { Target } from "../target.ts";

/**
 * A script that sets fish's colours, or with `format: "theme"` a `.theme` file for `fish_config`. A pair follows the
 * terminal. Overrides: `fish_color_error` for the text, `fish_color_selection.background` behind it.
 */
export const fish = pairPort<{ readonly format?: "script" | "theme" }>(
  "fish",
  "tools/fish.fish.ejs",
  { format: ["script", "theme"] },
  ({ name, dark, light, header, render }, { format }) => {
    const half = (theme: ResolvedTheme) => render(theme, { header: [] });
    if (format === "theme") {
      // A fish that knows no sections reads them all, and ends with the last.
      const sections = Object.entries({ light, dark, unknown: dark }).flatMap(([side, theme]) => [
        "",
        `[${side}]`,
        ...half(theme),
      ]);
      return [...header.map((line) => `# ${line.replace(/^\w+:/, (label) => label.toLowerCase())}`), ...sections];
    }
    const paint = `__${identifier(name)}_colors`;
    return [
      ...header.map((line) => `# ${line}`),
      "",
      `function ${paint} --on-variable fish_terminal_color_theme`,
      '    if test "$fish_terminal_color_theme" = light',
      ...indented(half(light), " ".repeat(8)),
      "    else",
      ...indented(half(dark), " ".repeat(8)),
      "    end",
      "end",
      paint,
    ];
  },
);

/** The `fish` target. */
export const fishTarget: Target = {
  name: "fish",
  transform: fish,
  path: "extras/fish/{name}.fish",
  installation: {
    app: "fish",
    programs: ["fish"],
    file: "$XDG_CONFIG_HOME/fish/themes/{name}.fish",
    configs: [
      {
        paths: "$XDG_CONFIG_HOME/fish/config.fish",
        syntax: "lines",
        comment: ["#"],
        edits: [{ at: "end", lines: ["source {quotedFile}"] }],
        overruledBy: [
          {
            what: "your own colours",
            line: "^(set\\s.*\\bfish_(pager_)?color_|fish_config theme choose)",
            onlyBelow: true,
          },
        ],
      },
    ],
    reload: { by: "typing", text: "source {quotedFile}" },
    follower: { script: "follow.fish", path: "../conf.d/{name}.fish" },
  },
  pair: { installation: { notes: ["fish before 4.3 shows the dark theme."] } },
  verified: { check: "loaded", by: "fish" },
};
