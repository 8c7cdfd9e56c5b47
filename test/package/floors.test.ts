import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { expect, it } from "vitest";
import { folder, REPOSITORY } from "../support/project.ts";

const check = (root) =>
  spawnSync(process.execPath, [join(REPOSITORY, "scripts/check-imports.mjs"), root], { encoding: "utf8" });

it("keeps the source to its floors, without a cycle", () => {
  expect(check(REPOSITORY)).toMatchObject({ status: 0, stdout: expect.stringMatching(/^\d{3,} files keep/) });
});

it("names each import that breaks the floors, and each cycle, of types too", () => {
  const { status, stdout } = check(
    folder({
      "src/core/up.ts": 'import type {\n  A,\n} from "../sources/a.ts";',
      "src/lint/late.ts": '\nexport const load = () => import("../commands/c.ts");',
      "src/sources/a.ts": 'import type { B } from "./b.ts";',
      "src/sources/b.ts": 'export type B = import("./a.ts").A;',
      "src/stray/s.ts": "",
      "themes/standard/all.ts": 'export * from "themewright";',
      "transforms/deep.ts": 'import { fail } from "../src/core/error.ts";',
      "transforms/right.ts": 'import { fail } from "themewright/kit";\nimport "../themes/standard/other.ts";',
    }),
  );
  expect([status, stdout.trim().split("\n")]).toEqual([
    1,
    [
      "src/stray/s.ts is on no floor.",
      "src/core/up.ts:1 imports src/sources/a.ts, which is on a higher floor.",
      "src/lint/late.ts:2 imports src/commands/c.ts, which is on a higher floor.",
      "themes/standard/all.ts:1 imports src/index.ts, which is on a higher floor.",
      'transforms/deep.ts:1 imports src/core/error.ts, but of src/ it may use only "themewright/kit".',
      "A cycle of imports: src/sources/a.ts -> src/sources/b.ts -> src/sources/a.ts.",
    ],
  ]);
});
