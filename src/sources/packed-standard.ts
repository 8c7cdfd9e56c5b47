// The groups of `standard`, which scripts/compile.mjs resolves into dist/standard.json.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { standard } from "../../themes/standard/index.ts";
import { fail } from "../core/support/errors/error.ts";
import { isBundled, packageRoot } from "../core/support/package.ts";
import { compileBase, prepareBase } from "../core/theme/resolver/base.ts";
import { readLayers } from "../core/theme/resolver/layers.ts";
import { type PackedBase, packBase, unpackBase } from "../core/theme/resolver/packed-base.ts";
import { type Layer, layerOf, layersOf } from "../core/theme/theme.ts";

const layer = layersOf(standard)[0] as Layer;

/** The groups of `standard` as data, with no module's settings changed. */
export function packStandard(): PackedBase {
  const example = layerOf({ name: "example", palette: { bg: "#000000", fg: "#ffffff" } });
  const { colors, options } = readLayers([layer, example]);
  return packBase(compileBase(layer, colors, options));
}

function readPacked(): PackedBase {
  const file = join(packageRoot, "dist/standard.json");
  try {
    return JSON.parse(readFileSync(file, "utf8"));
  } catch {
    return fail("This file of Themewright's own is missing or damaged.", { file, hint: "Install Themewright again." });
  }
}

/** Has the bundle take them from its file. Run from the source, they are worked out as any base's are. */
export function usePackedStandard(): void {
  if (isBundled) prepareBase(layer, () => unpackBase(layer, readPacked()));
}
