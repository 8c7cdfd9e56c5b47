import { indented, pairPort } from "../../template/pair.ts";
import type { Target } from "../target.ts";

/**
 * Styles for tmux 3.2 and later: the status line, borders, messages, menus and copy mode. A pair follows the terminal.
 * Overrides: `clock-mode-colour`, and for a style `status-style.fg` and `status-style.bg`.
 */
export const tmux = pairPort("tmux", "tools/tmux.conf.ejs", {}, ({ dark, light, header, render }) => [
  ...render(dark, { header }),
  "",
  "# From tmux 3.6, these follow the terminal. The index keeps your own hooks.",
  ...[dark, light].flatMap((theme) => [
    `set -gq client-${theme.background}-theme[90] {`,
    ...indented(render(theme, { header: [] })),
    "}",
  ]),
  'if -F "#{==:#{client_theme},light}" "set-hook -R client-light-theme"',
]);

/** The `tmux` target. */
export const tmuxTarget: Target = {
  name: "tmux",
  transform: tmux,
  path: "extras/tmux/{name}.conf",
  installation: {
    app: "tmux",
    programs: ["tmux"],
    file: "$XDG_CONFIG_HOME/tmux/themes/{name}.conf",
    configs: [
      {
        paths: ["$XDG_CONFIG_HOME/tmux/tmux.conf", "~/.config/tmux/tmux.conf", "~/.tmux.conf"],
        syntax: "lines",
        comment: ["#"],
        edits: [{ at: "end", lines: ["source-file {quotedFile}"] }],
        overruledBy: [
          { what: "`status-bg` and `status-fg`", line: "^set\\S*\\s.*\\bstatus-[bf]g\\s" },
          {
            what: "colours such as `#[fg=red]` in the status line's formats",
            line: "^set\\S*\\s.*status.*#\\[[^\\]]*[bf]g=",
          },
          { what: "your own styles", line: "^set\\S*\\s.*-(style|colour)\\s", onlyBelow: true },
        ],
      },
    ],
    reload: { by: "command", command: ["tmux", "source-file", "{absoluteFile}"], needs: "TMUX" },
  },
  pair: { installation: { notes: ["tmux before 3.6 shows the dark theme."] } },
  verified: { check: "loaded", by: "tmux" },
};
