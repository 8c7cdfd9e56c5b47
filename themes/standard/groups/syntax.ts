import type { StandardGroups } from "../contract.ts";

/** The groups that Vim's syntax files link to. */
export const syntax: StandardGroups = ({ roles: { syntax, ui, diag, diagBg } }) => ({
  Comment: { fg: syntax.comment },
  SpecialComment: { fg: ui.subtle },
  Todo: { fg: diag.info, bg: diagBg.info, bold: true },

  Constant: { fg: syntax.constant },
  String: { fg: syntax.string },
  Character: { link: "String" },
  Number: { fg: syntax.number },
  Float: { link: "Number" },
  Boolean: { link: "Constant" },

  Identifier: { fg: syntax.property },
  Function: { fg: syntax.function },

  Statement: { fg: syntax.keyword },
  Keyword: { link: "Statement" },
  Conditional: { fg: syntax.conditional },
  Repeat: { link: "Conditional" },
  Label: { link: "Conditional" },
  Exception: { link: "Conditional" },
  Operator: { fg: syntax.operator },

  PreProc: { fg: syntax.preproc },
  Include: { link: "Keyword" },
  Define: { link: "PreProc" },
  Macro: { link: "PreProc" },
  PreCondit: { link: "PreProc" },

  Type: { fg: syntax.type },
  StorageClass: { link: "Keyword" },
  Structure: { link: "Type" },
  Typedef: { link: "Type" },

  Special: { fg: syntax.special },
  SpecialChar: { fg: syntax.escape },
  Tag: { fg: syntax.tag },
  Delimiter: { fg: syntax.punctuation },
  Debug: { link: "PreProc" },

  Underlined: { fg: ui.link, underline: true },
  Bold: { bold: true },
  Italic: { italic: true },
  BoldItalic: { bold: true, italic: true },
  Ignore: { fg: ui.faint },
  Error: { fg: diag.error, bg: diagBg.error },
});
