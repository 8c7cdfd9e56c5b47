import { Color } from "../color/color.ts";
import { evaluator, plainOf, Recorder, Slot } from "../color/slot.ts";
import { fail, type Place } from "../support/errors/error.ts";
import { placeOf } from "../support/errors/place.ts";
import { DEFAULT_LINKS } from "./builtin-groups.ts";
import { clearingsOf } from "./options/backgrounds.ts";
import { YIELDING_OPTIONS } from "./options/check.ts";
import { STYLE_MEMBERS } from "./options/style-kinds.ts";
import type { ThemeOptions } from "./options/types.ts";
import { resolve } from "./resolve.ts";
import type { Background, Group, ResolvedTheme } from "./resolved.ts";
import { faithful } from "./resolver/kept-as-built.ts";
import { groundOf, recordLayers } from "./resolver/layers.ts";
import { likenessOf } from "./resolver/likeness.ts";
import { type SomeModules, settingModules } from "./resolver/module-settings.ts";
import { layerOf } from "./theme.ts";
import { type Trace, traces } from "./trace.ts";

/** How a colour follows from others. */
export interface Formula {
  /**
   * A method of `Color` or a function of the kit, with its arguments as inputs. `entry` is the palette entry or the role
   * at some keys, `derived` is what `standard` gives there, and `color` is a fixed colour with its exact channels.
   */
  readonly operation: string;
  readonly inputs: readonly unknown[];
}

/** A colour of a built theme, and the 256-colour index that its palette entry has. */
interface RecordedValue {
  readonly color: Color | undefined;
  readonly opaque: Color | undefined;
  readonly index: number | undefined;
}

/** A theme before its options act and with every module on, whose colours know how they follow from its palette. */
export interface Recording extends Pick<ResolvedTheme, "groups" | "modules" | "options"> {
  /** Its `Normal`. Unlike `groups` and `modules`, this does not make it work out every group. */
  readonly normal: Group | undefined;
  /** The background that the theme declares, if it does. */
  readonly background: Background | undefined;
  /** Each palette entry and role, and each chosen colour of the terminal and the status line. `true` is derived by `standard`. */
  readonly entries: readonly (readonly [
    keys: readonly (string | number)[],
    value: Color | string | number | boolean,
  ])[];
  /** Where the theme's own code reads a number or a text out of a colour, so that what it makes of it cannot be followed. */
  readonly readings: readonly { readonly subject: string; readonly member: string; readonly place: Place }[];
  /** The entries and groups that came out differently with slots, as after a `===` between colours. They are as built. */
  readonly keptAsBuilt: readonly string[];
  /** The options that its functions read. */
  readonly reads: readonly string[];
  /** The values of the options that were declared with `choice()`, by path. */
  readonly choices: ReadonlyMap<string, readonly (string | number | boolean)[]>;
  /** The settings of `standard`'s modules, with their defaults, by path. */
  readonly settings: ReadonlyMap<string, boolean>;
  /** The theme as its layers give it, if a step has changed it since. */
  readonly beforeSteps: ResolvedTheme | undefined;
  /** Recordings with the same text here have the same formulas, under every setting of their modules too. */
  likeness(): string | undefined;
  /** Gives its modules that have settings under other settings, or undefined if more than those could change. */
  settingModules(): (options: ThemeOptions) => SomeModules | undefined;
  /** What the built-in options and Neovim itself go by, for a runtime that does as they do. */
  readonly rules: {
    readonly clearings: () => ReadonlyMap<string, string>;
    /** `withOptions` for `transparent`, `dimInactive` and `inverse`. It may leave out groups that they never redefine. */
    readonly turning: (theme: ResolvedTheme) => (options: ThemeOptions) => ResolvedTheme;
    /** False if switching modules off cannot change a theme's UI, terminal and status line. */
    readonly modelsMayReadModules: (theme: ResolvedTheme) => boolean;
    readonly styleKinds: Readonly<Record<string, readonly string[]>>;
    readonly defaultLinks: Readonly<Record<string, string>>;
    readonly yielding: readonly string[];
  };
  /** How a colour of this recording comes about; undefined for one that its hex says all about. */
  formulaOf(color: Color): Formula | undefined;
  /** What a colour of this recording is in the built theme. */
  valueOf(color: Color): RecordedValue;
  /** The same for a colour in the groups of another recording with the same likeness. */
  valueLike(color: Color): RecordedValue;
}

/** Twelve decimals, since the last bits of a power differ between versions of Node. */
const rounded = (value: number): number => Number(value.toFixed(12));

function formulaOf(color: Color): Formula | undefined {
  if (color instanceof Slot) return color;
  if (color.hasOwnShades) {
    return { operation: "withShades", inputs: [color.withShades(undefined, undefined), color.bright, color.dim] };
  }
  const { space, alpha, srgb } = color;
  const isWhole = [srgb.r, srgb.g, srgb.b].every(
    (channel) => Math.abs(channel * 255 - Math.round(channel * 255)) < 1e-9,
  );
  if (space === "rgb" && alpha === 1 && isWhole) return undefined;
  const channels = /hs/.test(space) ? [color.h, color.s, color.l].map(rounded) : undefined;
  const [r, g, b] = [srgb.r, srgb.g, srgb.b].map(rounded);
  return { operation: "color", inputs: [{ space, r, g, b, alpha: alpha < 1 ? rounded(alpha) : undefined, channels }] };
}

function turning(theme: ResolvedTheme): (options: ThemeOptions) => ResolvedTheme {
  const trace = traces.get(resolve(theme)) as Trace;
  return trace.beforeSteps ? trace.withOptions : trace.turning();
}

function modelsMayReadModules(theme: ResolvedTheme): boolean {
  const trace = traces.get(resolve(theme)) as Trace;
  return trace.beforeSteps !== undefined || trace.modelsMayReadModules();
}

/** Resolves a theme again, with these options on top, and notes how each colour follows from the palette and the roles. */
export function recordTheme(theme: ResolvedTheme, options?: ThemeOptions): Recording {
  const trace = traces.get(resolve(theme)) as Trace;
  const layers = options ? [...trace.layers, layerOf({ options }, trace.place)] : trace.layers;
  const readings = new Map<string, Recording["readings"][number]>();
  const earlier = trace.earlier();
  const recorded = recordLayers(
    layers,
    (report) =>
      new Recorder((_, member) => {
        const subject = report.current;
        if (!subject || readings.has(subject.label)) return;
        const place = placeOf(new Error());
        readings.set(subject.label, {
          subject: subject.label,
          member,
          place: place.file ? place : subject.layer.place(),
        });
      }),
    options ? { ...earlier, isSound: false } : earlier,
  );
  const plain = recordLayers(layers, undefined, { ...earlier, isSound: recorded.isOnBase });
  const stated = faithful(recorded, plain);
  const { paths } = stated;
  const settings = layers.flatMap(({ moduleSettings = {} }) =>
    Object.entries(moduleSettings).flatMap(([module, own]) =>
      Object.entries(own).map(([name, value]) => [`modules.${module}.${name}`, value] as const),
    ),
  );
  const chosen = (section: "terminal" | "statusline") =>
    [...stated[section]].map(([path, value]) => [[section, path], value] as const);
  const { opaque } = groundOf(stated.normal, stated);
  const built = earlier.colors ?? plain.colors;
  const translated = evaluator(
    ({ inputs }) => built.named(inputs as string[]) ?? fail(`${inputs.join(".")} is not a colour of this theme.`),
  );
  // An index goes with the very colour of its entry, also through a role or an operation that leaves it as it is.
  const asBuilt = evaluator(
    (slot) => (slot.operation === "entry" && built.named(slot.inputs as string[])) || plainOf(slot),
  );
  const valueFor = (slot: Color, color: Color | undefined): RecordedValue => ({
    color,
    opaque: Color.is(color) ? opaque(color) : undefined,
    index: built.ctermIndexes.size > 0 ? built.ctermIndexes.get(asBuilt(slot) as Color) : undefined,
  });
  return {
    get groups() {
      return stated.whole().groups;
    },
    get modules() {
      return stated.whole().modules;
    },
    normal: stated.normal,
    options: stated.options as ResolvedTheme["options"],
    background: stated.background,
    choices: stated.choices,
    settings: new Map(settings),
    beforeSteps: trace.beforeSteps,
    entries: [
      ...paths.map(([keys, { layer, value }]) => [keys, layer.derivedInLua ? true : (value ?? "NONE")] as const),
      ...paths.flatMap(([keys, { index }]) =>
        index === undefined ? [] : [[["cterm", keys.join(".")], index] as const],
      ),
      ...chosen("terminal"),
      ...chosen("statusline"),
    ],
    readings: [...readings.values()],
    keptAsBuilt: stated.keptAsBuilt,
    reads: [...stated.read].filter((name) => typeof name === "string"),
    likeness: () => likenessOf(stated, formulaOf),
    settingModules: () => settingModules(layers, stated),
    rules: {
      clearings: () => clearingsOf(stated.whole().groups),
      turning,
      modelsMayReadModules,
      styleKinds: STYLE_MEMBERS,
      defaultLinks: DEFAULT_LINKS,
      yielding: YIELDING_OPTIONS,
    },
    formulaOf,
    valueOf: (slot) => valueFor(slot, plainOf(slot)),
    valueLike: (slot) => valueFor(slot, translated(slot)),
  };
}
