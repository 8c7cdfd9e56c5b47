import { port } from "../../template/template.ts";
import { VIMRC } from "../editor-configs.ts";
import type { Target } from "../target.ts";

/** An airline theme, for `autoload/airline/themes/{identifier}.vim`. */
export const airline = port("airline", "statuslines/airline.vim.ejs");

/** The `airline` target. */
export const airlineTarget: Target = {
  name: "airline",
  transform: airline,
  path: "autoload/airline/themes/{identifier}.vim",
  installation: {
    app: "airline",
    file: [
      "$XDG_CONFIG_HOME/vim/autoload/airline/themes/{identifier}.vim",
      "~/.vim/autoload/airline/themes/{identifier}.vim",
    ],
    fileFollowsConfig: true,
    configs: [{ ...VIMRC, edits: [{ at: "end", lines: ["let g:airline_theme = '{identifier}'"] }] }],
    reload: { by: "typing", text: ":AirlineTheme {identifier}" },
  },
  verified: { check: "loaded", by: "airline" },
};
