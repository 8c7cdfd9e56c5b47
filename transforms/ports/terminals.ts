import { port } from "../template/template.ts";

/** An Alacritty theme. */
export const alacritty = port("alacritty", "terminals/alacritty.toml.ejs");

/** A kitty theme. */
export const kitty = port("kitty", "terminals/kitty.conf.ejs");
