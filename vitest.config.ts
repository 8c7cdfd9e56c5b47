import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const source = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

export default defineConfig({
  resolve: { alias: { "themewright/kit": source("src/kit.ts"), themewright: source("src/index.ts") } },
  test: {
    include: ["test/**/*.test.ts"],
    // Else each build would keep compiled code in its test's home, which is its project too.
    env: { THEMEWRIGHT_CACHE: source("node_modules/.cache/themewright") },
    globalSetup: "test/support/compile.ts",
    // Many tests start real editors and browsers. These limits only catch a hang.
    testTimeout: 180_000,
    hookTimeout: 180_000,
    expect: { requireAssertions: true },
  },
});
