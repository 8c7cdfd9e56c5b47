import { field, listAt, textAt } from "../fields.ts";
import type { Format, Reading } from "../format.ts";
import { ansiSlots, chooseScheme, type Slots, terminalTheme } from "./scheme.ts";
import { settingsIn } from "./settings.ts";

const SLOTS: Slots = {
  foreground: "foreground",
  background: "background",
  cursorcolor: "cursor",
  selectionbackground: "selectionBackground",
  ...ansiSlots((_, name) => name),
  ...ansiSlots((_, name) => name.replace(/magenta/i, "purple")),
};

const isScheme = (data: unknown): boolean =>
  ["brightBlack", "brightRed", "purple", "cursorColor"].some((key) => field(data, key) !== undefined);

/** A file holds one scheme, a list of them, or all the settings. */
const schemesIn = (data: unknown): unknown[] => [data, listAt(data, "schemes")].flat().filter(isScheme);

/** The scheme of the default profile, which may have one for each side. */
function schemeInUse(data: unknown, { options }: Reading): string | undefined {
  const profiles = [...listAt(data, "profiles"), ...listAt(data, "profiles", "list")];
  const id = textAt(data, "defaultProfile");
  const profile = id && profiles.find((own) => textAt(own, "guid") === id || textAt(own, "name") === id);
  const choice = field(profile, "colorScheme") ?? field(data, "profiles", "defaults", "colorScheme");
  return textAt(choice) ?? textAt(choice, options.background ?? "dark");
}

/** A Windows Terminal scheme, or a whole settings.json. */
export const windowsTerminal: Format = {
  matches: ({ data }) => schemesIn(data).length > 0 || field(data, "defaultProfile") !== undefined,
  read(file, reading) {
    const data = file.parse();
    const schemes = schemesIn(data).map((scheme) => [textAt(scheme, "name") ?? "", scheme] as const);
    const [name, scheme] = chooseScheme(schemes, schemeInUse(data, reading), reading);
    const meta = { displayName: name || undefined };
    return terminalTheme(file, reading, { settings: settingsIn(scheme, file.path), slots: SLOTS, meta });
  },
};
