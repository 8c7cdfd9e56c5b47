import { symlinkSync } from "node:fs";
import { join, relative } from "node:path";
import { expect, it } from "vitest";
import { expandGlob } from "../../src/sources/glob.ts";
import { folder } from "../support/project.ts";

it("matches a plain ending just as it matches any other glob", async () => {
  const names = ["b.ts", "B c.ts", "é.ts", ".hidden.ts", "types.d.ts", "a.TS", "a.tsx", "folder.ts/in.ts"];
  const dir = folder(Object.fromEntries(names.map((name) => [`themes/${name}`, ""])));
  symlinkSync("b.ts", join(dir, "themes/link.ts"));
  symlinkSync("gone.ts", join(dir, "themes/dangling.ts"));
  const found = await expandGlob("./themes/*.ts", [], dir);
  expect(found.map((file) => relative(join(dir, "themes"), file))).toEqual(["B c.ts", "b.ts", "link.ts", "é.ts"]);
  expect(await expandGlob("./themes/*.ts", ["nothing"], dir)).toEqual(found);
});
