// Runs the examples of the docs. docs/architecture.md gives the rules by which they are written.
import { existsSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, it } from "vitest";
import { createProgram } from "../src/commands/program.ts";
import { applyPatches } from "../src/core/pipeline/patch.ts";
import { TARGETS } from "../transforms/registry.ts";
import { guideTo } from "../transforms/targets/steps.ts";
import { APPS, describeWith } from "./support/programs.ts";
import { folder, REPOSITORY, read, themewright, writeFiles } from "./support/project.ts";
import { OWN_TYPES, typeErrors } from "./support/types.ts";

const PAGES = [
  "README.md",
  ...readdirSync(join(REPOSITORY, "docs")).flatMap((name) => (name.endsWith(".md") ? `docs/${name}` : [])),
];
const CONFIG = "themewright.config.ts";
const HARBOR = `import { extend, standard } from "themewright";
export default extend(standard, { name: "harbor", palette: { bg: "#0f1c28", fg: "#d5e0ea", blue: "#7db4f0" } });`;

function blocksOf(page) {
  return [...read(REPOSITORY, page).matchAll(/^```(\w*)\n([\s\S]*?)^```$/gm)].map(([, language, text], index) => {
    const named = /^(?:\/\/|#|--|"|<%#) (?:~\/)?([\w./-]*\.[\w-]+|[\w.-]+\/[\w./-]+)(?: -?%>)?\n/.exec(text)?.[1];
    return { language, text, path: named ?? (language === "ts" ? `example-${index}.ts` : undefined) };
  });
}

/** `expression; // "value"` says what the expression gives. */
const withChecks = (text) =>
  text.replace(
    /^(?!const )(\w.*); \/\/ ("[^"]*"|[\d.]+)$/gm,
    (_, expression, value) => `{ const got = ${expression}; if (got !== ${value}) throw new Error("it is " + got); }`,
  );

function runModule(dir, path) {
  writeFiles(dir, {
    "check.config.ts": `import { resolve } from "themewright"; import * as example from "./${path}";
      for (const value of Object.values(example).flat()) if (Symbol.for("themewright.layers") in Object(value) && value.name) resolve(value);
      export default [];`,
  });
  return themewright(dir, ["build", "-c", "check.config.ts"]);
}

function runCommand(dir, line, env) {
  const [command, comment = ""] = line.split(/ +# /);
  const words = command.split(/ [>|] /)[0].match(/"[^"]*"|'[^']*'|\S+/g);
  const args = words.slice(1).map((word) => word.replace(/^(["'])(.*)\1$/, "$2"));
  if (["dev", "edit"].includes(args[0]) || args.includes("--watch")) {
    const known = createProgram().commands.find((other) => other.name() === args[0]);
    expect(known.parseOptions(args.slice(1)).unknown, line).toEqual([]);
    return;
  }
  const { status, stdout, stderr } = themewright(dir, args, env);
  expect(status, `${line}\n${stdout}${stderr}`).toBe(Number(/exits (\d)/.exec(comment)?.[1] ?? 0));
}

function runPage(page, env = {}) {
  let dir = folder({ "themes/harbor.ts": HARBOR });
  for (const { language, text, path } of blocksOf(page)) {
    if (path) writeFiles(dir, { [path]: language === "ts" ? withChecks(text) : text });
    if (language === "ts") {
      const { status, stderr } = path === CONFIG ? themewright(dir, ["build"], env) : runModule(dir, path);
      expect(status, `${text}\n${stderr}`).toBe(0);
    }
    for (const line of language === "sh" && !path ? text.split("\n") : []) {
      if (line.startsWith("themewright ")) runCommand(dir, line, env);
      if (line.startsWith("cd ")) dir = join(dir, line.slice(3));
    }
  }
}

const hasExamples = (page) =>
  blocksOf(page).some(({ language, text }) => language === "ts" || /^themewright /m.test(text));
const needsEditor = (page) => blocksOf(page).some(({ text }) => /[ "]n?vim:\w/.test(text));

describe("the examples", () => {
  it.each(PAGES.filter((page) => hasExamples(page) && !needsEditor(page)))("of %s run", (page) => runPage(page));

  it("type-check in a strict project", () => {
    // That page's themes are written by an import, which is not run here.
    const dir = folder({ "docs/moving.md/themes/tide-night.ts": HARBOR });
    for (const page of PAGES) {
      writeFiles(dir, { [`${page}/themes/harbor.ts`]: HARBOR });
      for (const [index, { language, text, path }] of blocksOf(page).entries()) {
        // A page may show one file in several forms.
        if (language === "ts") writeFiles(dir, { [`${page}/${path}`]: text, [`${page}/${path}.${index}.ts`]: text });
      }
    }
    expect(typeErrors(dir, OWN_TYPES)).toBe("");
  });
});

describeWith(["current/nvim", "current/vim"], "the examples that read an editor's colourscheme", () => {
  const env = { PATH: `${join(APPS, "current/bin")}:${process.env.PATH}` };
  it.each(PAGES.filter(needsEditor))("of %s run", (page) => runPage(page, env));
});

describe("the docs", () => {
  it("link only to files and headings that exist", () => {
    const anchorsOf = (path) =>
      [...read(REPOSITORY, path).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
        title
          .toLowerCase()
          .replace(/[^\w -]/g, "")
          .replaceAll(" ", "-"),
      );
    const broken = PAGES.flatMap((page) =>
      [
        ...read(REPOSITORY, page)
          .replace(/^```[\s\S]*?^```$/gm, "")
          .matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g),
      ].flatMap(([link, file, anchor]) => {
        const path = file ? join(dirname(page), file) : page;
        return existsSync(join(REPOSITORY, path)) && (!anchor || anchorsOf(path).includes(anchor))
          ? []
          : `${page}: ${link}`;
      }),
    );
    expect(broken).toEqual([]);
  });

  it("are all in the README's table", () => {
    expect(PAGES.slice(1).filter((page) => !read(REPOSITORY, "README.md").includes(`(${page})`))).toEqual([]);
  });

  it("list the targets and their steps as the registry has them", async () => {
    const cell = (text) => text.replaceAll("|", "\\|");
    const code = (text) => (text.includes("`") ? `\`\` ${cell(text)} \`\`` : `\`${cell(text)}\``);
    const rows = TARGETS.map(({ name, path, install, activate, pair, verified }) => {
      const cells = [
        `[${name}](#${name})`,
        code(path),
        code(install),
        code(activate),
        pair ? "yes" : "",
        `${verified.check} by ${cell(verified.by)}`,
      ];
      return `| ${cells.join(" | ")} |`;
    });
    const lines = [
      "",
      "| Target | Path under `--out` | Put it in | Activate | Pair | Check |",
      "| --- | --- | --- | --- | --- | --- |",
      ...rows,
      "",
      ...TARGETS.flatMap((target) => [`## ${target.name}`, "", ...guideTo(target), ""]),
    ];
    const page = Buffer.from(read(REPOSITORY, "docs/targets.md"));
    const patched = applyPatches(page, [{ markers: ["<!-- targets -->", "<!-- /targets -->"], lines }], "targets.md");
    await expect(patched.toString()).toMatchFileSnapshot("../docs/targets.md");
  });
});
