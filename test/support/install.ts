// Follows a target's description as a user would: literally, with no knowledge of the program.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { delimiter, join, relative } from "node:path";
import { applyEdits, modify } from "jsonc-parser";
import { it } from "vitest";
import { parseDocument, parse as parseYaml } from "yaml";
import { familyOf } from "../../src/core/pipeline/run.ts";
import { family, resolve } from "../../src/index.ts";
import keelDark from "../../themes/keel/dark.ts";
import keelLight from "../../themes/keel/light.ts";
import { findTarget } from "../../transforms/registry.ts";
import type { Config, Edit } from "../../transforms/targets/installation.ts";
import {
  filePlaceholders,
  fillIn,
  installationFor,
  locateConfig,
  locateFile,
} from "../../transforms/targets/locate.ts";
import { assignment } from "../../transforms/targets/steps.ts";
import { emit } from "./emit.ts";
import { folder, writeFiles } from "./project.ts";
import { bareEnvironment } from "./screen.ts";

/** The path of a theme's file below a new home, and the line that the table of targets says turns it on. */
export function instructions(target: string, theme) {
  const { name } = resolve(theme);
  const { installation, activate } = findTarget(target);
  const file = locateFile(installation, name, { home: "/", variables: {}, exists: () => false });
  return { file: file?.slice(1), line: fillIn(activate, name) };
}

/** The rows of a section, from below its heading to the next. "" is what stands above the first. Adds a missing one. */
function sectionIn(rows: string[], name: string, { syntax }: Config): [number, number] {
  const isHeading = (row: string) => (syntax === "ini" || syntax === "toml") && /^\s*\[/.test(row);
  let start = name === "" ? 0 : rows.findIndex((row) => row.trim() === `[${name}]`) + 1;
  if (name !== "" && start === 0) start = rows.push(`[${name}]`);
  const end = rows.findIndex((row, index) => index >= start && isHeading(row));
  return [start, end < 0 ? rows.length : end];
}

function editKey(rows: string[], edit, config: Config): string[] {
  const path = edit.at === "list" ? [...edit.key, -1] : edit.key;
  const given = edit.value ?? edit.item;
  if (config.syntax === "json") {
    const text = rows.join("\n") || "{}";
    return applyEdits(text, modify(text, path, given && JSON.parse(given), {})).split("\n");
  }
  if (config.syntax === "yaml") {
    const document = parseDocument(rows.join("\n"));
    if (edit.at === "unset") document.deleteIn(edit.key);
    else if (edit.at === "list" && document.hasIn(edit.key)) document.addIn(edit.key, parseYaml(given));
    else document.setIn(edit.key, document.createNode(edit.at === "list" ? [parseYaml(given)] : parseYaml(given)));
    return String(document).trimEnd().split("\n");
  }
  const [start, end] = sectionIn(rows, edit.key.slice(0, -1).join("."), config);
  const at = rows.findIndex((row, index) => index >= start && index < end && row.split(/[\s=]/)[0] === edit.key.at(-1));
  if (edit.at === "unset") return at < 0 ? rows : rows.toSpliced(at, 1);
  if (edit.at === "list" && at >= 0)
    return rows.with(
      at,
      rows[at].replace(/\]\s*$/, () => `, ${given}]`),
    );
  const line = assignment(config.syntax, edit.key, edit.at === "list" ? `[${given}]` : given);
  return at < 0 ? rows.toSpliced(end, 0, line) : rows.with(at, line);
}

function edited(rows: string[], edit: Edit, config: Config, fill: (text: string) => string): string[] {
  if ("key" in edit) {
    const [value, item] = [edit.value, edit.item].map((text) => text && fill(text));
    return editKey(rows, { ...edit, value, item }, config);
  }
  const at = {
    top: () => 0,
    end: () => rows.length,
    section: () => sectionIn(rows, edit.section, config)[1],
    before: () => rows.findLastIndex((row) => row.startsWith(edit.line)),
  }[edit.at]();
  if (at < 0) throw new Error(`The config has no line "${edit.line}".`);
  return rows.toSpliced(at, 0, ...edit.lines.flatMap((line) => fill(line).split("\n")));
}

/** The user's lines that the description says overrule the theme from anywhere. */
export function overruling(rows: readonly string[], { overruledBy = [], comment }: Config): string[] {
  let section = "";
  return rows.filter((row) => {
    section = /^\[+(.*?)\]+$/.exec(row.trim())?.[1] ?? section;
    const finds = (rule) => new RegExp(rule.line).test(row.trim()) && new RegExp(rule.section ?? "").test(section);
    return !row.trim().startsWith(comment[0]) && overruledBy.some((rule) => !rule.onlyBelow && finds(rule));
  });
}

interface Setting {
  /** The home to install into; without it, a new one. */
  readonly home?: string;
  /** The user's own files, which are written into the home first. */
  readonly files?: Parameters<typeof writeFiles>[1];
  /** The user's variables, such as XDG_CONFIG_HOME; and PATH and DISPLAY, for the commands to run. */
  readonly env?: Record<string, string | undefined>;
  /** The program's version, for the steps of an older one. */
  readonly version?: string;
  /** The program is an unpacked one, so the configs in /etc are those of another version. */
  readonly isUnpacked?: boolean;
  /** For the port, beside those of the description. */
  readonly options?: object;
  /** Breaks the theme's file on purpose. */
  readonly damage?: (text: string) => string;
}

/** What was pasted into each config, which the user replaces for the next theme. */
const pasted = new Map<string, string>();

/**
 * Installs a theme, or a dark and light `family()`, by a target's description: saves the file, edits the configs and
 * runs the commands. `overruling` lists the lines that the steps go on to say must be removed; they are still there.
 */
export async function followSteps(name: string, spec, { home = folder(), ...setting }: Setting = {}) {
  const { env = {}, version, damage } = setting;
  writeFiles(home, setting.files ?? {});
  const pair = familyOf(spec);
  const target = findTarget(name);
  const installation = installationFor(target, { pair: Boolean(pair), version });
  const themeName = pair?.name ?? resolve(spec).name;
  const machine = { home, variables: env, exists: existsSync };
  const output = await emit(spec, target.transform({ ...installation.options, ...setting.options }));
  const whole = Object.entries(Array.isArray(output) ? { "": output } : output).map(([path, lines]) => [
    path,
    `${lines.join("\n")}\n`,
  ]);
  const texts = whole.map(([path, text]) => [path, damage?.(text) ?? text]);
  if (damage && String(texts) === String(whole)) throw new Error("The damage changed nothing.");
  const [[, text]] = texts;

  const file = locateFile(installation, themeName, machine);
  if (file) writeFiles("/", Object.fromEntries(texts.map(([path, content]) => [join(file, path), content])));
  const folders = (env.PATH ?? process.env.PATH).split(delimiter);
  const placeholders = {
    ...(file && filePlaceholders(file, home)),
    ...Object.fromEntries([pair?.spec ?? []].flat().map((half) => [resolve(half).background, resolve(half).name])),
    program: installation.programs?.find((program) => folders.some((dir) => existsSync(join(dir, program)))),
    theme: text.trimEnd(),
  };
  const fill = (line: string) => fillIn(line, themeName, placeholders);

  const [configs, rivals] = [[], []];
  for (const config of installation.configs ?? []) {
    const path = locateConfig(config, machine);
    if (path === undefined) continue;
    const source = [path, ...((!setting.isUnpacked && config.hides) || [])].find(existsSync);
    const before = source ? readFileSync(source, "utf8").replace(pasted.get(path) ?? "", "") : "";
    const rows = before ? before.replace(/\n$/, "").split("\n") : [...(config.starter ?? [])];
    rivals.push(...overruling(rows, config));
    writeFiles("/", { [path]: config.edits.reduce((now, edit) => edited(now, edit, config, fill), rows) });
    if (config.edits.some((edit) => edit.lines?.includes("{theme}"))) pasted.set(path, text);
    configs.push(relative(home, path));
  }

  // As the user's shell would, "~" is expanded.
  const said = (installation.run ?? []).map((command) => {
    const [program, ...args] = command.map((word) => fill(word).replace(/^~/, home));
    const { stdout, stderr, error } = spawnSync(program, args, { env: bareEnvironment(home, env), encoding: "utf8" });
    if (error) throw error;
    return stdout + stderr;
  });
  return { home, file: file && relative(home, file), text, configs, overruling: rivals, said: said.join("") };
}

export const [DARK, LIGHT] = [keelDark, keelLight].map((theme) => resolve(theme));
export const PAIR = family("keel", [DARK, LIGHT]);

/**
 * Two tests, in a new home and in one with the user's `files`. Each installs a dark theme and then a light one by the
 * description, and calls `check` after each. `isUsers` tells it to look for the user's own settings too.
 */
export function itFollowsSteps(name: string, { files, ...setting }: Setting, check: (installed) => unknown) {
  it.each(["a new home", "a user's config"])(
    "shows a dark and then a light theme, by the steps, in %s",
    async (kind) => {
      const isUsers = kind !== "a new home";
      const home = folder(isUsers ? files : {});
      for (const theme of [DARK, LIGHT])
        await check({ ...(await followSteps(name, theme, { ...setting, home })), theme, isUsers });
    },
  );
}
