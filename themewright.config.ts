import {
  alacritty,
  branch,
  defineConfig,
  family,
  ghostty,
  kitty,
  neovimPlugin,
  overwrite,
  run,
  svgPreview,
  tmux,
  wezterm,
} from "themewright";
import colorblind from "./themes/keel/colorblind.ts";
import dark from "./themes/keel/dark.ts";
import highContrast from "./themes/keel/high-contrast.ts";
import light from "./themes/keel/light.ts";

const variants = [dark, light, highContrast, colorblind];

export default defineConfig([
  run(family("keel", variants), neovimPlugin({ dark: "dark" }), overwrite("examples/keel")),
  run(
    variants,
    branch(alacritty(), overwrite("examples/keel/extras/alacritty/{name}.toml")),
    branch(ghostty(), overwrite("examples/keel/extras/ghostty/{name}")),
    branch(kitty(), overwrite("examples/keel/extras/kitty/{name}.conf")),
    branch(wezterm(), overwrite("examples/keel/extras/wezterm/{name}.toml")),
    branch(tmux(), overwrite("examples/keel/extras/tmux/{name}.conf")),
  ),
  run([dark, light], svgPreview(), overwrite("docs/images/{name}.svg")),
]);
