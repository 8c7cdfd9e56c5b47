import type { Target } from "../target.ts";
import { alacrittyTarget } from "./alacritty.ts";
import { footTarget } from "./foot.ts";
import { ghosttyTarget } from "./ghostty.ts";
import { iterm2Target } from "./iterm2.ts";
import { kittyTarget } from "./kitty.ts";
import { konsoleTarget } from "./konsole.ts";
import { warpTarget } from "./warp.ts";
import { weztermTarget } from "./wezterm.ts";
import { windowsTerminalTarget } from "./windows-terminal.ts";
import { xresourcesTarget } from "./xresources.ts";

export { alacritty } from "./alacritty.ts";
export { foot } from "./foot.ts";
export { ghostty } from "./ghostty.ts";
export { iterm2 } from "./iterm2.ts";
export { kitty } from "./kitty.ts";
export { konsole } from "./konsole.ts";
export { warp } from "./warp.ts";
export { wezterm } from "./wezterm.ts";
export { windowsTerminal } from "./windows-terminal.ts";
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
] satisfies Target[];
