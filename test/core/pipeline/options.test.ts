import * as api from "themewright";
import { expect, it } from "vitest";
import { execute } from "../../../src/core/pipeline/execute.ts";
import { sourceLoader } from "../../../src/sources/project.ts";
import { dusk } from "../../support/themes.ts";

const BUILT_INS = Object.entries(api).filter(([, value]) => Symbol.for("themewright.factory") in Object(value));

/** The arguments before the options, and the value to start from if it is no theme. */
const NEEDS = {
  overwrite: [["a"], ["text"]],
  patchwrite: [["a", "A", "B"], ["text"]],
  vimCompatible: [[], ["text"]],
  filterGroups: [["Normal"]],
  tinted: [["repository"]],
  mapColors: [[(color) => color]],
};

/** A template's options are its own values, and the others take no options but any number of lines or steps. */
const WITHOUT_OPTIONS = ["template", "prepend", "append", "branch"];

async function said(step: () => unknown, lines?: string[]) {
  try {
    const pipelines = [lines ? api.run(1, () => lines, step()) : api.run(dusk, step())];
    return (await execute({ root: "/", pipelines, themes: sourceLoader({}) })).warnings
      .map(({ message }) => message)
      .join("\n");
  } catch (error) {
    return error.message;
  }
}

it.each(BUILT_INS.filter(([name]) => !WITHOUT_OPTIONS.includes(name)))(
  "%s names an option that it does not know",
  async (name, factory) => {
    const [args = [], lines] = NEEDS[name] ?? [];
    expect(await said(() => factory(...args, { exclude_keys: [] }), lines)).toContain("exclude_keys");
  },
);

it("goes on with a warning where an unknown option did no harm, and is silent about a known one", async () => {
  expect(await said(() => api.toVimscript({ exclude_keys: [] }))).toContain(
    'toVimscript() has no option "exclude_keys", so it is ignored.',
  );
  expect(await said(() => api.toLua({ cterm: false }))).not.toContain("cterm");
});
