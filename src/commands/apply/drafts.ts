// The configs as they are going to be, and the record of how they got so.
import { existsSync } from "node:fs";
import type { Config, Edit } from "../../../transforms/targets/installation.ts";
import { toText } from "../../core/pipeline/builtin.ts";
import { applyPatches } from "../../core/pipeline/patch.ts";
import { fail } from "../../core/support/errors/error.ts";
import { decode } from "../../core/support/files/encoding.ts";
import { readText } from "../../core/support/files/inputs.ts";
import { linesInBlocks, type Marking, markersOf } from "./config/blocks.ts";
import { checkEdited } from "./config/check.ts";
import { essence, lineEndOf, rowsOf } from "./config/rows.ts";
import { unwire, type Wiring } from "./config/unwire.ts";
import { hasEdit, markingOf, wire } from "./config/wire.ts";
import { checkReplaceable, type DiskFile, openFile, type Write } from "./disk.ts";
import type { ApplyRecord, EditedConfig } from "./record.ts";

/** One config, however many paths lead to it. */
export interface Draft {
  readonly file: DiskFile;
  /** Its text on the disk. */
  readonly before: string;
  /** Nothing while it is missing. */
  text: string | undefined;
  /** Whether a target is new to it, so that the user has to agree. */
  needsConsent?: boolean;
}

/** A target's wish for one config. */
export interface Request {
  readonly path: string;
  readonly config: Config;
  readonly target: string;
  readonly pasted: readonly string[] | undefined;
  /** Why the config must not change. */
  readonly obstacle: string | undefined;
  /** Only a block that is there may change. */
  readonly onlyRenews: boolean;
}

const PASTE = "{theme}";

/** Whether a config takes the theme's whole text, having no way to include a file. */
export const isPasted = ({ edits }: Config): boolean =>
  edits.some((edit) => "lines" in edit && edit.lines.includes(PASTE));

/** A config's description, with a theme's lines where it asks for them. */
export function withPasted(config: Config, pasted: readonly string[] = []): Config {
  const filled = (edit: Edit): Edit =>
    "lines" in edit ? { ...edit, lines: edit.lines.flatMap((line) => (line === PASTE ? pasted : line)) } : edit;
  return { ...config, edits: config.edits.map(filled) };
}

const isBare = (text: string): boolean => text !== "" && !text.endsWith("\n");
const ended = (text: string): string => (isBare(text) ? text + lineEndOf(text) : text);
const unended = (text: string): string => text.replace(/\r?\n$/, "");
const lastLine = (text: string): string => unended(rowsOf(text).at(-1) ?? "");

/** A text without a target, and without the line end that its last line was given for the target's sake. */
function takenOut(text: string, wiring: Wiring, bareEnd: string | undefined): string {
  const rest = unwire(ended(text), wiring);
  return isBare(text) || lastLine(rest) === bareEnd ? unended(rest) : rest;
}

/** What is in a config now or is about to be: a kill may leave either. */
function merged(old: Wiring | undefined, fresh: Wiring, text: string): Wiring {
  const present = new Set(rowsOf(text).map(essence));
  const lines = [...new Set([...(old?.lines.filter((line) => present.has(essence(line))) ?? []), ...fresh.lines])];
  const swaps = old?.swaps.filter(({ key }) => !fresh.swaps.some((swap) => swap.key === key)) ?? [];
  const items =
    old?.items.filter((one) => !fresh.items.some(({ key, item }) => key === one.key && item === one.item)) ?? [];
  return { ...fresh, lines, swaps: [...swaps, ...fresh.swaps], items: [...items, ...fresh.items] };
}

/** The wiring of blocks that no record tells of, as in dotfiles that came from another machine. */
function adopted(text: string, config: Config, marking: Marking): Wiring | undefined {
  const lines = linesInBlocks(text, marking);
  if (lines.length === 0) return undefined;
  const [, wiring] = wire(unwire(text, { ...marking, lines, swaps: [], items: [] }), config, marking);
  return wiring;
}

/** The configs that one run reads. Nothing here writes: it changes the drafts and the record in memory. */
export class Drafts {
  readonly #record: ApplyRecord;
  readonly #drafts = new Map<string, Draft>();

  constructor(record: ApplyRecord) {
    this.#record = record;
  }

  /** The draft of the config at a path. */
  open(path: string): Draft {
    const file = openFile(path);
    const known = this.#drafts.get(file.target);
    if (known) return known;
    const text = file.bytes && decode(file.bytes, path).text;
    const draft = { file, before: text ?? "", text };
    this.#drafts.set(file.target, draft);
    return draft;
  }

  /** The drafts that differ from their files. */
  get changed(): Draft[] {
    return [...this.#drafts.values()].filter(({ file, before, text }) => text !== (file.bytes && before));
  }

  /** The changed drafts that are to exist, each encoded as its file is. */
  get writes(): Write[] {
    return this.changed.flatMap(({ file, text }): Write[] =>
      text === undefined ? [] : [[file, decode(file.bytes ?? Buffer.alloc(0), file.path).encode(text)]],
    );
  }

  #entryOf({ file }: Draft): EditedConfig | undefined {
    return this.#record.configs.find(({ path }) => {
      try {
        return path === file.path || openFile(path).target === file.target;
      } catch {
        return false;
      }
    });
  }

  /** Gives a config a target's edits, and says whether it lacked any. If that is not safe it fails, and nothing has changed. */
  wire({ path, config: described, target, pasted, obstacle, onlyRenews }: Request): boolean {
    const [draft, config] = [this.open(path), withPasted(described, pasted)];
    if (config.edits.length === 0 && draft.text !== undefined) return false;
    const hidden = config.hides?.find(existsSync);
    const start = draft.text ?? (hidden ? readText(hidden) : toText(config.starter ?? []));
    if (/\r(?!\n)/.test(start) && !start.includes("\n")) fail("Its lines end in CR alone.");
    const [text, marking] = [ended(start), markingOf(start, config, target)];
    const entry = this.#entryOf(draft);
    const recorded = entry?.wirings.find((wiring) => wiring.target === target);
    const found = recorded ?? adopted(text, config, marking);
    const known = found && !recorded && isPasted(described) ? { ...found, lines: linesInBlocks(text, marking) } : found;

    const isRepasted = known && isPasted(described) && markersOf(marking).every((marker) => text.includes(marker));
    const isWired = config.edits.every((edit) => hasEdit(text, edit, marking));
    let [after, wiring] = [start, known];
    if (isRepasted) [after, wiring] = repasted(start, config, known, path);
    else if (!isWired || draft.text === undefined) [after, wiring] = wired(start, config, marking, known, path);
    const isChanged = after !== draft.text;
    if (isChanged) {
      if (obstacle) fail(obstacle);
      if (onlyRenews && !isRepasted) fail("It does not have the theme's block.");
      checkReplaceable(draft.file);
      decode(draft.file.bytes ?? Buffer.alloc(0), path).encode(after);
    }
    if (!wiring) return false;

    const kept = entry ?? { path, wirings: [] };
    if (!entry) this.#record.configs.push(kept);
    if (draft.text === undefined) kept.created = start;
    if (isBare(start) && !isBare(after)) kept.bareEnd ??= lastLine(start);
    kept.wirings = [...kept.wirings.filter((other) => other !== recorded), merged(known, wiring, text)];
    draft.needsConsent ||= isChanged && !isRepasted;
    draft.text = after;
    return isChanged;
  }

  /** Takes every target out of a config. One that `apply` made goes, if nothing else has come into it. */
  unwire({ path, wirings, created, bareEnd }: EditedConfig, isRemovable: boolean): Draft {
    const draft = this.open(path);
    if (draft.text === undefined) return draft;
    const text = wirings.reduceRight((rest, wiring) => takenOut(rest, wiring, bareEnd), draft.text);
    const after = text === created && isRemovable ? undefined : text;
    if (after !== draft.text) checkReplaceable(draft.file);
    draft.text = after;
    return draft;
  }
}

/** A text with the edits made afresh. It is proved that they can be taken back. */
function wired(
  start: string,
  config: Config,
  marking: Marking,
  known: Wiring | undefined,
  path: string,
): [string, Wiring] {
  const text = known ? unwire(ended(start), known) : ended(start);
  const [after, wiring] = wire(text, config, marking);
  checkEdited(text, after, config, path);
  if (unwire(after, wiring) !== text) fail("The edit could not be undone byte for byte.");
  return [isBare(start) && lastLine(after) === lastLine(start) ? unended(after) : after, wiring];
}

/** A text with another theme's lines between its markers. Lines that the user put there stay, below them. */
function repasted(start: string, config: Config, known: Wiring, path: string): [string, Wiring] {
  const lines = config.edits.flatMap((edit) => ("lines" in edit ? edit.lines : []));
  const own = new Set([...known.lines, ...lines].map(essence));
  const users = linesInBlocks(ended(start), known).filter((line) => !own.has(essence(line)));
  const after = applyPatches(
    Buffer.from(start),
    [{ markers: markersOf(known), lines: [...lines, ...users] }],
    path,
  ).toString();
  checkEdited("", after, config, path);
  return [after, { ...known, lines }];
}
