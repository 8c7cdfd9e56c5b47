import { alacritty, branch, defineConfig, kitty, overwrite, run, vimColorscheme } from "themewright";
import colorblind from "./themes/keel/colorblind.ts";
import dark from "./themes/keel/dark.ts";
import highContrast from "./themes/keel/high-contrast.ts";
import light from "./themes/keel/light.ts";

const variants = [dark, light, highContrast, colorblind];

export default defineConfig([
  run(variants, vimColorscheme(), overwrite("examples/keel/colors/{name}.vim")),
  run(
    variants,
    branch(kitty(), overwrite("examples/keel/extras/kitty/{name}.conf")),
    branch(alacritty(), overwrite("examples/keel/extras/alacritty/{name}.toml")),
  ),
]);
