import { shownGroup } from "../lookup.ts";
import type { Group, Groups, ResolvedTheme } from "../resolved.ts";
import { withoutBackground } from "./backgrounds.ts";
import { restyled } from "./style-kinds.ts";

const SEVERITIES = ["Error", "Warn", "Info", "Hint", "Ok"];

/** The groups that the `diagnostics` option changes. */
export function diagnosticGroups({ groups, options }: ResolvedTheme): Groups {
  const { virtualText, underline, background } = options.diagnostics ?? {};
  const changed: Record<string, Group> = {};
  for (const severity of SEVERITIES) {
    const [message, mark] = [`DiagnosticVirtualText${severity}`, `DiagnosticUnderline${severity}`];
    let text = shownGroup(groups, message);
    if (text && (virtualText !== undefined || background === false)) {
      if (virtualText !== undefined) text = restyled(text, virtualText);
      changed[message] = background === false ? withoutBackground(text) : text;
    }
    const line = shownGroup(groups, mark);
    if (line && underline !== undefined) changed[mark] = restyled(line, underline);
  }
  return changed;
}
