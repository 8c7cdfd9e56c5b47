export type { ActiveColor } from "./overlay/active.ts";
export { neovimOverlay, type OverlayOptions } from "./overlay/overlay.ts";
export { neovimPlugin, type PluginOptions } from "./plugin.ts";
