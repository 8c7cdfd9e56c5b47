import { expect, it } from "vitest";
import * as kit from "../../src/kit.ts";
import { REPOSITORY, read } from "../support/project.ts";

it("docs/kit.md lists every value of the kit, and no other", () => {
  const table = read(REPOSITORY, "docs/kit.md").split("## What it holds")[1].split("\n## ")[0];
  expect([...table.matchAll(/`(\w+)`/g)].map(([, name]) => name).sort()).toEqual(Object.keys(kit).sort());
});
