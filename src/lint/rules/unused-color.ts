import { readText } from "../../core/support/files/inputs.ts";
import { mapNestedColors } from "../../core/theme/records.ts";
import type { ResolvedTheme } from "../../core/theme/resolved.ts";
import type { ColorOrigin } from "../../core/theme/trace.ts";
import { isModule } from "../../sources/source.ts";
import { ownColors } from "../places.ts";
import type { Rule } from "../rule.ts";
import { misspeltColor } from "./misspelt-color.ts";

/** The entries that the terminal colours and the ports are derived from, by their names alone. */
const READ_BY_NAME = /^palette\.(bg|fg|black|white|red|orange|yellow|green|cyan|blue|magenta)(\.(base|bright|dim))?$/;

function shownColors({ groups, terminal, statusline }: ResolvedTheme): Set<string | undefined> {
  const shown = new Set(Object.values(groups).flatMap(({ fg, bg, sp }) => [fg?.hex, bg?.hex, sp?.hex]));
  mapNestedColors({ terminal, statusline }, (color) => {
    shown.add(color.hex);
    return color;
  });
  return shown;
}

/** The properties that a module reads. The parser cannot see a palette being read that is also a plain constant. */
function propertiesIn(file: string): Set<string> {
  try {
    const code = isModule(file) ? readText(file).replace(/"[^"\n]*"|'[^'\n]*'|\/\/.*/g, "") : "";
    return new Set(code.match(/(?<=[\w$]\.)[\w$]+/g));
  } catch {
    return new Set();
  }
}

/** A palette entry of the author's that nothing reads. */
export const unusedColor: Rule = {
  severity: "warning",
  check(theme) {
    const misspelt = misspeltColor.check(theme, () => false).map(({ name }) => `${name}.`);
    const unread = ownColors(theme)
      .filter(({ path, used }) => path.startsWith("palette.") && !used && !READ_BY_NAME.test(path))
      .filter(({ path }) => !misspelt.some((start) => `${path}.`.startsWith(start)));
    if (unread.length === 0) return [];
    const shown = shownColors(theme);
    const files = new Set(unread.map(({ place }) => place.file ?? ""));
    const properties = new Map([...files].map((file) => [file, propertiesIn(file)]));
    const isUsed = ({ color, place: { file = "", keys = [] } }: ColorOrigin): boolean =>
      (color && shown.has(color.hex)) || keys.slice(1).every((key) => properties.get(file)?.has(key));
    return unread
      .filter((entry) => !isUsed(entry))
      .map(({ path, place }) => ({
        name: path,
        // The steps of one ramp or shade make one finding.
        cause: path.split(".", 2).join("."),
        message: "nothing in the theme uses this colour.",
        place,
      }));
  },
};
