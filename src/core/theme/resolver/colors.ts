import { type Color, tryColor } from "../../color/color.ts";
import { show } from "../../support/errors/error.ts";
import { nearest } from "../../support/errors/suggest.ts";
import type { GroupContext } from "../definition.ts";
import type { ThemeOptions } from "../options/types.ts";
import { isNone } from "../records.ts";
import type { ColorTree } from "../resolved.ts";
import type { Layer } from "../theme.ts";
import { LayeredColors, type Leaf, type MaybeColor } from "./color-tree.ts";
import { PLACEHOLDER, type Report } from "./report.ts";

/** A theme's palette and roles, and the meaning of a colour value in the sections above them. */
export class ThemeColors {
  readonly palette: ColorTree;
  readonly roles: ColorTree;
  /** What `groups` functions are called with. */
  readonly context: GroupContext;
  /** Whether any colour that was read is translucent. */
  hasAlpha = false;
  readonly #report: Report;
  readonly #sections = new Map<string, LayeredColors>();
  readonly #literals = new Map<string, Color | undefined>();

  constructor(layers: readonly Layer[], options: ThemeOptions, report: Report) {
    this.#report = report;
    const section = (name: string, context: object): LayeredColors => {
      const colors = new LayeredColors(name, report, options, (value) => this.read(value));
      for (const layer of layers) colors.add(layer, context);
      this.#sections.set(name, colors);
      return colors;
    };
    const palette = section("palette", { options });
    this.palette = palette.concrete();
    const roles = section("roles", { palette: palette.view, options });
    this.roles = roles.concrete();
    this.context = Object.freeze({ palette: palette.view, roles: roles.view, options }) as GroupContext;
  }

  /** Every entry of the palette and of the roles. */
  get entries(): Leaf[] {
    return [...this.#sections.values()].flatMap((section) => section.leaves());
  }

  /** The colour that a path names, if it names one. */
  find(text: string): MaybeColor | undefined {
    const path = text.split(".");
    let found = this.#sections.get(path[0] ?? "")?.find(path.slice(1));
    for (const section of this.#sections.values()) found ??= section.find(path);
    return found;
  }

  /** The colour that a value means. `key` is the attribute that holds it, for the message if it means none. */
  read(value: unknown, key?: string): MaybeColor {
    if (isNone(value)) return "NONE";
    const found = typeof value === "string" ? this.#fromText(value.trim()) : tryColor(value);
    if (typeof found === "object" && found.alpha < 1) this.hasAlpha = true;
    if (found) return found;
    this.#report.add(`${key ? `${key} ` : ""}${show(value)} is not a colour.`, this.#hint(value), key);
    return PLACEHOLDER;
  }

  #fromText(text: string): MaybeColor | undefined {
    const named = text.startsWith("#") ? undefined : this.find(text);
    if (named) return named;
    if (!this.#literals.has(text)) this.#literals.set(text, tryColor(text));
    return this.#literals.get(text);
  }

  #hint(value: unknown): string {
    if (value === null) return 'In YAML, # starts a comment: put hex in quotes. For no colour, write "NONE".';
    if (typeof value === "string" && value.startsWith("#")) return "Hex takes 3, 6 or 8 digits.";
    const paths = this.entries.flatMap(({ label }) => [label, label.slice(label.indexOf(".") + 1)]);
    const best = typeof value === "string" ? nearest(value, paths) : undefined;
    if (best !== undefined && best !== value) return `Did you mean "${best}"?`;
    return 'Write hex, a CSS colour, the path of a palette colour or a role, or "NONE".';
  }
}
