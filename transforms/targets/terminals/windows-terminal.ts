import { port } from "../../template/template.ts";
import type { Target } from "../target.ts";

/** An entry for Windows Terminal's `schemes`, or with `part: "theme"` one for its `themes`, which colour the tabs. */
export const windowsTerminal = port<{ readonly part?: "scheme" | "theme" }>(
  "windowsTerminal",
  "terminals/windows-terminal.json.ejs",
  { part: ["scheme", "theme"] },
);

/** The `windows-terminal` target. */
export const windowsTerminalTarget: Target = {
  name: "windows-terminal",
  transform: windowsTerminal,
  path: "extras/windows-terminal/{name}.json",
  installation: {
    app: "Windows Terminal",
    programs: ["wt"],
    configs: [
      {
        paths: "$LOCALAPPDATA/Packages/Microsoft.WindowsTerminal_8wekyb3d8bbwe/LocalState/settings.json",
        syntax: "json",
        comment: ["//"],
        edits: [
          { at: "list", key: ["schemes"], item: "{theme}" },
          { at: "key", key: ["profiles", "defaults", "colorScheme"], value: '"{name}"' },
        ],
      },
    ],
    reload: { by: "watching" },
    summary: { install: 'the "schemes" list of settings.json', activate: '"colorScheme": "{name}"' },
  },
  verified: { check: "parsed", by: "JSON.parse" },
};
