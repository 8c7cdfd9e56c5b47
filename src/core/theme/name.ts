import { fail, show } from "../support/errors/error.ts";

const WINDOWS_DEVICE = /^(?:con|prn|aux|nul|com\d|lpt\d)(?:\.|$)/i;

/** Whether a name is safe as a file name on every system, and as the argument of `:colorscheme`. */
export function isSafeName(name: string): boolean {
  return /^\w[\w.-]{0,99}$/.test(name) && !name.endsWith(".") && !WINDOWS_DEVICE.test(name);
}

/** A safe name made from any text: "Rosé Pine (Moon)" gives `rose-pine-moon`. A safe name stays as it is. */
export function safeName(text: string): string {
  if (isSafeName(text)) return text;
  const name = text
    .normalize("NFKD")
    .replace(/[\p{M}'’]/gu, "")
    .toLowerCase()
    .replaceAll("+", " plus ")
    .replace(/\W+/g, "-")
    .slice(0, 90)
    .replace(/^-|-$/g, "");
  return isSafeName(name) ? name : `${name && `${name}-`}theme`;
}

/** A name that a user gave, which has to be safe. */
export function checkedName(name: string): string {
  if (isSafeName(name)) return name;
  return fail(`The name ${show(name)} is not safe as a file name.`, { hint: `Use "${safeName(name)}".` });
}

/** A name as part of a Vim variable, which cannot hold `-` or `.`. */
export function identifier(name: string): string {
  return name.replace(/\W/g, "_");
}
