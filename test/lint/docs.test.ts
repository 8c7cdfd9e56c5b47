import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { folder, REPOSITORY, read, themewright } from "../support/project.ts";

const PAGES = ["README.md", ...readdirSync(join(REPOSITORY, "docs")).map((name) => `docs/${name}`)];
const HARBOR = /^```ts\n\/\/ themes\/harbor\.ts\n([^`]*)```/m.exec(read(REPOSITORY, "README.md"))[1];
const MAKER = "(?:defineTheme|extend|merge|refit|complete)";

/** A module of every named theme that a script exports. */
const themesOf = (path: string) => `import * as all from "./${path}";
  export default Object.values(all).flat().filter((value) => Symbol.for("themewright.layers") in Object(value) && value.name);`;

/** For each block of a page that holds a theme: a folder with the page's files so far, and the source to lint in it. */
function examplesOf(page: string): { source: string; files: [string, string][] }[] {
  const files = new Map([["themes/harbor.ts", HARBOR]]);
  const blocks = [...read(REPOSITORY, page).matchAll(/^```(\w*)\n([\s\S]*?)^```$/gm)];
  return blocks.flatMap(([, language, text], index) => {
    const isScript = language === "ts";
    const path = /^(?:\/\/|#|--|") ([\w./-]+\.\w+)\n/.exec(text)?.[1] ?? `example.${language}`;
    files.set(path, isScript ? text.replace(new RegExp(`^const (?=\\w+ = ${MAKER}\\()`, "gm"), "export $&") : text);
    const isData = /^(?:yaml|json|toml)$/.test(language) && /^\W*(?:extends|groups)\b/m.test(text);
    if (!isData && !(isScript && new RegExp(`(?:default|=) ${MAKER}\\(`).test(text))) return [];
    const dir = `${page.replace(/^docs\/|\.md$/g, "")}-${index}`;
    return {
      source: `${dir}/${isData ? path : "all.ts"}`,
      files: [...files, ["all.ts", themesOf(path)]].map(([name, content]) => [`${dir}/${name}`, content]),
    };
  });
}

it("finds nothing in the themes of the docs, but for the one that shows what lint finds", () => {
  // The themes of moving.md are written by an import, and do not stand on the page.
  const others = ["docs/lint.md", "docs/moving.md"];
  const examples = PAGES.filter((page) => page.endsWith(".md") && !others.includes(page)).flatMap(examplesOf);
  const dir = folder(Object.fromEntries(examples.flatMap(({ files }) => files)));
  const { stdout } = themewright(dir, ["lint", "--json", ...examples.map(({ source }) => source)]);
  const { findings, errors } = JSON.parse(stdout);
  // An example that starts from nothing shows a few groups, not the sixty of a whole theme.
  const faults = [...errors, ...findings.filter(({ rule }) => rule !== "missing-group")];
  expect(examples.length).toBeGreaterThan(10);
  expect(faults.map(({ theme, file, line, message, hint }) => `${file}:${line} ${theme}: ${message} ${hint}`)).toEqual(
    [],
  );
});
