import {
  builtin,
  type Context,
  checkOptions,
  type Family,
  type Files,
  fail,
  type ResolvedTheme,
  show,
  type Transform,
  withThemes,
} from "themewright/kit";
import { madeFrom, type PortOptions, renderBuiltin } from "../../template/template.ts";
import type { Target } from "../target.ts";

interface ExtensionOptions extends PortOptions {
  readonly format?: "extension";
  /** Your publisher ID on the Marketplace. Without it, `"local"`, which is enough to install the folder. */
  readonly publisher?: string;
  /** The extension's version. Without it, `"1.0.0"`. */
  readonly version?: string;
}

interface FileOptions extends PortOptions {
  /** `"theme"` is the theme's JSON alone, as Shiki takes it; `"settings"` is entries to patch into `settings.json`. */
  readonly format: "theme" | "settings";
}

interface Vscode {
  (options?: ExtensionOptions): Transform<ResolvedTheme | Family, Files>;
  (options: FileOptions): Transform<ResolvedTheme, string[]>;
}

const CHOICES = { format: ["extension", "theme", "settings"], publisher: [], version: [] };
const VSCODE_THEME = "editors/vscode.json.ejs";

function checkText(key: string, value: unknown, shape: RegExp, wanted: string): void {
  if (value !== undefined && !(typeof value === "string" && shape.test(value))) {
    fail(`vscode(): ${key} takes ${wanted}, not ${show(value)}.`);
  }
}

function extension(context: Context, { overrides = {}, publisher = "local", version = "1.0.0" }: ExtensionOptions) {
  const pathOf = (theme: ResolvedTheme): string => `themes/${theme.name}-color-theme.json`;
  const files: Record<string, string[]> = {
    "package.json": renderBuiltin("editors/vscode-package.json.ejs", context, { publisher, version, pathOf }),
  };
  for (const theme of context.themes) {
    files[pathOf(theme)] = renderBuiltin(VSCODE_THEME, withThemes(context, theme), { overrides });
  }
  return files;
}

/**
 * A VS Code extension, as a folder; a family gives one extension with all its themes. An override names a workbench
 * colour (`"editor.background"`), a TextMate scope (`"tokenColors.comment"`) or a semantic token
 * (`"semanticTokenColors.parameter"`).
 */
export const vscode = madeFrom(
  builtin("vscode", ["theme", "family"], (options: ExtensionOptions | FileOptions = {}) => {
    checkOptions("vscode", options, { overrides: [], ...CHOICES });
    const { publisher, version } = options as ExtensionOptions;
    checkText("publisher", publisher, /^[a-z0-9][a-z0-9-]*$/i, "an ID of letters, digits and -");
    checkText("version", version, /^\d+\.\d+\.\d+(?:-[\w.-]+)?$/, 'a version such as "1.2.0"');
    return (value: ResolvedTheme | Family, context: Context) => {
      if (options.format === undefined || options.format === "extension") return extension(context, options);
      if (Array.isArray(value)) {
        fail(`format: ${show(options.format)} holds one theme, but was given a family.`, {
          hint: "Without family(), the pipeline runs once for each theme.",
        });
      }
      return renderBuiltin(VSCODE_THEME, context, { ...options });
    };
  }),
  undefined,
  CHOICES,
) as Vscode;

/** The `vscode` target. */
export const vscodeTarget: Target = {
  name: "vscode",
  transform: vscode,
  path: "extras/vscode/{name}",
  installation: {
    app: "VS Code",
    programs: ["code"],
    byHand: [
      'Run "Developer: Install Extension from Location" on the folder.',
      'Choose the theme under "Preferences: Color Theme", or set `"workbench.colorTheme": "{name}"`.',
    ],
    notes: ["Your own `workbench.colorCustomizations` overrule the theme."],
    summary: {
      install: 'anywhere; then run "Developer: Install Extension from Location" on the folder',
      activate: '"workbench.colorTheme": "{name}"',
    },
  },
  pair: {
    installation: {
      byHand: [
        'Run "Developer: Install Extension from Location" on the folder.',
        'Set `"window.autoDetectColorScheme": true`, `"workbench.preferredDarkColorTheme": "{dark}"` and `"workbench.preferredLightColorTheme": "{light}"`.',
      ],
    },
  },
  verified: { check: "loaded", by: "VS Code (code-server)" },
};
