import { errorCode, ThemewrightError } from "../errors/error.ts";

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file or folder",
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  EROFS: "the file system is read-only",
  ENOSPC: "the disk is full",
  EDQUOT: "the disk quota is used up",
  EFBIG: "the file would be larger than the system allows",
  EISDIR: "it is a folder",
  ENOTDIR: "a file stands where its path needs a folder",
  EEXIST: "a file stands where its path needs a folder",
  ELOOP: "its symbolic links go round in a loop",
  ENAMETOOLONG: "its name is too long",
  EBUSY: "another program has it locked",
};

/** A failure of the file system as a problem that names the file and the cause. Other errors stay as they are. */
export function explain(error: unknown, verb: "read" | "write", file: string): unknown {
  const code = errorCode(error);
  if (!code) return error;
  return new ThemewrightError({ message: `Cannot ${verb} the file: ${CAUSES[code] ?? code}.`, file }, { cause: error });
}
