import { port } from "../template/template.ts";

/** tmux's styles: the status line, borders, messages, menus and copy mode. */
export const tmux = port("tmux", "tools/tmux.conf.ejs");
