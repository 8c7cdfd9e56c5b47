import type { Target } from "../target.ts";
import { aercTarget } from "./aerc.ts";
import { btopTarget } from "./btop.ts";
import { deltaTarget } from "./delta.ts";
import { ezaTarget } from "./eza.ts";
import { fishTarget } from "./fish.ts";
import { fzfTarget } from "./fzf.ts";
import { gituiTarget } from "./gitui.ts";
import { lazygitTarget } from "./lazygit.ts";
import { nushellTarget } from "./nushell.ts";
import { qutebrowserTarget } from "./qutebrowser.ts";
import { starshipTarget } from "./starship.ts";
import { tmthemeTarget } from "./tmtheme.ts";
import { tmuxTarget } from "./tmux.ts";
import { yaziTarget } from "./yazi.ts";
import { zathuraTarget } from "./zathura.ts";
import { zellijTarget } from "./zellij.ts";

export { aerc } from "./aerc.ts";
export { btop } from "./btop.ts";
export { delta } from "./delta.ts";
export { eza } from "./eza.ts";
export { fish } from "./fish.ts";
export { fzf } from "./fzf.ts";
export { gitui } from "./gitui.ts";
export { lazygit } from "./lazygit.ts";
export { nushell } from "./nushell.ts";
export { qutebrowser } from "./qutebrowser.ts";
export { starship } from "./starship.ts";
export { tmtheme } from "./tmtheme.ts";
export { tmux } from "./tmux.ts";
export { yazi } from "./yazi.ts";
export { zathura } from "./zathura.ts";
export { zellij } from "./zellij.ts";

/** The tools. */
export default [
  tmuxTarget,
  zellijTarget,
  fishTarget,
  nushellTarget,
  starshipTarget,
  fzfTarget,
  tmthemeTarget,
  deltaTarget,
  btopTarget,
  lazygitTarget,
  zathuraTarget,
  yaziTarget,
  gituiTarget,
  ezaTarget,
  aercTarget,
  qutebrowserTarget,
] satisfies Target[];
