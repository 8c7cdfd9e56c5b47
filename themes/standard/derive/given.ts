import { Color, color, type DerivationContext, fail } from "themewright/kit";

const STAND_IN = color("#ff00ff");

/** What the two colours that cannot be derived are for, and what other tools call them. */
const REQUIRED = {
  bg: { meaning: "background", example: "#1b1f27", synonyms: ["background", "Bg", "BG", "base", "base00", "bg0"] },
  fg: { meaning: "text", example: "#d5d9e0", synonyms: ["foreground", "Fg", "FG", "text", "base05", "fg0"] },
};

/** The entry for a colour that a theme has to give. It is only reached when none did. */
export function required(name: keyof typeof REQUIRED): (palette: unknown, context: DerivationContext) => never {
  const { meaning, example, synonyms } = REQUIRED[name];
  return (_, { isOverridden }) => {
    const synonym = synonyms.find(isOverridden);
    fail(`a theme on standard has to give its ${meaning} colour.`, {
      hint: `Add ${name}: "${synonym ? `palette.${synonym}` : example}" to the palette.`,
    });
  };
}

/** A palette in which whatever is not one colour reads as a stand-in, so that `checkColors` alone complains of it. */
export function lenient<Palette extends object>(palette: Palette): Palette {
  return new Proxy({} as Palette, {
    get(_, name) {
      const value: unknown = Reflect.get(palette, name);
      return Color.is(value) ? value : STAND_IN;
    },
  });
}

/** Fails if one of these entries is "NONE", or holds more colours than a shade. */
export function checkColors(palette: object, names: readonly string[]): void {
  for (const name of names) {
    const value: unknown = Reflect.get(palette, name);
    if (Color.is(value)) continue;
    if (value !== "NONE") {
      fail(`standard needs one colour as palette.${name}.`, {
        hint: "Give a colour or a shade ({ base, bright, dim }), and keep the others under another name.",
      });
    }
    fail(`standard derives colours from palette.${name}, so it cannot be "NONE".`, {
      hint: name.startsWith("bg") ? "For no background, give a colour and set options.transparent." : "Give a colour.",
    });
  }
}
