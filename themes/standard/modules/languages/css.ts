import type { StandardModule } from "../../contract.ts";

/** CSS. */
export const css: StandardModule = {
  url: "https://github.com/vim/vim/blob/master/runtime/syntax/css.vim",
  filetypes: ["css", "scss", "sass", "less", "stylus", "html", "vue", "svelte"],
  groups: {
    cssTagName: { link: "Tag" },
    cssClassName: { link: "Type" },
    cssClassNameDot: { link: "cssClassName" },
    cssIdentifier: { link: "Constant" },
    cssProp: { link: "Identifier" },
    cssCustomProp: { link: "Identifier" },
    cssPseudoClassId: { link: "Macro" },
    cssBraces: { link: "Delimiter" },
    cssAttrComma: { link: "Delimiter" },
    cssSelectorOp: { link: "Operator" },
    cssUnitDecorators: { link: "Number" },
    cssImportant: { link: "Keyword" },
    cssAtKeyword: { link: "Keyword" },
  },
};
