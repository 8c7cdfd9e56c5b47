import { chooseScheme, sideOf } from "../choose.ts";
import { defined, field, listAt, recordAt, textAt } from "../fields.ts";
import type { Format, Reading } from "../format.ts";
import { ansiSlots, type Slots, terminalTheme } from "./scheme.ts";
import { settingsIn } from "./settings.ts";

const SLOTS: Slots = {
  foreground: "foreground",
  background: "background",
  cursorcolor: "cursor",
  selectionbackground: "selectionBackground",
  ...ansiSlots((_, name) => name),
  ...ansiSlots((_, name) => name.replace(/magenta/i, "purple")),
};

const PROFILE_KEYS = ["foreground", "background", "cursorColor", "selectionBackground"];

const isScheme = (data: unknown): boolean =>
  ["brightBlack", "brightRed", "purple", "cursorColor"].some((key) => field(data, key) !== undefined);

/** A file holds one scheme, a list of them, or all the settings. */
const schemesIn = (data: unknown): unknown[] => [data, listAt(data, "schemes")].flat().filter(isScheme);

/** A setting of the default profile. */
function profileSetting(data: unknown, key: string): unknown {
  const profiles = [...listAt(data, "profiles"), ...listAt(data, "profiles", "list")];
  const id = textAt(data, "defaultProfile");
  const profile = id && profiles.find((own) => textAt(own, "guid") === id || textAt(own, "name") === id);
  return field(profile, key) ?? field(data, "profiles", "defaults", key);
}

/** The scheme of the default profile, which may have one for each side. */
function schemeInUse(data: unknown, reading: Reading): string | undefined {
  const choice = profileSetting(data, "colorScheme");
  const [dark, light] = [textAt(choice, "dark"), textAt(choice, "light")];
  return dark && light && dark !== light ? textAt(choice, reading.halves()) : (textAt(choice) ?? dark ?? light);
}

/** A Windows Terminal scheme, or a whole settings.json. */
export const windowsTerminal: Format = {
  matches: ({ data }) => schemesIn(data).length > 0 || field(data, "defaultProfile") !== undefined,
  read(file, reading) {
    const data = file.parse();
    const schemes = schemesIn(data).map((scheme) => [textAt(scheme, "name") ?? "", scheme] as const);
    const isNamed = reading.options.scheme !== undefined;
    const [name, scheme] = chooseScheme(schemes, reading, {
      inUse: isNamed ? undefined : schemeInUse(data, reading),
      side: (own) => sideOf(field(own, "background")),
    });
    // A profile's own colours lie over its scheme's.
    const own = isNamed ? [] : PROFILE_KEYS.map((key) => [key, textAt(profileSetting(data, key))]);
    const settings = settingsIn({ ...recordAt(scheme), ...defined(Object.fromEntries(own)) }, file.path);
    return terminalTheme(file, reading, { settings, slots: SLOTS, meta: { displayName: name || undefined } });
  },
};
