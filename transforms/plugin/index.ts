export { neovimPlugin, type PluginOptions } from "./plugin.ts";
