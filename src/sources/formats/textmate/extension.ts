import { dirname, join } from "node:path";
import { fail } from "../../../core/support/errors/error.ts";
import type { SourceFile } from "../../source-file.ts";
import type { Data } from "../../syntax.ts";
import { archiveStore } from "../archive.ts";
import { chooseScheme } from "../choose.ts";
import { field, listAt, textAt } from "../fields.ts";
import type { Format, Reading } from "../format.ts";
import { Includes, type Store } from "../includes.ts";
import { textMateTheme } from "./theme.ts";
import { merged } from "./vscode.ts";

const TRANSLATIONS = "package.nls.json";

function readManifest(manifest: SourceFile, reading: Reading, archive?: Store): Data {
  const data = manifest.parse();
  const at = { file: manifest.path, keys: ["contributes", "themes"] };
  const includes = new Includes(manifest, reading, dirname(manifest.path), archive);
  const texts = includes.has(TRANSLATIONS) ? includes.require(TRANSLATIONS, at, (file) => file.parse()) : {};
  const translated = (text: string | undefined): string | undefined => {
    const key = /^%(.+)%$/.exec(text ?? "")?.[1];
    return key ? (textAt(texts, key) ?? textAt(texts, key, "message")) : text;
  };
  const themes = listAt(data, "contributes", "themes").map(
    (theme) => [translated(textAt(theme, "label")) ?? textAt(theme, "id") ?? "", theme] as const,
  );
  if (themes.length === 0) fail("This is no VS Code extension with a colour theme: contributes.themes lists none.", at);
  const side = (theme: unknown) => (/^vs$|light/i.test(textAt(theme, "uiTheme") ?? "") ? "light" : "dark");
  const [label, chosen] = chooseScheme(themes, reading, { side });
  const name = textAt(chosen, "path") ?? fail("The extension's theme has no path.", at);
  return includes.require(name, at, (file) => {
    const theme = merged(file, includes);
    const meta = {
      displayName: label || theme.meta.displayName,
      author: theme.meta.author ?? textAt(data, "author") ?? textAt(data, "author", "name"),
      license: textAt(data, "license"),
    };
    return textMateTheme({ ...theme, meta, type: side(chosen) }, file.path, reading);
  });
}

/** A VS Code extension: its package.json, or a .vsix. None of its code is run. */
export const vscodeExtension: Format = {
  matches: (file) => file.isArchive || field(file.data, "contributes") !== undefined,
  read(file, reading) {
    if (!file.isArchive) return readManifest(file, reading);
    const archive = archiveStore(file);
    const path = join(file.path, "extension", "package.json");
    if (archive.has(path)) return readManifest(archive.open(path), reading, archive);
    return fail("The file is an archive, but not a .vsix: it has no extension/package.json.", {
      hint: "Unpack it, and import the theme in it.",
    });
  },
};
