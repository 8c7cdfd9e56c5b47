import type { StandardModule } from "../../contract.ts";

/** XML. */
export const xml: StandardModule = {
  url: "https://github.com/vim/vim/blob/master/runtime/syntax/xml.vim",
  filetypes: ["xml", "svg", "xsd", "xslt", "ps1xml"],
  groups: {
    xmlTag: { link: "@tag.delimiter" },
    xmlEndTag: { link: "Tag" },
    xmlTagName: { link: "Tag" },
    xmlAttrib: { link: "@tag.attribute" },
    xmlNamespace: { link: "@module" },
    xmlEntity: { link: "SpecialChar" },
    xmlEntityPunct: { link: "xmlEntity" },
  },
};
