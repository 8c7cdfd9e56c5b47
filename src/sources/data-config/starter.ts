import { readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { renderTemplate } from "../../../transforms/template/render.ts";
import { quote } from "../../../transforms/text/quote.ts";
import type { Files, Lines } from "../../core/pipeline/types.ts";
import { packageRoot } from "../../core/support/package.ts";
import type { Background } from "../../core/theme/resolved.ts";

/** What a new project without TypeScript is made from. */
export interface Starter {
  readonly name: string;
  readonly author: string;
  readonly variants: readonly { readonly name: string; readonly background: Background }[];
  /** Each port's transform, and the path that it writes. */
  readonly ports: readonly { readonly call: string | undefined; readonly path: string }[];
  /** The folder, from the project's root, that holds copies of the schemas. */
  readonly schemas: string;
}

function render(template: string, locals: object): Lines {
  const file = join(packageRoot, "templates", "init-data", `${template}.ejs`);
  return renderTemplate(readFileSync(file, "utf8"), file, { ...locals, quote });
}

/** The config and the themes of a new project, in YAML. */
export function dataStarter({ name, author, variants, ports, schemas }: Starter): Files {
  const schema = posix.join("..", schemas, "theme.schema.json");
  const themes = variants.map((one) => [`themes/${one.name}.yaml`, render("theme.yaml", { ...one, author, schema })]);
  return {
    ...Object.fromEntries(themes),
    "themewright.config.yaml": render("config.yaml", { name, ports, schema: `./${schemas}/config.schema.json` }),
  };
}
