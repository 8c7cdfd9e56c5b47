// The theme files: which may be written, and which are the user's.
import { fail } from "../../core/support/errors/error.ts";
import { checkReplaceable, type DiskFile, hashOf, isChange, openFile, type Write } from "./disk.ts";
import { type App, type ApplyRecord, halfIn, NAME, type WrittenFile } from "./record.ts";

/** Whether a file holds something that `apply` neither wrote nor has a copy of. */
export const isUsers = ({ bytes }: DiskFile, { hashes, before }: WrittenFile): boolean =>
  bytes !== undefined && !hashes.includes(hashOf(bytes)) && bytes.toString("base64") !== before;

/** The writes that give a program its theme for the record's mode, which are noted there. Fails, noting nothing, if one would do harm. */
export function themeWrites(app: App, record: ApplyRecord, home: string): Write[] {
  const noted: Record<string, WrittenFile> = {};
  const writes = Object.entries(halfIn(app, record.mode).files).map(([path, text]): Write => {
    const [file, known] = [openFile(path), record.files[path]];
    if (known && isUsers(file, known))
      fail("It has been changed since `apply` wrote it.", {
        file: path,
        hint: "Move it away to have it written again.",
      });
    // Under our name, it was left by a lost record or came with the dotfiles.
    const hasOurName = path.replace(home, "").includes(NAME);
    if (!known && file.bytes && !hasOurName)
      fail(`You already have a file here, and ${app.app} reads its theme only from this path.`, {
        file: path,
        hint: "Move it away to have the theme there.",
      });
    if (isChange([file, text])) checkReplaceable(file);
    const texts = [...Object.values(app.halves).map(({ files }) => files[path]), known && file.bytes];
    const before = known ? known.before : file.bytes?.toString("base64");
    const hashes = [...new Set(texts.flatMap((content) => (content === undefined ? [] : hashOf(content))))];
    noted[path] = { hashes, ...(before !== undefined && { before }) };
    return [file, text];
  });
  Object.assign(record.files, noted);
  return writes;
}
