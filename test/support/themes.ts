import { defineTheme } from "../../src/index.ts";

/** Text that breaks out of a careless comment, string or tag in most formats. */
export const AWKWARD_TEXT = `O'Neil "Q" \\ --> */ ]] </style><script>x()</script> & $(id) \`id\` #{x} | é\nbackground #ff0000\\`;

/** Nothing but groups, on a dark background. */
export const dusk = defineTheme({
  name: "dusk-test",
  groups: {
    Normal: { fg: "#d4d8e2", bg: "#171b24" },
    Comment: { fg: "#7b8499", italic: true },
    Constant: { fg: "#eba06a" },
    String: { fg: "#9ccb86" },
    Function: { fg: "#7fb0f0" },
    Statement: { fg: "#c79bf0", bold: true },
    Type: { fg: "#e3c778" },
    Special: { fg: "#6fcdd0" },
    ErrorMsg: { fg: "#f07882" },
    CursorLine: { bg: "#1d222d" },
    Visual: { bg: "#2e3a55" },
    Search: { fg: "#171b24", bg: "#e3c778" },
    StatusLine: { fg: "#d4d8e2", bg: "#242a38" },
  },
});

/** Nothing but groups, on a light background, with awkward metadata. */
export const dawn = defineTheme({
  name: "dawn-test",
  meta: {
    displayName: AWKWARD_TEXT,
    author: AWKWARD_TEXT,
    description: AWKWARD_TEXT,
    license: AWKWARD_TEXT,
    url: AWKWARD_TEXT,
  },
  groups: {
    Normal: { fg: "#2c3140", bg: "#f8f5ee" },
    Comment: { fg: "#77736a", italic: true },
    String: { fg: "#3b7030" },
    Function: { fg: "#2a5fb0" },
    Statement: { fg: "#8440b0" },
    Visual: { reverse: true },
  },
});

/** No background at all, and hardly a group. */
export const glass = defineTheme({
  name: "glass",
  background: "dark",
  groups: { Normal: { fg: "#cccccc", bg: "NONE" } },
});
