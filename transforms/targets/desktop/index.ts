import type { Target } from "../target.ts";
import { dunstTarget } from "./dunst.ts";
import { fuzzelTarget } from "./fuzzel.ts";
import { gtkTarget } from "./gtk.ts";
import { hyprlandTarget } from "./hyprland.ts";
import { i3Target } from "./i3.ts";
import { kdeTarget } from "./kde.ts";
import { makoTarget } from "./mako.ts";
import { qtTarget } from "./qt.ts";
import { rofiTarget } from "./rofi.ts";
import { swayTarget } from "./sway.ts";
import { swaylockTarget } from "./swaylock.ts";
import { waybarTarget } from "./waybar.ts";

export { dunst } from "./dunst.ts";
export { fuzzel } from "./fuzzel.ts";
export { gtk } from "./gtk.ts";
export { hyprland } from "./hyprland.ts";
export { i3 } from "./i3.ts";
export { kde } from "./kde.ts";
export { mako } from "./mako.ts";
export { qt } from "./qt.ts";
export { rofi } from "./rofi.ts";
export { sway } from "./sway.ts";
export { swaylock } from "./swaylock.ts";
export { waybar } from "./waybar.ts";

/** The desktop. */
export default [
  gtkTarget,
  qtTarget,
  kdeTarget,
  waybarTarget,
  rofiTarget,
  fuzzelTarget,
  makoTarget,
  dunstTarget,
  swayTarget,
  i3Target,
  hyprlandTarget,
  swaylockTarget,
] satisfies Target[];
