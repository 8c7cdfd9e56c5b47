import type { StandardModule } from "../../contract.ts";

/** YAML. */
export const yaml: StandardModule = {
  url: "https://github.com/vim/vim/blob/master/runtime/syntax/yaml.vim",
  filetypes: ["yaml"],
  groups: {
    yamlBlockMappingKey: { link: "@property" },
    yamlKeyValueDelimiter: { link: "Delimiter" },
    yamlFlowIndicator: { link: "Delimiter" },
    yamlBlockCollectionItemStart: { link: "Delimiter" },
    yamlAnchor: { link: "Label" },
    yamlAlias: { link: "Label" },
  },
};
