import { existsSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { type Context, fail, isInside, isRecord, LIMITS, show } from "themewright/kit";
import { loadYaml } from "./libraries.ts";
import type { Template } from "./render.ts";

/** One entry of a repository's `templates/config.yaml`. */
export interface Entry {
  readonly name: string;
  readonly systems: readonly string[];
  /** The path of the file that it gives. */
  readonly filename: Template;
  /** Reads its template. */
  template(): Template;
}

/** Reads a file of the repository. A link in someone else's repository must not copy the user's files into the output. */
function readInside(file: string, folder: string, context: Context): string {
  if (!isInside(file, folder) || (existsSync(file) && !isInside(realpathSync(file), realpathSync(folder)))) {
    fail("the file lies outside the template repository.", { file });
  }
  return context.read(file);
}

/** The config's entries, each with its line. */
function parseConfig(text: string, file: string): [name: string, settings: unknown, line: number][] {
  if (text.length > LIMITS.yamlBytes)
    fail(`the file is larger than the limit of ${LIMITS.yamlBytes >> 20} MB.`, { file });
  const yaml = loadYaml();
  const lineCounter = new yaml.LineCounter();
  const document = yaml.parseDocument(text, { lineCounter, merge: true, prettyErrors: false, logLevel: "error" });
  const [fault] = document.errors;
  if (fault) fail(`the YAML is not valid: ${fault.message}.`, { file, line: lineCounter.linePos(fault.pos[0]).line });
  if (!yaml.isMap(document.contents) || document.contents.items.length === 0)
    fail("the file lists no template.", { file });
  return document.contents.items.map(({ key, value }) => {
    const { line } = lineCounter.linePos(key?.range[0] ?? 0);
    try {
      return [String(key), value?.toJS(document), line];
    } catch (error) {
      return fail(`the YAML is not valid: ${(error as Error).message}.`, { file, line });
    }
  });
}

/** The older way to name a file: a folder in `output`, and an ending in `extension`. */
function legacyFilename(output: string | undefined, extension: string | undefined): string | undefined {
  if (output === undefined && extension === undefined) return undefined;
  // Repositories write ".conf" and "-theme.el". The specification's own formula also allows "conf".
  const ending = (extension ?? "").replace(/^(?=[a-z\d])/i, ".");
  return `${output || "."}/{{scheme-system}}-{{scheme-slug}}${ending}`;
}

/** The entries of the template repository in a folder. */
export function readRepository(folder: string, context: Context): Entry[] {
  const file = join(folder, "templates", "config.yaml");
  return parseConfig(readInside(file, folder, context), file).map(([name, settings, line]) => {
    const refuse: (cause: string) => never = (cause) => fail(`the entry ${show(name)} ${cause}.`, { file, line });
    if (!isRecord(settings)) refuse(`takes settings such as filename, not ${show(settings)}`);
    const text = (key: string): string | undefined => {
      const value = settings[key] ?? undefined;
      return value === undefined || typeof value === "string"
        ? value
        : refuse(`takes text for ${key}, not ${show(value)}`);
    };
    const systems = [settings["supported-systems"] ?? "base16"].flat();
    if (!systems.every((system) => typeof system === "string")) refuse("takes a list of names for supported-systems");
    const filename = text("filename") ?? legacyFilename(text("output"), text("extension")) ?? refuse("has no filename");
    const source = join(folder, "templates", `${name}.mustache`);
    return {
      name,
      systems: systems.map((system) => system.toLowerCase()),
      filename: { text: filename, file, line },
      template: () => ({ text: readInside(source, folder, context), file: source, line: 1 }),
    };
  });
}
