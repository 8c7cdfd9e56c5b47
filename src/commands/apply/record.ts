// What `apply` has done, kept so that it can be switched and undone. It is written before whatever it tells of.
import { join } from "node:path";
import type { Config, Installation } from "../../../transforms/targets/installation.ts";
import { expandPath, type Machine } from "../../../transforms/targets/locate.ts";
import { fail } from "../../core/support/errors/error.ts";
import { textOf } from "../../core/support/files/inputs.ts";
import { isRecord } from "../../core/theme/records.ts";
import type { Background } from "../../core/theme/resolved.ts";
import type { Wiring } from "./config/unwire.ts";
import { type DiskFile, openFile, writeFiles } from "./disk.ts";

/** The name of the theme in every program, so that another theme needs no other config. */
export const NAME = "themewright";

const FORMAT = 1;

/** One theme, built for one program. */
export interface Half {
  readonly theme: string;
  /** The text of each file, by its path. */
  readonly files: Readonly<Record<string, string>>;
  /** The lines for a config that can include no file. */
  readonly pasted?: readonly string[];
  /** What recolours a running terminal. */
  readonly escapes?: string;
}

/** A program that has been given a theme. Its description is kept with the placeholders filled in. */
export interface App
  extends Pick<Installation, "app" | "programs" | "reload" | "run" | "overruledByFiles" | "overruledByVariables"> {
  readonly halves: Readonly<Partial<Record<Background, Half>>>;
  readonly configs: readonly { readonly path: string; readonly config: Config }[];
  readonly cache?: { readonly folder: string; readonly clear: readonly string[] };
  /** Whether the running program follows its file. */
  readonly follows: boolean;
}

/** A config that was edited or made. */
export interface EditedConfig {
  readonly path: string;
  /** If `apply` made it: what it held without the edits. */
  created?: string;
  /** Its last line, if that had no line end before one was needed. */
  bareEnd?: string;
  wirings: Wiring[];
}

/** A theme file that was written. */
export interface WrittenFile {
  /** The hashes of the texts that `apply` may have left there. Any other text is the user's. */
  readonly hashes: readonly string[];
  /** The bytes of a file that stood there before, in Base64. */
  readonly before?: string;
}

/** All that `apply` has done on a machine. */
export interface ApplyRecord {
  readonly format: number;
  mode: Background;
  /** By the target's name. */
  readonly apps: Record<string, App>;
  readonly configs: EditedConfig[];
  readonly files: Record<string, WrittenFile>;
  /** The folders that it made. */
  folders: string[];
}

/** The folder of the record. */
export const stateFolder = (machine: Machine): string => expandPath(`$XDG_STATE_HOME/${NAME}`, machine) ?? "";

/** The record's file. */
export const openRecord = (machine: Machine): DiskFile => openFile(join(stateFolder(machine), "apply.json"));

/** The record in its file, or an empty one. */
export function recordIn({ path: file, bytes }: DiskFile): ApplyRecord {
  if (!bytes) return { format: FORMAT, mode: "dark", apps: {}, configs: [], files: {}, folders: [] };
  const damaged = (): never =>
    fail("The record of what `apply` did is damaged.", {
      file,
      hint: "Delete it and apply a theme again: the marked blocks are taken over, and `--undo` then removes them.",
    });
  let record: unknown;
  try {
    record = JSON.parse(textOf(bytes, file));
  } catch {
    damaged();
  }
  if (!isRecord(record) || typeof record.format !== "number") return damaged();
  if (record.format > FORMAT)
    fail(`The record has format ${record.format}, and this Themewright knows up to ${FORMAT}.`, {
      file,
      hint: "Update Themewright.",
    });
  const isWhole = [record.apps, record.files].every(isRecord) && [record.configs, record.folders].every(Array.isArray);
  return isWhole ? (record as unknown as ApplyRecord) : damaged();
}

/** Replaces the record, and has it on the disk before it returns. */
export function saveRecord(machine: Machine, record: ApplyRecord): void {
  writeFiles([[openRecord(machine), `${JSON.stringify(record, undefined, 1)}\n`]], { isPrecious: true });
}

/** The half that a program shows in a mode. One with a single theme keeps it. */
export const halfIn = ({ halves }: App, mode: Background): Half =>
  (halves[mode] ?? halves.dark ?? halves.light) as Half;

/** Whether a program has a dark and a light theme. */
export const hasPair = ({ halves }: App): boolean => halves.dark !== undefined && halves.light !== undefined;
