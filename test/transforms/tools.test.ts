import { join } from "node:path";
import { expect, it } from "vitest";
import { color, template } from "../../src/index.ts";
import tools from "../../transforms/targets/tools/index.ts";
import { templateOf } from "../../transforms/template/template.ts";
import { emitText } from "../support/emit.ts";
import { REPOSITORY } from "../support/project.ts";
import { KEEL } from "../support/tools.ts";

/** A colour as any of the tools writes it: hex with or without "#", or three channels. */
const COLOR = /\b[\da-f]{6}\b|(?<=38;2;|rgba\(| )\d+[ ,;]\d+[ ,;]\d+/g;

it.each(tools.filter(({ transform }) => templateOf(transform)).map(({ name, transform }) => [name, transform]))(
  "leaves no colour of %s out of the reach of overrides",
  async (_, port) => {
    const chosen = color("#010203");
    const path = join(REPOSITORY, "templates", templateOf(port));
    const overridingAll = {
      pick: () => chosen,
      entries: (derived) => Object.keys(derived).map((key) => [key, chosen]),
    };
    const colors = (await emitText(KEEL, template(path, overridingAll))).match(COLOR);
    expect(colors.length).toBeGreaterThan(10);
    expect(colors.filter((written) => !/^(?:010203|1.2.3)$/.test(written))).toEqual([]);
  },
);
