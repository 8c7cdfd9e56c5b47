import { execFileSync } from "node:child_process";
import { beforeAll, describe, expect, it } from "vitest";
import { describeWith } from "../support/programs.ts";
import { folder, read, themewright } from "../support/project.ts";
import { AS_IN_NODE, BEYOND_NODE, type Program } from "./programs.ts";

/** Each program in a folder of its own, and a module that runs them all. */
function projectOf(programs: readonly Program[]) {
  const mains = programs.map(([name, , files], index) => [name, `./${index}/${Object.keys(files)[0]}`]);
  const files = programs.flatMap(([, , files], index) =>
    Object.entries(files).map(([path, text]) => [`${index}/${path}`, text]),
  );
  return folder({
    ...Object.fromEntries(files),
    "all.mjs": `const results = {};
      for (const [name, main] of ${JSON.stringify(mains)})
        results[name] = await import(main).then((module) => module.default, (error) => "failed: " + error.message);
      export default JSON.stringify(results);`,
    "print.mjs": 'import results from "./all.mjs"; console.log(results);',
    "themewright.config.ts": `import { overwrite, run } from "themewright"; import results from "./all.mjs";
      export default run(1, () => results, overwrite("out"));`,
  });
}

describe("a config runs", () => {
  const programs = [...AS_IN_NODE, ...BEYOND_NODE];
  let results: Record<string, unknown>;
  beforeAll(() => {
    const dir = projectOf(programs);
    const { stderr } = themewright(dir, ["build"]);
    if (stderr) throw new Error(stderr);
    results = JSON.parse(read(dir, "out"));
  });

  it.each(programs)("%s", (name, result) => expect(results[name]).toEqual(result));
});

describeWith("node/node", "the current Node", (node) => {
  it("gives each program the same result", () => {
    const printed = execFileSync(node, ["print.mjs"], { cwd: projectOf(AS_IN_NODE), encoding: "utf8", stdio: "pipe" });
    expect(JSON.parse(printed)).toEqual(Object.fromEntries(AS_IN_NODE.map(([name, result]) => [name, result])));
  });
});
