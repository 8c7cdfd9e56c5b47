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
  readonly background: Background;
  readonly author: string;
  readonly targets: readonly Target[];
  /** The text of an imported theme, in place of the starter. */
  readonly theme?: Lines | undefined;
}

/** The plugin holds these already. */
const IN_THE_PLUGIN = ["vim", "lua", "lightline", "lualine"];

const portsOf = (targets: readonly Target[]): Target[] => targets.filter(({ name }) => !IN_THE_PLUGIN.includes(name));

/** The files of a new theme repository. */
export function repositoryFiles(answers: Answers): Files {
  const { name, theme } = answers;
  const { version } = packageFacts();
  const locals = {
    ...answers,
    quote,
    version,
    // One version everywhere, or CI would find the files that another wrote out of date.
    command: `npx themewright@${version}`,
    ports: portsOf(answers.targets).map((target) => ({ ...target, call: uncalledName(target.transform) })),
    fill: (text: string) => fillIn(text, name),
  };
  const render = (template: string): Lines => {
    const file = join(packageRoot, "templates", "init", `${template}.ejs`);
    return renderTemplate(readFileSync(file, "utf8"), file, locals);
  };
  return {
    [`themes/${name}.ts`]: theme ?? render("theme.ts"),
    "themewright.config.ts": render("config.ts"),
    "README.md": render("README.md"),
    ".github/workflows/themewright.yml": render("workflow.yml"),
    ".gitattributes": render("gitattributes"),
    ".gitignore": render("gitignore"),
  };
}

/** The paths at which a colourscheme's repository may have files of its own, and the new config would write. */
export function pathsAtRisk({ name, targets }: Answers): string[] {
  const plugin = ["colors/{name}.vim", "autoload/{identifier}.vim", "lua/{name}/init.lua", "doc/{name}.txt"];
  const lines = ["lua/lualine/themes/{name}.lua", "autoload/lightline/colorscheme/{identifier}.vim"];
  const ports = portsOf(targets).map(({ path }) => path);
  return [...plugin, ...lines, "preview/index.html", ...ports].map((path) => fillIn(path, name));
}
