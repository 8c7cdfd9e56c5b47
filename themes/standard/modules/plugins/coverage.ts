import type { StandardModule } from "../../contract.ts";

/** nvim-coverage, which marks the lines that tests ran. */
export const coverage: StandardModule = {
  url: "https://github.com/andythigpen/nvim-coverage",
  groups: ({ roles: { diag } }) => ({
    CoverageCovered: { fg: diag.ok },
    CoveragePartial: { fg: diag.warn },
    CoverageUncovered: { fg: diag.error },
  }),
};
