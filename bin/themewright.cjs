#!/usr/bin/env node
const { entries, keepCompiledCode } = require("../dist/load.cjs");

entries
  .cli()
  .main()
  .then(() => {
    // A whole build has compiled what the next one needs.
    if (process.argv[2] === "build" && !process.exitCode) keepCompiledCode();
  });
