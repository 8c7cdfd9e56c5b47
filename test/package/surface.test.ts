// What programs and scripts may rely on. surface.txt is the present record, which `vitest --update` rewrites.
// A release copies it into released/, where no file is ever changed, and no line of those may be lost.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import * as api from "themewright";
import * as kit from "themewright/kit";
import { expect, it } from "vitest";
import { createProgram } from "../../src/commands/program.ts";
import { TARGETS } from "../../transforms/registry.ts";
import { REPOSITORY, read } from "../support/project.ts";
import { dusk } from "../support/themes.ts";

function typeExports(file) {
  const text = read(REPOSITORY, file);
  const lists = [...text.matchAll(/export (type )?\{([^}]*)\}/g)].flatMap(([, allTypes, list]) =>
    [...list.matchAll(allTypes ? /(\w+)/g : /type (\w+)/g)].map(([, name]) => name),
  );
  const declared = [...text.matchAll(/export (?:type|interface) (\w+)/g)].map(([, name]) => name);
  const below = [...text.matchAll(/export \* from "(.*)"/g)].flatMap(([, path]) => typeExports(`${file}/../${path}`));
  return [...lists, ...declared, ...below];
}

function pathsOf(value, path) {
  if (typeof value !== "object" || Array.isArray(value) || "hex" in value) return [path];
  return Object.entries(value).flatMap(([key, part]) => pathsOf(part, `${path}.${key}`));
}

function surface() {
  const program = createProgram();
  const { ui, terminal, statusline } = api.resolve(dusk);
  const { palette, roles, modules } = api.resolve(
    api.extend(api.standard, { name: "t", palette: { bg: "#000", fg: "#fff" } }),
  );
  const colorMembers = read(REPOSITORY, "dist/types/src/core/color/color.d.ts").matchAll(
    /^ {4}(?:readonly |get )?(\w.*);$/gm,
  );
  const lines = [
    ...Object.keys(api).map((name) => `export ${name}`),
    ...typeExports("src/index.ts").map((name) => `export type ${name}`),
    ...Object.keys(kit).map((name) => `kit ${name}`),
    ...typeExports("src/kit.ts").map((name) => `kit type ${name}`),
    ...[...colorMembers].map(([, member]) => `Color.${member}`),
    ...Object.keys(api.resolve(dusk)).map((key) => `theme.${key}`),
    ...pathsOf({ ui, terminal, statusline }, "theme"),
    ...pathsOf({ palette, roles }, "standard"),
    ...Object.keys(modules).map((name) => `standard.modules.${name}`),
    ...TARGETS.map(({ name, path }) => `target ${name} ${path}`),
    ...program.options.map(({ flags }) => `themewright ${flags}`),
    ...program.commands.flatMap((command) => [
      `themewright ${command.name()} ${command.usage()}`,
      ...command.options.map(({ flags }) => `themewright ${command.name()} ${flags}`),
    ]),
  ];
  return lines.sort();
}

it("records the public API, the kit and the command line", async () => {
  await expect(`${surface().join("\n")}\n`).toMatchFileSnapshot("surface.txt");
});

const RELEASED = join(REPOSITORY, "test/package/released");

/** A usage also stands for the narrower ones that it takes: its first argument given, and given once. */
const formsOf = (line: string) => [
  line,
  line.replace(/(?<=^themewright \w+ \[options\] )[<[](\w+)(?:\.\.\.)?[>\]]/, "<$1>"),
];

/** What the help calls a flag's value is no part of what a script relies on. */
const unnamed = (line: string) => line.replace(/(?<=^themewright .*--[\w-]+ )<.*>$/, "<value>");

it.each(readdirSync(RELEASED))("keeps every line of the released record %s", (name) => {
  const present = new Set(surface().flatMap(formsOf).map(unnamed));
  expect(
    read(RELEASED, name)
      .trimEnd()
      .split("\n")
      .filter((line) => !present.has(unnamed(line))),
  ).toEqual([]);
});

it("exports each port under the camel case of its target", () => {
  const own = ["vim", "lua", "html", "json"];
  for (const { name, transform } of TARGETS.filter(({ name }) => !own.includes(name))) {
    expect(
      Reflect.get(
        api,
        name.replace(/-(.)/g, (_, letter) => letter.toUpperCase()),
      ),
      name,
    ).toBe(transform);
  }
});
