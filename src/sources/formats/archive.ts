import { relative, sep } from "node:path";
import { fail, ThemewrightError } from "../../core/support/errors/error.ts";
import { loadDependency } from "../../core/support/package.ts";
import { SOURCE_LIMITS } from "../limits.ts";
import { SourceFile } from "../source-file.ts";
import type { Store } from "./includes.ts";

type Fflate = typeof import("fflate");

/** The files of a ZIP archive, as if it were a folder. Only what is opened is unpacked, and only into memory. */
export function archiveStore(archive: SourceFile): Store {
  const at = { file: archive.path };
  const left = { unpacked: SOURCE_LIMITS.unpackedBytes, packed: SOURCE_LIMITS.packedBytes };
  const unzip = (filter: import("fflate").UnzipFileFilter): Record<string, Uint8Array> => {
    try {
      return loadDependency<Fflate>("fflate").unzipSync(archive.bytes, { filter });
    } catch (error) {
      if (error instanceof ThemewrightError) throw error;
      return fail(`The archive is damaged: ${(error as Error).message}.`, at);
    }
  };
  const names = new Set<string>();
  unzip(({ name }) => !names.add(name));
  const nameOf = (path: string): string => relative(archive.path, path).split(sep).join("/");
  return {
    has: (path) => names.has(nameOf(path)),
    open(path) {
      const wanted = nameOf(path);
      const { [wanted]: bytes } = unzip(({ name, size, originalSize, compression }) => {
        if (name !== wanted) return false;
        left.unpacked -= Math.max(size, originalSize);
        left.packed -= compression === 0 ? 0 : size;
        for (const state of ["unpacked", "packed"] as const) {
          const limit = SOURCE_LIMITS[`${state}Bytes`] >> 20;
          if (left[state] < 0) fail(`The theme's files in the archive pass the limit of ${limit} MB, ${state}.`, at);
        }
        return true;
      });
      return new SourceFile(path, Buffer.from(bytes ?? []));
    },
  };
}
