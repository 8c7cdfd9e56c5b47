import { type Config, defineConfig, family, type Pipeline, partsOf, run } from "../../core/pipeline/run.ts";
import { ThemewrightError } from "../../core/support/errors/error.ts";
import { problemsOf } from "../../core/support/errors/place.ts";
import { parseConfigFile } from "./file.ts";
import type { Path } from "./lines.ts";
import { CONFIG, faultsIn } from "./schema.ts";
import type { DataConfig, DataPipeline, Themes } from "./shapes.ts";
import { type Reading, report, stepsFrom } from "./steps.ts";

function checkedThemes(themes: Themes, path: Path, reading: Reading): Themes {
  const items = [themes].flat();
  if (items.includes("")) {
    const hint = 'In YAML, text that starts with ! needs quotes: "!themes/base.yaml".';
    report(reading, [{ path: [...path, items.indexOf("")], message: "A path of themes is empty.", hint }]);
  } else if (items.every((item) => item.startsWith("!"))) report(reading, [{ path, message: "This names no theme." }]);
  return themes;
}

function specFrom(spec: DataPipeline["spec"], path: Path, reading: Reading): unknown {
  if (typeof spec === "string" || !("family" in spec)) return checkedThemes(spec, path, reading);
  try {
    return family(spec.family, checkedThemes(spec.of, [...path, "of"], reading));
  } catch (error) {
    return void reading.problems.push(...problemsOf(error, reading.placeOf([...path, "family"])));
  }
}

function pipelineFrom({ spec, steps }: DataPipeline, path: Path, reading: Reading): Pipeline {
  if (steps.length === 0) {
    const hint = "Add a transform and a sink, such as kitty and overwrite.";
    report(reading, [{ path: [...path, "steps"], message: "The pipeline has no steps.", hint }]);
  }
  const pipeline = (run as (...parts: unknown[]) => Pipeline)(
    specFrom(spec, [...path, "spec"], reading),
    ...stepsFrom(steps, (index) => [...path, "steps", index], reading),
  );
  // run() looks for its place in the stack, where a data file has none. What is told there is mostly about the spec.
  Object.assign(partsOf(pipeline), { place: () => reading.placeOf([...path, "spec"]) });
  return pipeline;
}

/** What the TypeScript twin of a data config would export. Throws all of its faults together. */
export function dataConfig(file: string): Config {
  const { data, lineOf } = parseConfigFile(file);
  const reading: Reading = { file, placeOf: (path) => ({ file, line: lineOf(path) }), problems: [] };
  const stopAtProblems = (): void => {
    if (reading.problems.length > 0) throw new ThemewrightError(reading.problems);
  };
  report(reading, faultsIn(data, CONFIG, [], "The config"));
  stopAtProblems();
  const { $schema: _, pipelines, ...settings } = data as DataConfig;
  const made = pipelines.map((pipeline, index) => pipelineFrom(pipeline, ["pipelines", index], reading));
  stopAtProblems();
  return defineConfig(made, settings);
}
