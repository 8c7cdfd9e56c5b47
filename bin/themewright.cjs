#!/usr/bin/env node
// esbuild's process starts while the rest is loaded. If it cannot, the first script to be compiled says so.
if (process.argv[2] === "build") {
  try {
    require("esbuild").initialize({});
  } catch {}
}
require("../dist/launch.cjs").launch(require("node:path").join(__dirname, "../dist"));
