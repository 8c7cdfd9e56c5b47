import colorblind from "../../../themes/keel/colorblind.ts";
import dark from "../../../themes/keel/dark.ts";
import highContrast from "../../../themes/keel/high-contrast.ts";
import light from "../../../themes/keel/light.ts";

/** The bundled themes, by the names that `apply` takes. */
export const BUNDLED = new Map([
  ["keel", [dark, light]],
  ["keel-dark", [dark]],
  ["keel-light", [light]],
  ["keel-high-contrast", [highContrast]],
  ["keel-colorblind", [colorblind]],
]);
