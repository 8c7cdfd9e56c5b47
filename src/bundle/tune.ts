/** V8 reads these as it goes, so they can be set after it has started. That is not so for every flag. */
const FLAGS = "--no-turbo-inlining --semi-space-growth-factor=1 --no-parallel-scavenge";

/** By Node's major version. V8 complains of a flag that it lacks, so a version that was not tried gets none. */
const BY_VERSION: Readonly<Record<string, string>> = {
  20: `${FLAGS} --interrupt-budget=400000`,
  22: FLAGS,
  24: FLAGS,
  26: FLAGS,
};

/** V8's defaults suit a server. A build is over before inlined code or a larger young heap has paid for itself. */
export function tuneForShortRun(): void {
  const flags = BY_VERSION[Number.parseInt(process.versions.node, 10)];
  if (flags) require("node:v8").setFlagsFromString(flags);
}
