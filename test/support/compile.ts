import { execFileSync } from "node:child_process";

/** The tests of the command line run dist/, so it is made afresh first. */
export default function compile() {
  execFileSync(process.execPath, ["scripts/compile.mjs"], { stdio: "inherit" });
}
