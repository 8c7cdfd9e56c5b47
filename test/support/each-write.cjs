// Loaded into the command with --require. Before each call that changes the disk, it copies the home into $STATES/N:
// that is what a kill at that moment would leave. With $KILL_AT, it really dies before that call.
const fs = require("node:fs");
const { join } = require("node:path");

const { HOME, STATES, KILL_AT } = process.env;
const CALLS = "openSync writeFileSync fchmodSync renameSync mkdirSync rmSync rmdirSync unlinkSync".split(" ");
let [step, isInside] = [0, false];

for (const name of CALLS) {
  const real = fs[name];
  fs[name] = (...args) => {
    const isOurs = typeof args[0] === "number" || String(args[0]).startsWith(HOME);
    if (isInside || !isOurs || (name === "openSync" && !/[wa]/.test(args[1] ?? "r"))) return real(...args);
    isInside = true;
    try {
      step += 1;
      if (step === Number(KILL_AT)) process.kill(process.pid, "SIGKILL");
      if (STATES) fs.cpSync(HOME, join(STATES, String(step)), { recursive: true, verbatimSymlinks: true });
      return real(...args);
    } finally {
      isInside = false;
    }
  };
}
