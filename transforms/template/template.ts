import { readFileSync } from "node:fs";
import {
  builtin,
  type Color,
  type Context,
  checkOptions,
  color,
  type Family,
  fail,
  identifier,
  indexApart,
  isRecord,
  type ResolvedTheme,
  type Section,
  show,
  type Transform,
  textOn,
  textStyle,
} from "themewright/kit";
import { shippedPath } from "../shipped.ts";
import { headerOf, jsonText, oneLine, quote } from "../text/quote.ts";
import { type System, schemeOf } from "../tinted/scheme.ts";
import { behindText, dimmed, seeThrough } from "./fills.ts";
import { type Overrides, Picker } from "./overrides.ts";
import { printed, renderTemplate } from "./render.ts";
import { TEXTMATE_SCOPES } from "./scopes.ts";

/** The options of every port. */
export interface PortOptions {
  /** Colours for the app's own keys, in place of the derived ones. */
  readonly overrides?: Overrides;
}

/** A template's own values. Each is a variable in it, and all are in `data`. */
export type TemplateData = PortOptions & Readonly<Record<string, unknown>>;

/** Quoting would turn a missing value into the word "undefined", out of the renderer's sight. */
const refusingUndefined = (write: (text: string) => string) => (value: unknown) => write(printed(value));

const QUOTE = Object.freeze(
  Object.fromEntries(Object.entries(quote).map(([language, write]) => [language, refusingUndefined(write)])),
);

/** The words by which a template can get at the variable `groups`, itself or in one that it includes. */
const MAY_READ_GROUPS = /\b(?:groups|locals|include)\b/;

/** Adds a theme's members to a template's variables. Reading `groups` lists them all, so that is done only if need be. */
function addMembers(locals: Record<string, unknown>, theme: ResolvedTheme, source: string): void {
  for (const key of Object.keys(theme)) {
    if (Object.hasOwn(locals, key) || (key === "groups" && !MAY_READ_GROUPS.test(source))) continue;
    locals[key] = Reflect.get(theme, key);
  }
}

/** Renders a template with a theme's models. Built-in ports get no more than a user's template does. */
function renderTheme(source: string, file: string, context: Context, data: TemplateData): string[] {
  const { theme, themes, name } = context;
  const picker = new Picker(theme, data.overrides);
  const locals = {
    theme,
    themes,
    name,
    color,
    textOn,
    pick: picker.pick,
    entries: picker.entries,
    quote: QUOTE,
    oneLine: refusingUndefined(oneLine),
    json: jsonText,
    identifier: identifier(name),
    displayName: theme.meta.displayName ?? name,
    header: headerOf(theme),
    scheme: (system: System) => schemeOf(theme, system),
    scopes: TEXTMATE_SCOPES,
    style: (group: string) => textStyle(theme, group),
    dimmed: (text: Color) => dimmed(text, theme.terminal),
    behindText: (fill: Color) => behindText(theme.ui, fill),
    seeThrough: (fill: Color) => seeThrough(theme.ui, fill),
    cterm: ({ fg, bg }: Pick<Section, "fg" | "bg">) => ({ fg: indexApart(fg, [[bg, bg.cterm]]), bg: bg.cterm }),
    ...data,
    data,
  };
  addMembers(locals, theme, source);
  const lines = renderTemplate(source, file, locals, context.read);
  picker.finish();
  return lines;
}

/** Renders your own EJS template with the theme's colours and models. The path is relative to the config. */
export const template = builtin(
  "template",
  ["theme", "family"],
  (path: string, data: TemplateData = {}): Transform<ResolvedTheme | Family, string[]> => {
    if (!isRecord(data)) fail(`template() takes a path and an object of values, not ${show(data)}.`);
    return (_, context) => {
      const file = context.path(path);
      const source = context.read(file);
      if (source.trim() === "") context.warn(`the template ${show(path)} is empty.`);
      return renderTheme(source, file, context, data);
    };
  },
);

const sources = new Map<string, readonly [source: string, file: string]>();

/** Renders one of the templates that come with the package, by its path within `templates/`. */
export function renderBuiltin(path: string, context: Context, data: TemplateData = {}): string[] {
  let found = sources.get(path);
  if (!found) {
    const file = shippedPath("templates", path);
    found = [readFileSync(file, "utf8"), file];
    sources.set(path, found);
  }
  return renderTheme(...found, context, data);
}

/** A transform from a theme to one app's file. */
export type Port<Options = unknown> = (options?: PortOptions & Options) => Transform<ResolvedTheme, string[]>;

/** A port's options beside `overrides`, each with its values, or with none if it takes any text. */
export type Choices = Readonly<Record<string, readonly unknown[]>>;

const origins = new WeakMap<object, { readonly path: string | undefined; readonly choices: Choices }>();

/** Notes a transform's template, if it has just one, for `eject`, and its options for `targets`. */
export function madeFrom<Factory extends object>(
  factory: Factory,
  path: string | undefined,
  choices: Choices,
): Factory {
  origins.set(factory, { path, choices });
  return factory;
}

/** A port that is one template. `choices` lists the values of each option that it has beside `overrides`. */
export function port<Options = unknown>(name: string, path: string, choices: Choices = {}): Port<Options> {
  const factory = builtin(name, ["theme"], (options: object = {}): Transform<ResolvedTheme, string[]> => {
    checkOptions(name, options, { overrides: [], ...choices });
    return (_, context) => renderBuiltin(path, context, options as TemplateData);
  });
  return madeFrom(factory, path, choices);
}

/** The path within `templates/` of a port's template, if it is made from one. */
export const templateOf = (factory: object): string | undefined => origins.get(factory)?.path;

/** The options of a port, where they are known. */
export const choicesOf = (factory: object): Choices | undefined => origins.get(factory)?.choices;
