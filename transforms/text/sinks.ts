import { resolve } from "node:path";
import {
  builtin,
  type Files,
  fail,
  isInside,
  type Lines,
  type Output,
  type PassThrough,
  show,
  toLines,
} from "themewright/kit";

/** Replaces a file with the text, or the files in a folder with a multi-file result. Passes its input on. */
export const overwrite = builtin(
  "overwrite",
  ["text", "files"],
  (path: string): PassThrough<Output> =>
    (output, context) => {
      const target = context.path(path);
      if (typeof output === "string" || Array.isArray(output)) {
        if (/[\\/]$/.test(path))
          fail(`the path ${show(path)} is a folder's, but there is one file to write.`, { hint: "Add a file name." });
        context.write(target, typeof output === "string" ? toLines(output) : (output as Lines));
        return output;
      }
      for (const [name, lines] of output instanceof Map ? output : Object.entries(output as Files)) {
        const file = resolve(target, name.replaceAll("\\", "/"));
        if (file === target || !isInside(file, target))
          fail(`the file ${show(name)} would not be inside ${show(path)}.`);
        context.write(file, lines);
      }
      return output;
    },
);

/** Replaces the lines between two marker lines of an existing file, and nothing else in it. Passes its input on. */
export const patchwrite = builtin(
  "patchwrite",
  ["text"],
  (path: string, open: string, close: string): PassThrough<Lines | string> => {
    for (const marker of [open, close]) {
      if (typeof marker !== "string" || marker.trim() === "" || /[\r\n]/.test(marker.trim())) {
        fail(`patchwrite() takes a path and two markers, each one line of text, not ${show(marker)}.`);
      }
    }
    if (open.trim() === close.trim()) fail(`patchwrite() needs two different markers, but both are ${show(open)}.`);
    return (text, context) => {
      context.patch(context.path(path), open, close, toLines(text));
      return text;
    };
  },
);
