import { it } from "vitest";
import { type ResolvedTheme, resolve } from "../../src/index.ts";
import keelDark from "../../themes/keel/dark.ts";
import keelLight from "../../themes/keel/light.ts";
import { followSteps } from "./install.ts";
import { folder } from "./project.ts";
import { dawn, dusk } from "./themes.ts";

type Setting = NonNullable<Parameters<typeof followSteps>[2]>;
type Installed = Awaited<ReturnType<typeof followSteps>> & { readonly hasOwnConfig: boolean };

/**
 * Two tests that follow a target's steps for a dark theme and then a light one, and run `check` after each: Keel in a
 * new home, and two sparse themes, the light one with awkward metadata, in a home that has `setting.files`.
 */
export function itDarkThenLight(
  title: string,
  target: string,
  setting: Setting,
  check: (theme: ResolvedTheme, installed: Installed) => unknown,
) {
  it.each([
    ["a new home", [keelDark, keelLight], false],
    ["a home with the user's own config", [dusk, dawn], true],
  ])(`${title}, dark and then light, in %s`, async (_, themes, hasOwnConfig) => {
    const home = folder(hasOwnConfig ? setting.files : {});
    for (const theme of themes) {
      const installed = await followSteps(target, theme, { ...setting, files: {}, home });
      await check(resolve(theme), { ...installed, hasOwnConfig });
    }
  });
}

/** A `damage` that replaces the first match. */
export const replacing = (right: string | RegExp, wrong: string) => ({
  damage: (text: string) => text.replace(right, wrong),
});
