import { Color, tryColor } from "../../color/color.ts";
import { plainOf, type Recorder } from "../../color/slot.ts";
import { show } from "../../support/errors/error.ts";
import { nearest } from "../../support/errors/suggest.ts";
import type { GroupContext } from "../definition.ts";
import type { ThemeOptions } from "../options/types.ts";
import { isNone } from "../records.ts";
import type { ColorTree } from "../resolved.ts";
import type { Layer } from "../theme.ts";
import { LayeredColors, type Leaf, type MaybeColor } from "./color-tree.ts";
import { PLACEHOLDER, type Report } from "./report.ts";

/** What gives meaning to the colour values of groups. */
export interface ColorReader {
  /** The colour that a path names, if it names one. */
  find(text: string): MaybeColor | undefined;
  /** The colour that a value means. `key` is the attribute that holds it, for the message if it means none. */
  read(value: unknown, key?: string): MaybeColor;
  /** The 256-colour indexes that the author gave to colours of the palette. */
  readonly ctermIndexes: ReadonlyMap<Color, number>;
}

/** A theme's palette and roles, and the meaning of a colour value in the sections above them. */
export class ThemeColors implements ColorReader {
  readonly palette: ColorTree;
  readonly roles: ColorTree;
  /** What `groups` functions are called with. */
  readonly context: GroupContext;
  /** Whether any colour that was read is translucent. */
  hasAlpha = false;
  readonly ctermIndexes: ReadonlyMap<Color, number>;
  readonly #report: Report;
  readonly #sections = new Map<string, LayeredColors>();
  readonly #literals = new Map<string, Color | undefined>();

  /** With a recorder, every colour that is read by its name is a slot. `earlier` has the same colours, worked out. */
  constructor(
    layers: readonly Layer[],
    options: ThemeOptions,
    report: Report,
    recorder?: Recorder,
    earlier?: ThemeColors,
  ) {
    this.#report = report;
    const section = (name: string, context: object): LayeredColors => {
      const colors = new LayeredColors(name, report, options, (value) => this.read(value), recorder);
      for (const layer of layers) {
        colors.add(layer, context);
        if (name === "palette") colors.addIndexes(layer);
      }
      if (earlier) colors.adopt(earlier.#sections.get(name) as LayeredColors);
      this.#sections.set(name, colors);
      return colors;
    };
    const palette = section("palette", { options });
    this.ctermIndexes = palette.ctermIndexes;
    this.palette = palette.concrete();
    const roles = section("roles", { palette: palette.view, options });
    this.roles = roles.concrete();
    this.context = Object.freeze({ palette: palette.view, roles: roles.view, options }) as GroupContext;
  }

  /** Every entry of the palette and of the roles. */
  get entries(): Leaf[] {
    return ([] as Leaf[]).concat(...Array.from(this.#sections.values(), (section) => section.leaves()));
  }

  /** The same, each with the keys that lead to it. */
  get paths(): ReturnType<LayeredColors["paths"]> {
    return [...this.#sections.values()].flatMap((section) => section.paths());
  }

  /** The colour with this name or at these keys, if there is one. */
  named(name: string | readonly string[]): Color | undefined {
    const found = typeof name === "string" ? this.#fromText(name.trim()) : this.#sections.get(name[0] ?? "")?.at(name);
    return Color.is(found) ? found : undefined;
  }

  /** Notes that the theme uses a colour. */
  note(value: Color): Color {
    if (plainOf(value).alpha < 1) this.hasAlpha = true;
    return value;
  }

  find(text: string): MaybeColor | undefined {
    const path = text.split(".");
    let found = this.#sections.get(path[0] ?? "")?.find(path.slice(1));
    for (const section of this.#sections.values()) found ??= section.find(path);
    return found;
  }

  read(value: unknown, key?: string): MaybeColor {
    if (isNone(value)) return "NONE";
    const found = typeof value === "string" ? this.#fromText(value.trim()) : tryColor(value);
    if (found) return found === "NONE" ? found : this.note(found);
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
