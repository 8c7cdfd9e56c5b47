import { type Group, MODES, type ResolvedTheme, type Section } from "themewright/kit";

/** The sections of the status line, by their paths in the theme. */
export function statusSections({ statusline }: ResolvedTheme): Record<string, Section> {
  return Object.fromEntries(
    MODES.flatMap((mode) =>
      Object.entries(statusline[mode]).map(([key, section]) => [`statusline.${mode}.${key}`, section]),
    ),
  );
}

/** The colours of the terminal as groups, by their paths in the theme. */
export function terminalGroups({ terminal }: ResolvedTheme): Record<string, Group> {
  return {
    terminal: { fg: terminal.foreground, bg: terminal.background },
    "terminal.cursor": { fg: terminal.cursorText, bg: terminal.cursor },
    "terminal.selection": { fg: terminal.selectionForeground, bg: terminal.selectionBackground },
    ...Object.fromEntries(terminal.ansi.map((fg, index) => [`terminal.ansi.${index}`, { fg }])),
  };
}
