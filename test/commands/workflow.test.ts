import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, rmSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { parse } from "yaml";
import { describeWith } from "../support/programs.ts";
import { environment, folder, REPOSITORY, read, themewright, tree, writeFiles } from "../support/project.ts";

const WORKFLOW = ".github/workflows/themewright.yml";
const PACKED = ".themewright/themewright.tgz";
const COMMIT = "git add --all; git -c user.name=t -c user.email=t@example.com commit --quiet --message t";

/** npm keeps the settings and the downloads of whoever runs the tests, and installs into the test's own folder. */
function shell(cwd, script) {
  const env = environment(join(cwd, ".."), {
    npm_config_userconfig: process.env.npm_config_userconfig ?? join(homedir(), ".npmrc"),
    npm_config_cache: process.env.npm_config_cache ?? join(homedir(), ".npm"),
    npm_config_prefix: join(cwd, "../global"),
    npm_config_prefer_offline: "true",
    npm_config_audit: "false",
    npm_config_update_notifier: "false",
    PATH: `${join(cwd, "../global/bin")}:${process.env.PATH}`,
  });
  const { status, stdout, stderr } = spawnSync("bash", ["-ec", script], { cwd, env, encoding: "utf8" });
  return { status, said: stdout + stderr };
}

function succeed(cwd, script) {
  const { status, said } = shell(cwd, script);
  expect(status, said).toBe(0);
  return said;
}

/** A repository straight from `init`, pushed to a remote beside it. */
function published(...flags) {
  const dir = folder({ "x/.gitignore": "*.tgz\n" });
  expect(themewright(dir, ["init", "x", "--pair", "--to", "kitty", ...flags])).toMatchObject({ status: 0, stderr: "" });
  const author = join(dir, "x");
  succeed(
    author,
    `git init --bare ../origin; git init; ${COMMIT}; git remote add origin ../origin; git push -u origin HEAD`,
  );
  return author;
}

/** Pushes, and runs the workflow's commands in a new clone, as its runner would. The first run installs Themewright. */
function push(author) {
  succeed(author, `git diff --quiet HEAD || { ${COMMIT}; git push; }; rm -rf ../clone; git clone ../origin ../clone`);
  const clone = join(author, "../clone");
  const [{ steps }] = Object.values(parse(read(clone, WORKFLOW)).jobs);
  const isInstalled = existsSync(join(author, "../global/bin/themewright"));
  const commands = steps.flatMap(({ run }) => (!run || (isInstalled && run.startsWith("npm install")) ? [] : run));
  return shell(clone, commands.join("\n"));
}

const recolor = (dir, from, to) =>
  writeFiles(dir, { "themes/x-dark.ts": read(dir, "themes/x-dark.ts").replace(from, to) });

describeWith("git", "the workflow that init writes", () => {
  it("passes on the first push, and fails on a changed colour and on a removed variant", { timeout: 600_000 }, () => {
    const author = published();
    expect(push(author)).toEqual({ status: 0, said: expect.stringMatching(/\d+ files up to date/) });
    recolor(author, "#1a1d26", "#111111");
    expect(push(author)).toEqual({ status: 1, said: expect.stringContaining("stale extras/kitty/x-dark.conf") });
    rmSync(join(author, "themes/x-light.ts"));
    themewright(author, ["build"]);
    expect(push(author)).toEqual({ status: 1, said: expect.stringMatching(/up to date\n.*leftover colors\/x-light/s) });
    themewright(author, ["build", "--prune"]);
    expect(push(author).status).toBe(0);
  });

  it("with --ci regenerate, commits the fix, and nothing when all is well", { timeout: 600_000 }, () => {
    const author = published("--ci", "regenerate");
    const log = () => succeed(author, "git pull --quiet --ff-only; git log --format=%s");
    expect([push(author).status, log()]).toEqual([0, "t\n"]);
    recolor(author, "#1a1d26", "#111111");
    rmSync(join(author, "themes/x-light.ts"));
    expect([push(author).status, log()]).toEqual([0, "Regenerate the colour files\nt\nt\n"]);
    expect(read(author, "extras/kitty/x-dark.conf")).toMatch(/^background +#111111$/m);
    expect(succeed(author, "git ls-files")).not.toMatch(/light\.(?:vim|conf|json)|\.d\.ts/);
    expect(themewright(author, ["build", "--check", "--prune"]).status).toBe(0);

    // The copy that was installed from the copy packs the same bytes again.
    succeed(author, `rm ${PACKED}; themewright init --upgrade; git diff --exit-code`);
  });
});

describe("init --upgrade", () => {
  const OLD = "jobs: { check: { steps: [{ run: themewright build --check }] } }\n";
  const project = () => folder({ "themewright.config.ts": "export default [];", [WORKFLOW]: OLD, [PACKED]: "old" });

  it("replaces the packed copy, and the workflow only with --ci", () => {
    const dir = project();
    expect(themewright(dir, ["init", "--upgrade"]).stderr).toContain("does not use the packed copy");
    expect([read(dir, WORKFLOW), readFileSync(join(dir, PACKED)).readUInt16BE()]).toEqual([OLD, 0x1f8b]);
    expect(themewright(dir, ["init", "--upgrade", "--ci", "check"])).toMatchObject({ status: 0, stderr: "" });
    expect(read(dir, WORKFLOW)).toContain(PACKED);
    expect(read(dir, ".themewright/.gitignore")).toContain("!/themewright.tgz");
    expect(Object.keys(tree(dir)).filter((path) => !path.startsWith("."))).toEqual(["themewright.config.ts"]);
  });

  it("writes nothing where there is no project", () => {
    const dir = folder();
    expect([themewright(dir, ["init", "--upgrade"]).status, tree(dir)]).toEqual([2, {}]);
  });

  it("warns that a version from the registry is not the project's own", () => {
    const dir = project();
    const { stderr } = themewright(dir, ["init", "--upgrade", "--ci", "check", "--package", "1.2.3"]);
    expect([stderr, read(dir, WORKFLOW)]).toEqual([
      expect.stringContaining("not reserved"),
      expect.stringContaining("@1.2.3 "),
    ]);
  });

  describeWith("actionlint/actionlint", "each workflow", (actionlint) => {
    it("passes actionlint", () => {
      const files = ["check", "regenerate"].flatMap((job) =>
        [[], ["--package", "git+https://example.com/themewright.git#abc123"]].map((flags) => {
          const dir = project();
          expect(themewright(dir, ["init", "--upgrade", "--ci", job, ...flags]).status).toBe(0);
          return join(dir, WORKFLOW);
        }),
      );
      expect(spawnSync(actionlint, files, { encoding: "utf8" })).toMatchObject({ status: 0, stdout: "", stderr: "" });
    });
  });
});

it("init --ci none writes neither a workflow nor a packed copy", () => {
  const dir = folder();
  expect(themewright(dir, ["init", "--name", "x", "--to", "none", "--ci", "none"]).status).toBe(0);
  expect([existsSync(join(dir, ".github")), existsSync(join(dir, PACKED))]).toEqual([false, false]);
  expect(read(dir, "README.md")).not.toMatch(/workflow|tgz/);
});

it("no page, template or message has a package manager fetch Themewright by its name", () => {
  const fetches = /\b(?:npx|bunx|dlx|npm (?:i|install|add|exec))\b[\s",]+(?:--?[\w-]+[\s",]+)*themewright\b(?![./])/;
  const files = ["docs", "templates", "src", "transforms", "runtime", ".github"].flatMap((name) =>
    Object.entries(tree(join(REPOSITORY, name))).map(([path, text]) => [`${name}/${path}`, text]),
  );
  files.push(["README.md", read(REPOSITORY, "README.md")]);
  expect(files.filter(([, text]) => fetches.test(text)).map(([path]) => path)).toEqual([]);
});
