import { fail, show, ThemewrightError } from "../support/errors/error.ts";
import { problemsOf } from "../support/errors/place.ts";
import { isResolved, resolve } from "../theme/resolve.ts";
import type { ResolvedTheme } from "../theme/resolved.ts";
import { isTheme, type Theme } from "../theme/theme.ts";
import { isBuiltinStep, labelOf, uncalledName } from "./builtin.ts";
import { stageOf, withThemes } from "./context.ts";
import type { Context, Family } from "./types.ts";

/** Whether a value is a theme, resolved or not. */
export const isAnyTheme = (value: unknown): value is Theme | ResolvedTheme => isTheme(value) || isResolved(value);

/** Themes always arrive resolved, also those that a user's step made or changed. */
function resolvedThemes(value: unknown): ResolvedTheme | Family | undefined {
  if (isAnyTheme(value)) return resolve(value);
  const isFamily = Array.isArray(value) && value.length > 0 && value.every(isAnyTheme);
  return isFamily ? Object.freeze(value.map((theme) => resolve(theme))) : undefined;
}

function callStep(step: unknown, value: unknown, context: Context): unknown {
  if (typeof step !== "function") fail(`a step is a function, not ${show(step)}.`);
  const uncalled = uncalledName(step);
  if (uncalled) fail(`${uncalled} has to be called.`, { hint: `Write ${uncalled}(…), with the parentheses.` });
  stageOf(context).isInOwnStep = !isBuiltinStep(step);
  return step(value, context);
}

const mayBePromise = (value: unknown): boolean => (value as Partial<PromiseLike<unknown>> | null)?.then !== undefined;

/** The same error, which now names the step that it came from. */
function blaming(step: unknown, index: number, error: unknown): ThemewrightError {
  const label = typeof step === "function" && !uncalledName(step) ? labelOf(step) : "";
  const prefix = `step ${index + 1}${label && `, ${label}`}`;
  const problems = problemsOf(error).map((problem) => ({ ...problem, message: `${prefix}: ${problem.message}` }));
  return new ThemewrightError(problems, { cause: error });
}

/** Passes a value through steps. An error names the step that it came from. */
export async function runSteps(steps: readonly unknown[], start: unknown, startContext: Context): Promise<unknown> {
  let value = start;
  let context = startContext;
  for (let index = 0; index < steps.length; index++) {
    try {
      const given = callStep(steps[index], value, context);
      const result = mayBePromise(given) ? await given : given;
      // Nothing follows the last step, which may well be a sink of the user's own.
      if ((result === undefined || result === null) && index < steps.length - 1) {
        fail("returned nothing.", { hint: "A step returns the value for the next one." });
      }
      const themes = result === value ? undefined : resolvedThemes(result);
      if (themes) context = withThemes(context, themes);
      value = themes ?? result;
    } catch (error) {
      throw blaming(steps[index], index, error);
    }
  }
  return value;
}
