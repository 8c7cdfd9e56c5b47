import { createRequire } from "node:module";
import type Mustache from "mustache";

const require = createRequire(import.meta.url);

/** The Mustache library. Only a build that runs a template repository pays for loading it. */
export const loadMustache = (): typeof Mustache => require("mustache");

/** The YAML library, likewise. */
export const loadYaml = (): typeof import("yaml") => require("yaml");
