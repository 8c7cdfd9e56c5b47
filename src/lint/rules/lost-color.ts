import { isRecord } from "../../core/theme/records.ts";
import { stylesOf } from "../../core/theme/styles.ts";
import { traces } from "../../core/theme/trace.ts";
import { ownPlace } from "../places.ts";
import type { Rule } from "../rule.ts";

/** A definition with one of these says what its colours are. Reverse video is a colour of a kind. */
const DELIBERATE = ["fg", "bg", "sp", "link", "inherit", "reverse", "standout"];

/** A group that sets styles alone, and so drops the text colour of the group that it replaces. */
export const lostColor: Rule = {
  severity: "warning",
  check: (theme) =>
    Object.entries(theme.groups).flatMap(([name, group]) => {
      if (group.fg || group.bg || group.link !== undefined || group.reverse) return [];
      const place = ownPlace(theme, name);
      const { input, below } = (place && traces.get(theme)?.replaced(name)) ?? {};
      if (!place || !isRecord(input) || !below?.fg || below.fg.hex === theme.ui.foreground.hex) return [];
      // `{}` clears a group on purpose, and `{ italic: false }` is as much a slip as `{ italic: true }`.
      const keys = Object.keys(input).filter((key) => input[key] !== undefined);
      const setsStyles = stylesOf(group).length > 0 || keys.some((key) => input[key] === false);
      if (!setsStyles || keys.some((key) => DELIBERATE.includes(key))) return [];
      return {
        name,
        cause: name,
        message: `it replaces the whole group of the layer below, so its colour ${below.fg.hex} is gone.`,
        hint: `To keep the colour, add inherit: "${name}". If you want none, add fg: "NONE".`,
        fix: { name, key: "inherit", value: name },
        place,
      };
    }),
};
