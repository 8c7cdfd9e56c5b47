#!/usr/bin/env node
// From Node 22 on, compiled code is kept in the system's temporary folder. Node checks it before each use.
require("node:module").enableCompileCache?.();
// esbuild's process starts while the rest is loaded. If it cannot, the first script to be compiled says so.
if (process.argv[2] === "build") {
  try {
    require("esbuild").initialize({});
  } catch {}
}
require("../dist/cli.cjs").main();
