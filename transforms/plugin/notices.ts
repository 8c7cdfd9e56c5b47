import { relative } from "node:path";
import type { VariantData } from "./data/variant.ts";
import type { Layout } from "./variants.ts";

const listed = (names: readonly string[]): string =>
  names.length > 6 ? `${names.slice(0, 5).join(", ")} and ${names.length - 5} more` : names.join(", ");

/** Options that `setup()` applies to finished groups, so that a theme's functions do not see the user's value. */
const UNSEEN = ["styles", "colorblind", "terminalColors", "moduleDefault"];

/** What a user's palette does not reach, for the help file. */
export function unfollowed(variants: readonly VariantData[]): string[] {
  return [
    ...new Set(
      variants.flatMap(({ recording, offer, pinned }) => [
        ...recording.readings.map(({ subject }) => subject),
        ...offer.keptAsBuilt,
        ...pinned,
      ]),
    ),
  ];
}

/** What an author has to know of the things that `setup()` cannot change, each once. */
export function limitsOf(variants: readonly VariantData[]): string[] {
  const notices = variants.flatMap(({ recording, offer, isFixed, pinned }) => {
    if (isFixed)
      return [
        "an earlier step changes the colours, so setup() cannot offer palette, roles, colorblind or your own options.",
      ];
    const readings = recording.readings.map(({ subject, member, place: { file, line } }) => {
      const where = file ? ` (${relative(process.cwd(), file)}${line ? `:${line}` : ""})` : "";
      return `${subject} reads ${member} of a colour${where}. Colours computed from that will not change when a user changes the palette.`;
    });
    // A copy of all the options reads each of them, and most likely uses none of these.
    const isCopied = UNSEEN.every((name) => recording.reads.includes(name));
    return [
      ...readings,
      ...(offer.keptAsBuilt.length > 0
        ? [
            `the build cannot record ${listed(offer.keptAsBuilt)}, so a user's palette will not change that. A function of the theme probably compares colours with ===.`,
          ]
        : []),
      ...(pinned.length > 0
        ? [`an earlier step changes ${listed(pinned)}, which stay as built when a user changes the palette.`]
        : []),
      ...offer.fixed.map(([keys, reason]) => `setup() cannot offer the option ${keys.join(".")}: ${reason}.`),
      ...UNSEEN.filter((name) => !isCopied && recording.reads.includes(name)).map(
        (name) => `the theme's functions read options.${name}. They see the value that it is built with, not a user's.`,
      ),
    ];
  });
  return [...new Set(notices)];
}

/** A notice for each background that has several variants, of which the author chose none. */
export function guessesOf(
  { name, variants, follows }: Layout,
  chosen: Readonly<Record<"dark" | "light", string | undefined>>,
): string[] {
  if (variants.some((variant) => variant.name === name)) return [];
  return (["dark", "light"] as const).flatMap((side) => {
    const fitting = variants.filter(({ theme }) => theme.background === side);
    if (chosen[side] !== undefined || fitting.length < 2 || follows[side].theme.name === name) return [];
    const taken = follows[side];
    return `on a ${side} background, ":colorscheme ${name}" loads ${taken.name}, the first of ${fitting.length}. Choose with neovimPlugin({ ${side}: "${taken.shortName}" }).`;
  });
}
