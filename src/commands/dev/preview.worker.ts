import { pageData } from "../../../transforms/preview/page-data.ts";
import { Failures, projectThemes, themesOf } from "../../core/pipeline/execute.ts";
import type { Family } from "../../core/pipeline/types.ts";
import { fail } from "../../core/support/errors/error.ts";
import { problemsOf } from "../../core/support/errors/place.ts";
import { Inputs, trackInputs } from "../../core/support/files/inputs.ts";
import { locate } from "../../core/support/files/locate.ts";
import * as api from "../../index.ts";
import { loadProject, sourceLoader } from "../../sources/project.ts";
import { answerTasks } from "../cli/thread.ts";
import type { Input, Outcome, Subject, Task } from "./protocol.ts";

class ReportedInputs extends Inputs {
  readonly #tell: (input: Input) => void;
  #last: string | undefined;

  constructor(tell: (input: Input) => void) {
    super();
    this.#tell = tell;
  }

  override addFile(file: string): void {
    if (file !== this.#last) this.#tell(file);
    this.#last = file;
    super.addFile(file);
  }
}

async function themesFor({ sources, config, options }: Subject): Promise<Family> {
  if (sources.length === 0) {
    const project = await loadProject(api, config);
    return projectThemes(project.pipelines, project.themes);
  }
  const failures = new Failures();
  const themes = await themesOf(sources, sourceLoader(api, options), failures);
  failures.finish();
  return themes ?? [];
}

async function load(subject: Subject): Promise<Outcome> {
  try {
    const themes = await themesFor(subject);
    if (themes.length === 0) fail("There is no theme to show.", { hint: "Name one, or give one to a run()." });
    const names = themes.map(({ name }) => name);
    return { names, json: JSON.stringify(pageData(themes, names.join(", "))) };
  } catch (error) {
    return { problems: locate(problemsOf(error)) };
  }
}

let latest = new Inputs();

answerTasks<Task, Outcome | boolean, Input>(async (task, tell) => {
  if (task === "check globs") return (await Promise.all(latest.globs.map((glob) => glob.hasChanged()))).includes(true);
  latest = new ReportedInputs(tell);
  const outcome = await trackInputs(latest, () => load(task));
  if (latest.globs.length > 0) tell(latest.globs.flatMap(({ folders }) => folders));
  return outcome;
});
