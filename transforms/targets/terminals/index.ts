import type { Target } from "../target.ts";
import { alacrittyTarget } from "./alacritty.ts";
import { footTarget } from "./foot.ts";
import { ghosttyTarget } from "./ghostty.ts";
import { iterm2Target } from "./iterm2.ts";
import { kittyTarget } from "./kitty.ts";
import { konsoleTarget } from "./konsole.ts";
import { oscTarget } from "./osc.ts";
import { rioTarget } from "./rio.ts";
import { termuxTarget } from "./termux.ts";
import { tilixTarget } from "./tilix.ts";
import { warpTarget } from "./warp.ts";
import { weztermTarget } from "./wezterm.ts";
import { windowsTerminalTarget } from "./windows-terminal.ts";
import { xfce4TerminalTarget } from "./xfce4-terminal.ts";
import { xresourcesTarget } from "./xresources.ts";

export { alacritty } from "./alacritty.ts";
export { foot } from "./foot.ts";
export { ghostty } from "./ghostty.ts";
export { iterm2 } from "./iterm2.ts";
export { kitty } from "./kitty.ts";
export { konsole } from "./konsole.ts";
export { osc } from "./osc.ts";
export { rio } from "./rio.ts";
export { termux } from "./termux.ts";
export { tilix } from "./tilix.ts";
export { warp } from "./warp.ts";
export { wezterm } from "./wezterm.ts";
export { windowsTerminal } from "./windows-terminal.ts";
export { xfce4Terminal } from "./xfce4-terminal.ts";
export { xresources } from "./xresources.ts";

/** The terminals. */
export default [
  alacrittyTarget,
  kittyTarget,
  weztermTarget,
  footTarget,
  ghosttyTarget,
  windowsTerminalTarget,
  iterm2Target,
  konsoleTarget,
  xresourcesTarget,
  warpTarget,
  rioTarget,
  tilixTarget,
  xfce4TerminalTarget,
  termuxTarget,
  oscTarget,
] satisfies Target[];
