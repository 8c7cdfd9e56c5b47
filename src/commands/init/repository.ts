import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fillIn, type Target } from "../../../transforms/registry.ts";
import { renderTemplate } from "../../../transforms/template/render.ts";
import { quote } from "../../../transforms/text/quote.ts";
import { uncalledName } from "../../core/pipeline/builtin.ts";
import { OWN_FOLDER } from "../../core/pipeline/record.ts";
import type { Files, Lines } from "../../core/pipeline/types.ts";
import { packageRoot } from "../../core/support/package.ts";
import type { Background } from "../../core/theme/resolved.ts";
import { dataStarter } from "../../sources/data-config/starter.ts";
import { SCHEMAS, TYPES } from "../cli/editor-help.ts";
import { WORKFLOW, type Workflow } from "./workflow.ts";

/** What a new repository is made from. */
export interface Answers {
  readonly name: string;
  /** The first of each background is the one that the name loads. */
  readonly variants: readonly { readonly name: string; readonly background: Background }[];
  readonly author: string;
  readonly targets: readonly Target[];
  readonly workflow: Workflow;
  /** Whether the config and the themes are in YAML. */
  readonly isData: boolean;
  /** The files of themes/ that an import gave, in place of the starter. */
  readonly themes?: Files | undefined;
}

/** The plugin holds these already. */
const IN_THE_PLUGIN = ["vim", "lua", "lightline", "lualine"];

/** The targets that get a pipeline of their own. */
export const portsOf = (targets: readonly Target[]): Target[] =>
  targets.filter(({ name }) => !IN_THE_PLUGIN.includes(name));

/** The path of the theme that a new author opens first. */
export const firstFile = ({ variants, isData }: Answers): string =>
  `themes/${variants[0]?.name}.${isData ? "yaml" : "ts"}`;

/** The lines of one of the templates for a new repository. */
function renderInit(template: string, locals: Record<string, unknown>): Lines {
  const file = join(packageRoot, "templates", "init", `${template}.ejs`);
  return renderTemplate(readFileSync(file, "utf8"), file, locals);
}

/** The text files that a repository's workflow needs. */
export function workflowFiles(workflow: Workflow): Files {
  return {
    ...(workflow.job !== "none" && { [WORKFLOW]: renderInit("workflow.yml", { workflow }) }),
    ...(workflow.isPacked && { [`${OWN_FOLDER}/.gitignore`]: renderInit("own-gitignore", {}) }),
  };
}

/** The text files of a new theme repository. */
export function repositoryFiles(answers: Answers): Files {
  const { name, variants, themes, workflow } = answers;
  const sides = (["dark", "light"] as const).map(
    (side) => [side, variants.filter(({ background }) => background === side)] as const,
  );
  const isBaseAVariant = variants.some((variant) => variant.name === "base");
  const locals = {
    ...answers,
    quote,
    first: variants[0],
    firstFile: firstFile(answers),
    isBaseAVariant,
    hasBase: !isBaseAVariant && themes !== undefined && "base.ts" in themes,
    // The glob would give the variants in the order of their names.
    follows: sides.flatMap(([side, own]) => (own.length > 1 ? `${side}: ${quote.json(own[0]?.name)}` : [])),
    types: TYPES,
    ports: portsOf(answers.targets).map((target) => ({ ...target, call: uncalledName(target.transform) })),
    fill: (text: string) => fillIn(text, variants[0]?.name ?? name),
  };
  const render = (template: string): Lines => renderInit(template, locals);
  const inTypeScript = (): Files => {
    const own = themes
      ? Object.entries(themes)
      : variants.map((variant, index) => [`${variant.name}.ts`, render(index === 0 ? "theme.ts" : "light.ts")]);
    return {
      ...Object.fromEntries(own.map(([path, lines]) => [`themes/${path}`, lines])),
      "themewright.config.ts": render("config.ts"),
      "tsconfig.json": render("tsconfig.json"),
    };
  };
  return {
    ...(answers.isData ? dataStarter({ ...locals, schemas: SCHEMAS }) : inTypeScript()),
    "README.md": render("README.md"),
    ...workflowFiles(workflow),
    ".gitattributes": render("gitattributes"),
    ".gitignore": render("gitignore"),
  };
}
