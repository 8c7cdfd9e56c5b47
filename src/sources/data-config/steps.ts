import * as transforms from "../../../transforms/index.ts";
import { type Color, color } from "../../core/color/color.ts";
import { uncalledName } from "../../core/pipeline/builtin.ts";
import { stageOf } from "../../core/pipeline/context.ts";
import type { Transform } from "../../core/pipeline/types.ts";
import { fail, type Place, type Problem, show, ThemewrightError } from "../../core/support/errors/error.ts";
import { problemsOf } from "../../core/support/errors/place.ts";
import { suggest } from "../../core/support/errors/suggest.ts";
import { realPath } from "../../core/support/files/inputs.ts";
import { isRecord } from "../../core/theme/records.ts";
import type { Path } from "./lines.ts";
import { argumentsOf, type Fault, faultsIn, itemOf, shown } from "./schema.ts";
import type { ColorChange, DataArguments } from "./shapes.ts";

type AnyStep = Transform<unknown, unknown>;
type Factory = (...args: unknown[]) => AnyStep;

/** Where the parts of a config stand, and what is wrong with it so far. */
export interface Reading {
  readonly file: string;
  placeOf(path: Path): Place;
  readonly problems: Problem[];
}

/** Notes faults, each at its line. */
export function report(reading: Reading, faults: readonly Fault[]): undefined {
  for (const { path, ...fault } of faults) reading.problems.push({ ...fault, ...reading.placeOf(path) });
}

function changed(start: Color, changes: readonly ColorChange[]): Color {
  const operate = (before: Color, [name, args]: [string, unknown]): Color =>
    Reflect.apply(before[name as keyof ColorChange], before, [args].flat());
  return changes.flatMap((change) => Object.entries(change)).reduce(operate, start);
}

const FROM_DATA: Omit<DataArguments, "branch"> = {
  filterGroups: (...names) => transforms.filterGroups(names),
  mapColors: (...changes) => {
    // A bad argument is then told once, and not for some group of each theme.
    changed(color("#808080"), changes);
    return transforms.mapColors((start) => changed(start, changes));
  },
};

const FACTORIES = new Map(
  Object.entries({
    ...Object.fromEntries(Object.entries(transforms).filter(([, one]) => uncalledName(one))),
    ...FROM_DATA,
  }),
) as Map<string, Factory>;

/** The same step, whose errors, warnings and files have its own line in place of its pipeline's. */
function placed(step: AnyStep, place: () => Place, isBranch: boolean): AnyStep {
  const atItsLine: AnyStep = async (value, context) => {
    const { changes, warnings } = stageOf(context);
    const [firstChange, firstWarning] = [changes.length, warnings.length];
    try {
      const result = await step(value, context);
      if (isBranch) return result;
      for (const change of changes.splice(firstChange)) changes.push({ ...change, place });
      for (const warning of warnings.splice(firstWarning)) warnings.push({ ...warning, ...place() });
      return result;
    } catch (error) {
      throw new ThemewrightError(problemsOf(error, place()), { cause: error });
    }
  };
  // With the mark and the name of a built-in.
  return Object.assign(atItsLine, step);
}

/** A template is code, and could stand in a comment of the config. */
function notTheConfig(template: AnyStep, path: string, config: string): AnyStep {
  const checked: AnyStep = (value, context) =>
    realPath(context.path(path)) === realPath(config)
      ? fail("the config cannot be its own template, since a data config runs no code.")
      : template(value, context);
  return Object.assign(checked, template);
}

function nameAndValue(step: unknown): [name: string, given: unknown] {
  if (typeof step === "string") return [step, null];
  const [first, second] = isRecord(step) ? Object.entries(step) : [];
  const got = isRecord(step) ? "an empty object" : shown(step);
  if (!first) fail(`A step is a transform's name, or its name with arguments, not ${got}.`);
  if (!second) return first;
  return fail(`A step names one transform, but this has both ${show(first[0])} and ${show(second[0])}.`, {
    hint: FACTORIES.has(second[0]) ? "Make each an item of the list." : `Put the options inside ${show(first[0])}.`,
  });
}

function argumentFaults(name: string, args: readonly unknown[], pathOf: (index: number) => Path, path: Path): Fault[] {
  const list = argumentsOf(name);
  const { minItems: least = 0, maxItems: most = Number.POSITIVE_INFINITY } = list;
  if (args.length < least || args.length > most) {
    const [bound, count] = args.length < least ? ["at least ", least] : ["at most ", most];
    const wanted = `${least === most ? "" : bound}${count} argument${count === 1 ? "" : "s"}`;
    return [{ path, message: `${name} takes ${wanted}, but has ${args.length}.` }];
  }
  return args.flatMap((value, index) =>
    faultsIn(value, itemOf(list, index), pathOf(index), args.length > 1 ? `Argument ${index + 1} of ${name}` : name),
  );
}

function stepFrom(step: unknown, path: Path, reading: Reading): AnyStep | undefined {
  const [name, given] = nameAndValue(step);
  const hint = (): string =>
    name.endsWith("()")
      ? "Write its name without the parentheses."
      : (suggest(name, FACTORIES.keys()) ?? "A data config has the built-in transforms only.");
  const factory = FACTORIES.get(name) ?? fail(`There is no transform ${show(name)}.`, { hint: hint() });
  // `overwrite: # path` is no call without arguments, but one whose text became a comment.
  const isBare = given === null && (typeof step === "string" || !argumentsOf(name).minItems);
  const args = isBare ? [] : Array.isArray(given) ? given : [given];
  const pathOf = (index: number): Path => (Array.isArray(given) ? [...path, name, index] : [...path, name]);
  const faults = argumentFaults(name, args, pathOf, path);
  if (faults.length > 0) return report(reading, faults);
  const isBranch = name === "branch";
  const made = factory(...(isBranch ? stepsFrom(args, pathOf, reading) : args));
  const safe = name === "template" ? notTheConfig(made, args[0] as string, reading.file) : made;
  return placed(safe, () => reading.placeOf(path), isBranch);
}

/** The transforms that steps name. One with a fault is reported and left out. */
export function stepsFrom(steps: readonly unknown[], pathOf: (index: number) => Path, reading: Reading): AnyStep[] {
  return steps.flatMap((step, index) => {
    try {
      return stepFrom(step, pathOf(index), reading) ?? [];
    } catch (error) {
      reading.problems.push(...problemsOf(error, reading.placeOf(pathOf(index))));
      return [];
    }
  });
}
