import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fillIn, type Target } from "../../../transforms/registry.ts";
import { renderTemplate } from "../../../transforms/template/render.ts";
import { quote } from "../../../transforms/text/quote.ts";
import { uncalledName } from "../../core/pipeline/builtin.ts";
import type { Files, Lines } from "../../core/pipeline/types.ts";
import { packageFacts, packageRoot } from "../../core/support/package.ts";
import type { Background } from "../../core/theme/resolved.ts";

/** What a new repository is made from. */
export interface Answers {
  readonly name: string;
  /** The first of each background is the one that the name loads. */
  readonly variants: readonly { readonly name: string; readonly background: Background }[];
  readonly author: string;
  readonly targets: readonly Target[];
  /** The files of themes/ that an import gave, in place of the starter. */
  readonly themes?: Files | undefined;
}

/** The plugin holds these already. */
const IN_THE_PLUGIN = ["vim", "lua", "lightline", "lualine"];

/** The targets that get a pipeline of their own. */
export const portsOf = (targets: readonly Target[]): Target[] =>
  targets.filter(({ name }) => !IN_THE_PLUGIN.includes(name));

/** The files of a new theme repository. */
export function repositoryFiles(answers: Answers): Files {
  const { name, variants, themes } = answers;
  const sides = (["dark", "light"] as const).map(
    (side) => [side, variants.filter(({ background }) => background === side)] as const,
  );
  const { version } = packageFacts();
  const locals = {
    ...answers,
    quote,
    first: variants[0],
    hasBase: themes !== undefined && "base.ts" in themes,
    // The glob would give the variants in the order of their names.
    follows: sides.flatMap(([side, own]) => (own.length > 1 ? `${side}: ${quote.json(own[0]?.name)}` : [])),
    version,
    // One version everywhere, or CI would find the files that another wrote out of date.
    command: `npx themewright@${version}`,
    ports: portsOf(answers.targets).map((target) => ({ ...target, call: uncalledName(target.transform) })),
    fill: (text: string) => fillIn(text, variants[0]?.name ?? name),
  };
  const render = (template: string): Lines => {
    const file = join(packageRoot, "templates", "init", `${template}.ejs`);
    return renderTemplate(readFileSync(file, "utf8"), file, locals);
  };
  const own = Object.entries(themes ?? { [`${name}.ts`]: render("theme.ts") });
  return {
    ...Object.fromEntries(own.map(([path, lines]) => [`themes/${path}`, lines])),
    "themewright.config.ts": render("config.ts"),
    "README.md": render("README.md"),
    ".github/workflows/themewright.yml": render("workflow.yml"),
    ".gitattributes": render("gitattributes"),
    ".gitignore": render("gitignore"),
  };
}
