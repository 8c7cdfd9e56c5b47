import { isMainThread } from "node:worker_threads";
import type { PublicExplorerSync } from "cosmiconfig";
import type { Config } from "../../core/pipeline/run.ts";
import { readText } from "../../core/support/files/inputs.ts";
import { createExplorer } from "../find-config.ts";
import { dataConfig } from "./config.ts";
import { isPackage } from "./file.ts";

let reader: PublicExplorerSync | undefined;

/** Reads a data config through cosmiconfig, whose loader is `dataConfig`. */
export function readDataConfig(file: string): Config {
  // cosmiconfig cannot start safely on a thread, and calls no loader for a blank file. Nor does it bound what it reads.
  if (!isMainThread || readText(file).trim() === "") return dataConfig(file);
  reader ??= createExplorer((path) => (isPackage(path) ? { themewright: dataConfig(path) } : dataConfig(path)));
  return reader.load(file)?.config;
}
