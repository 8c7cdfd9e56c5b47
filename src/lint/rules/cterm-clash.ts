import { nearestXterm, xtermHex } from "../../core/color/xterm.ts";
import { type CtermColors, ctermModel } from "../../core/theme/models/cterm.ts";
import { difference } from "../difference.ts";
import type { Rule } from "../rule.ts";
import { type Signal, signalPairs } from "../signals.ts";

const NOTICEABLE = 0.02;
/** Tints mostly clash by turning grey, and the next grey would tell a reader no more. */
const GREYS = [16, 59, 102, 145, 188, 231, ...Array.from({ length: 24 }, (_, step) => 232 + step)];

/** Diff, diagnostic or terminal colours that become one in a terminal with 256 colours. */
export const ctermClash: Rule = {
  severity: "warning",
  check(theme) {
    const model = ctermModel(theme.groups, theme.ui.background);
    const indexes = ({ group, fg }: Signal): CtermColors => (group ? model(group) : { fg: fg?.cterm, bg: undefined });
    return signalPairs(theme).flatMap(({ one, other, rest, channels }) => {
      const telling = channels.find(([, first, second]) => difference(first, second) >= NOTICEABLE);
      const [mine, theirs] = [indexes(one), indexes(other)];
      if (!telling || mine.fg !== theirs.fg || mine.bg !== theirs.bg) return [];
      const [key, color, rival] = telling;
      const taken = [mine.fg, mine.bg, theme.ui.background.cterm, ...rest.map((signal) => indexes(signal)[key])];
      const free = nearestXterm(color.hex, GREYS.includes(mine[key] ?? 0) ? [...taken, ...GREYS] : taken);
      const fix = one.group ? { key: `cterm${key}`, value: free } : { value: xtermHex(free) };
      return {
        name: one.name,
        other: other.name,
        cause: [color.hex, rival.hex].sort().join(),
        message: `${color.hex} and ${rival.hex} both become ${mine[key] ?? "NONE"} in 256 colours.`,
        hint: `The nearest ${fix.key ?? "colour"} for ${one.name} that stays apart is ${fix.value}.`,
        fix: { name: one.name, ...fix },
        place: one.place(color),
      };
    });
  },
};
