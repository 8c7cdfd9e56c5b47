/** How many groups the theme has. */
export const GROUPS = 1000;

/** A theme whose groups all derive from `ink`, which stands alone on line 5: a change to it changes them all. */
export function themeWith(ink) {
  const groups = Array.from({ length: GROUPS - 2 }, (_, index) =>
    index % 3 === 2
      ? `    Group${index}: { link: "Group${index - 1}" },`
      : `    Group${index}: { fg: palette.ink.rotate(${(index % 60) * 6}), bg: palette.bg.lighten(${index % 7}) },`,
  );
  return `import { defineTheme } from "themewright";
export default defineTheme({
  name: "bench",
  palette: { bg: "#14181f",
    ink: "${ink}" },
  groups: ({ palette }) => ({
    Normal: { fg: "#d8dee9", bg: palette.bg },
    Comment: { fg: palette.ink },
${groups.join("\n")}
  }),
});
`;
}
