import type { StandardModule } from "../../contract.ts";
import { badge } from "../fills.ts";

/** vim-sandwich, which marks what it is about to change. By default it takes the faint tints of a diff. */
export const sandwich: StandardModule = {
  url: "https://github.com/machakann/vim-sandwich",
  groups: ({ roles: { ui, git } }) => ({
    OperatorSandwichAdd: badge(git.add, ui),
    OperatorSandwichDelete: badge(git.delete, ui),
    OperatorSandwichChange: { link: "Visual" },
  }),
};
