import { fail, type Place } from "../support/errors/error.ts";
import { callSite } from "../support/errors/place.ts";
import { checkedName } from "../theme/name.ts";
import type { FamilySpec, Pipeline, Run, ThemeSpec } from "./chain.ts";
import type { ConfigSettings } from "./settings.ts";

export type { ConfigSettings, Pipeline };

/** What a config exports: pipelines, in lists nested at will. `false` and `undefined` are skipped. */
export type Config = readonly (Pipeline | Config | false | null | undefined)[];

/** What a `run` declared. */
export interface PipelineParts {
  readonly spec: unknown;
  readonly steps: readonly unknown[];
  readonly place: () => Place;
}

/** What a `family` declared. */
export interface FamilyParts {
  readonly name: string;
  readonly spec: unknown;
}

const PIPELINE = Symbol.for("themewright.pipeline");
const FAMILY = Symbol.for("themewright.family");
const SETTINGS = Symbol.for("themewright.settings");

const hidden = <Parts>(value: unknown, key: symbol): Parts | undefined =>
  (value as Record<symbol, Parts> | null | undefined)?.[key];

let declared: Pipeline[] | undefined;

/** Declares a pipeline: each theme of `spec` goes through the transforms in turn. Export it from the config. */
export const run: Run = (spec: unknown, ...steps: unknown[]): Pipeline => {
  const pipeline = Object.freeze({ [PIPELINE]: { spec, steps, place: callSite() } }) as unknown as Pipeline;
  declared?.push(pipeline);
  return pipeline;
};

/** A spec whose themes go through a pipeline together, as a list: for a plugin, or a file with a dark and a light half. */
export function family(name: string, spec: ThemeSpec): FamilySpec {
  if (typeof name !== "string" || spec === undefined)
    fail('family() takes a name and themes: family("harbor", [dark, light]).');
  return Object.freeze({ [FAMILY]: { name: checkedName(name), spec } }) as unknown as FamilySpec;
}

/** The default export of a config: its pipelines, and settings for the other commands. */
export function defineConfig(pipelines: Config | Pipeline, settings: ConfigSettings = {}): Config {
  if (isPipeline(settings))
    fail("defineConfig() takes one list of pipelines.", { hint: "Write defineConfig([run(…), run(…)])." });
  return Object.defineProperty([pipelines].flat(), SETTINGS, { value: settings }) as Config;
}

/** Whether a value came from `run`. */
export const isPipeline = (value: unknown): value is Pipeline => hidden(value, PIPELINE) !== undefined;

/** What a pipeline was declared with. */
export const partsOf = (pipeline: Pipeline): PipelineParts => hidden(pipeline, PIPELINE) as PipelineParts;

/** What a spec was declared with, if it is a family. */
export const familyOf = (spec: unknown): FamilyParts | undefined => hidden(spec, FAMILY);

/** The settings that a config was defined with. */
export const settingsOf = (config: unknown): ConfigSettings => hidden(config, SETTINGS) ?? {};

/** Runs a job, and also returns every pipeline declared meanwhile, so that one left unexported can be reported. */
export async function collectRuns<Result>(job: () => Promise<Result>): Promise<[Result, Pipeline[]]> {
  const pipelines: Pipeline[] = [];
  declared = pipelines;
  try {
    return [await job(), pipelines];
  } finally {
    declared = undefined;
  }
}
