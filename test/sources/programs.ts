// Small programs of modules. The default export of each one's first file is its result.

/** A program's name, its result, and its files. */
export type Program = readonly [name: string, result: unknown, files: Record<string, string>];

const LOG = { "log.ts": "export const log: string[] = [];" };
const logging = (code: string) => `import { log } from "./log.ts"; ${code}`;
const caught = (code: string) =>
  `let r = "no error"; try { ${code} } catch (e) { r = e.code ?? e.name; } export default r;`;
const inPackage = (name: string, manifest: object, files: Record<string, string>) =>
  Object.fromEntries(
    Object.entries({ "package.json": JSON.stringify(manifest), ...files }).map(([path, text]) => [
      `node_modules/${name}/${path}`,
      text,
    ]),
  );

/** Programs that the current Node runs too. */
// biome-ignore format: one program a row
export const AS_IN_NODE: readonly Program[] = [
  ["several names in one export", [1, 2], { "m.ts": 'import { a, b } from "./a.ts"; export default [a, b];', "a.ts": "export const a = 1, b = 2;" }],
  ["a destructured export", [1, 2, [3]], { "m.ts": 'import { a, b, c } from "./a.ts"; export default [a, b, c];', "a.ts": "export const { a, x: [b, ...c] } = { a: 1, x: [2, 3] };" }],
  ["a live binding", [0, 1], { "m.ts": 'import { n, up } from "./a.ts"; const was = n; up(); export default [was, n];', "a.ts": "export let n = 0; export const up = () => n++;" }],
  ["a live binding that is passed on", [1, 1], { "m.ts": 'import { m, up } from "./b.ts"; import * as b from "./b.ts"; up(); export default [m, b.n];', "b.ts": 'export { n as m } from "./a.ts"; export * from "./a.ts";', "a.ts": "export let n = 0; export const up = () => n++;" }],
  ["a default that is live, and one that is not", [2, 1], { "m.ts": 'import a from "./a.ts"; import b from "./b.ts"; export default [a, b];', "a.ts": "let n = 1; export { n as default }; n++;", "b.ts": "let n = 1; export default n; n++;" }],
  ["names that are strings or not ASCII", [1, 2, 3], { "m.ts": 'import { "a, b" as x, rosé, "as" as from } from "./a.ts"; export const é = rosé; export default [x, é, from];', "a.ts": 'const x = 1; export const rosé = 2, as = 3; export { x as "a, b" };' }],
  ["a default beside names and a namespace", [1, 2, 2], { "m.ts": 'import d, { a } from "./a.ts"; import e, * as all from "./a.ts"; export default [d * e, a, all.a];', "a.ts": "export default 1; export const a = 2;" }],
  ["export * without the default, and under a local name", [["a", "b"], 9], { "m.ts": 'import * as b from "./b.ts"; export default [Object.keys(b), b.a];', "b.ts": 'export * from "./a.ts"; export const a = 9;', "a.ts": "export default 0; export const a = 1, b = 2;" }],
  ["export * as", 1, { "m.ts": 'import { all } from "./b.ts"; export default all.a;', "b.ts": 'export * as all from "./a.ts";', "a.ts": "export const a = 1;" }],
  ["an ambiguous export *", ["same"], { "m.ts": 'import * as c from "./c.ts"; export default Object.keys(c);', "c.ts": 'export * from "./a.ts"; export * from "./b.ts";', "a.ts": "export const x = 1, same = 1;", "b.ts": 'export const x = 2; export { same } from "./a.ts";' }],
  ["a cycle of export *", ["a", "b"], { "m.ts": 'import * as a from "./a.ts"; export default Object.keys(a);', "a.ts": 'export * from "./b.ts"; export const a = 1;', "b.ts": 'export * from "./a.ts"; export const b = 1;' }],
  ["export * from one of Node's modules", "b", { "m.ts": 'import { basename } from "./a.ts"; export default basename("a/b");', "a.ts": 'export * from "node:path";' }],
  ["the shape of a namespace", [["a", "default", "z"], "[object Module]", null, false], { "m.ts": 'import * as a from "./a.ts"; export default [Object.keys(a), {}.toString.call(a), Object.getPrototypeOf(a), "__esModule" in a];', "a.ts": "export const z = 1, a = 2; export default 3;" }],
  ["one namespace for all importers", true, { "m.ts": 'import * as a from "./a.ts"; export default a === (await import("./x/../a.ts"));', "a.ts": "export {};", "x/keep": "" }],
  ["a write to a namespace", "TypeError", { "m.ts": `import * as a from "./a.ts"; const b: any = a; ${caught("b.n = 2;")}`, "a.ts": "export let n = 1;" }],
  ["a name that a namespace lacks", "ok", { "m.ts": 'const a: any = await import("./a.ts"); export default a.default ?? a.theme;', "a.ts": 'export const theme = "ok";' }],
  ["an import that is shadowed", [2, 1, { a: 1 }], { "m.ts": 'import { a } from "./a.ts"; export default [((a) => a)(2), a, { a }];', "a.ts": "export const a = 1;" }],
  ["an import below its use", 1, { "m.ts": 'export default a;\nimport { a } from "./a.ts";', "a.ts": "export const a = 1;" }],
  ["the order of a diamond", ["c", "a", "b"], { ...{ "m.ts": logging('import "./a.ts"; import "./b.ts"; export default log;') }, ...LOG, "a.ts": logging('log.push("a"); import "./c.ts";'), "b.ts": logging('import "./c.ts"; log.push("b");'), "c.ts": logging('log.push("c");') }],
  ["a constant that is read too early", "ReferenceError", { "m.ts": `${caught("r = late;")} const late = 1;` }],
  ["a constant that is read too early in a cycle", "ReferenceError", { "m.ts": 'export { default } from "./a.ts"; export const late = 1;', "a.ts": `import { late } from "./m.ts"; ${caught("r = late;")}` }],
  ["a function that is called early in a cycle", 7, { "m.ts": 'export { default } from "./a.ts"; export function f() { const g = () => 7; return g(); }', "a.ts": 'import { f } from "./m.ts"; export default f();' }],
  ["functions that call each other across a cycle", true, { "m.ts": 'import { even } from "./a.ts"; export default even(10);', "a.ts": 'import { odd } from "./b.ts"; export const even = (n) => n === 0 || odd(n - 1);', "b.ts": 'import { even } from "./a.ts"; export const odd = (n) => n !== 0 && even(n - 1);' }],
  ["a module that imports itself", 1, { "m.ts": 'import { a as b } from "./m.ts"; export const a = 1; export default b;' }],
  ["a cycle that awaits", 3, { "m.ts": 'import { a } from "./a.ts"; export function f() { return 1; } export default a + (await 1);', "a.ts": 'import { f } from "./m.ts"; export const a = (await f()) + f();' }],
  ["top-level await before a bracket", [1, [2]], { "m.ts": "export default [await (globalThis.none ?? Promise.resolve(1)), await [2]];" }],
  ["top-level for await", 3, { "m.ts": "let n = 0; for await (const x of [Promise.resolve(1), 2]) n += x; export default n;" }],
  ["a sibling that runs while another awaits", ["a1", "b", "a2", "m"], { ...{ "m.ts": logging('import "./a.ts"; import "./b.ts"; log.push("m"); export default log;') }, ...LOG, "a.ts": logging('log.push("a1"); await new Promise((go) => setTimeout(go)); log.push("a2");'), "b.ts": logging('log.push("b");') }],
  ["parallel imports that share a slow module", [1, 1, ["s"]], { ...{ "m.ts": logging('const all = await Promise.all(["a", "b"].map((n) => import("./" + n + ".ts"))); export default [...all.map((x) => x.default), log];') }, ...LOG, "a.ts": 'import * as s from "./s.ts"; export default { ...s }.v;', "b.ts": 'import * as s from "./s.ts"; export default { ...s }.v;', "s.ts": logging('await new Promise((go) => setTimeout(go, 5)); log.push("s"); export const v = 1;') }],
  ["a dynamic import of a module that is due later", 1, { "m.ts": 'import a from "./a.ts"; import "./c.ts"; export default a;', "a.ts": 'export default (await import("./b.ts")).c;', "b.ts": 'export { c } from "./c.ts";', "c.ts": "export const c = 1;" }],
  ["a dynamic import that is never reached", 1, { "m.ts": 'export const never = () => [import("./gone.ts"), import("./bad.ts")]; export default 1;', "bad.ts": "const = ;" }],
  ["a dynamic import from another folder's function", "lib", { "m.ts": 'import { get } from "./lib/get.ts"; export default (await get("./a.ts")).default;', "lib/get.ts": "export const get = (path) => import(path);", "lib/a.ts": 'export default "lib";', "a.ts": 'export default "top";' }],
  ["an optional file", "ERR_MODULE_NOT_FOUND", { "m.ts": caught('await import("./gone.ts");') }],
  ["an optional package", "ERR_MODULE_NOT_FOUND", { "m.ts": caught('await import("not-installed");') }],
  ["a module that throws, imported twice", [true, ["ran"]], { ...{ "m.ts": logging('const get = () => import("./a.ts").catch((e) => e); export default [(await get()) === (await get()), log];') }, ...LOG, "a.ts": logging('log.push("ran"); throw new Error();') }],
  ["a dependency that rejects", ["no", []], { ...{ "m.ts": logging('export default [await import("./a.ts").catch((e) => e.message), log];') }, ...LOG, "a.ts": logging('import "./b.ts"; log.push("a");'), "b.ts": 'await Promise.reject(new Error("no"));' }],
  ["a query that makes a second instance", [false, true], { "m.ts": 'const [a, b, c] = await Promise.all(["", "?x", "?x"].map((q) => import("./a.ts" + q))); export default [a.o === b.o, b.o === c.o];', "a.ts": "export const o = {};" }],
  ["a URL, and a path with escapes", [1, 1], { "m.ts": 'import a from "./a%20b.ts"; export default [a, (await import(new URL("./a b.ts", import.meta.url))).default];', "a b.ts": "export default 1;" }],
  ["a data: URL", 5, { "m.ts": 'export { default } from "data:text/javascript,export default 5";' }],
  ["JSON with an attribute", [1, true], { "m.ts": 'import a from "./a.json" with { type: "json" }; export default [a.x, a === (await import("./a.json", { with: { type: "json" } })).default];', "a.json": '{ "x": 1 }' }],
  ["import.meta of each file", ["a.ts", "a.ts", "lib"], { "m.ts": 'import { basename } from "node:path"; import a from "./lib/a.ts"; export default [a.url, a.filename, a.dirname].map((p) => basename(p));', "lib/a.ts": "export default import.meta;" }],
  ["import.meta.resolve", [true, "node:fs", true], { "m.ts": 'const { resolve, url } = import.meta; export default [resolve("./none.txt") === new URL("none.txt", url).href, resolve("fs"), resolve("p").endsWith("/p/i.mjs")];', ...inPackage("p", { exports: { import: "./i.mjs", require: "./r.cjs" } }, { "i.mjs": "", "r.cjs": "" }) }],
  ["text that looks like module syntax", ["import.meta.url", "require(x)", '\nimport a from "a";\nexport {\n  b\n};', "import(x)"], { "m.ts": 'const o = { import: (x) => x };\nexport default ["import.meta.url", "require(x)", `\nimport a from "a";\nexport {\n  b\n};`, o.import(/import(x)/.source)];' }],
  ["strict mode, and no this", ["ReferenceError", true], { "m.ts": 'let r; try { undeclared = 1; } catch (e) { r = e.name; } export default [r, this === undefined];' }],
  ["a module's own require, module and __dirname", [1, 2, 3], { "m.ts": 'import { createRequire } from "node:module"; const require = createRequire(import.meta.url), module = 2, __dirname = 3; export default [require("./a.cjs"), module, __dirname];', "a.cjs": "module.exports = 1;" }],
  ["the name of a default function", ["default", "f"], { "m.ts": 'import a from "./a.ts"; import b from "./b.ts"; export default [a.name, b.name];', "a.ts": "export default () => {};", "b.ts": "export default function f() {}" }],
  ["a hashbang", [1, 2], { "m.ts": '#!/usr/bin/env node\nimport a from "./a.cjs"; export default [1, a];', "a.cjs": "#!/usr/bin/env node\nmodule.exports = 2;" }],
  ["classes with private and static parts", [1, 2], { "m.ts": 'import { A } from "./a.ts"; class B extends A { static s: number; static { B.s = 2; } } export default [new B().x, B.s];', "a.ts": "export abstract class A { #x = 1; get x() { return this.#x; } }" }],
  ["using", ["body", "closed"], { "m.ts": 'const log = []; { using _ = { [Symbol.dispose]: () => log.push("closed") }; log.push("body"); } export default log;' }],
  ["imports and exports of types", 1, { "m.ts": 'import type { G } from "./gone.ts"; import { type T, a } from "./a.ts"; export type { G }; export default a satisfies T;', "a.ts": "export type T = number; export const a = 1;" }],
  ["CommonJS by default and by name", [{ a: 1 }, 1], { "m.ts": 'import all, { a } from "./a.cjs"; export default [all, a];', "a.cjs": "// these await review\nexports.a = 1;" }],
  ["CommonJS that is sloppy, uses this and returns", { a: 8 }, { "m.ts": 'export { default } from "./a.cjs";', "a.cjs": "var await = 010; this.a = await; return; exports.b = 1;" }],
  ["a cycle of CommonJS", [1, null], { "m.ts": 'export { default } from "./a.cjs";', "a.cjs": 'exports.early = 1; const b = require("./b.cjs"); exports.late = 2; module.exports = b;', "b.cjs": 'const a = require("./a.cjs"); module.exports = [a.early, a.late ?? null];' }],
  ["CommonJS that imports, and knows its place", [1, true, "MODULE_NOT_FOUND"], { "m.ts": 'import a from "./a.cjs"; export default await a();', "a.cjs": 'let code; try { require("./gone"); } catch (e) { code = e.code; } module.exports = async () => [(await import("./b.mjs")).b, require.resolve("./a.cjs") === __filename, code];', "b.mjs": "export const b = 1;" }],
  ["require of an ES module, as the same instance", true, { "m.ts": 'import a from "./a.cjs"; import { o } from "./b.mjs"; export default a === o;', "a.cjs": 'module.exports = require("./b.mjs").o;', "b.mjs": 'export { o } from "./c.mjs"; export const f = async () => await 1;', "c.mjs": "export const o = {};" }],
  ["CommonJS in TypeScript", 2, { "m.ts": 'export { default } from "./a.cts";', "a.cts": 'const n: number = require("./b.json").n; module.exports = n + 1;', "b.json": '{ "n": 1 }' }],
  ["a package's conditions", ["import", "require"], { "m.ts": 'import a from "p"; import b from "./b.cjs"; export default [a, b];', "b.cjs": 'module.exports = require("p");', ...inPackage("p", { module: "./x.js", exports: { module: "./x.js", import: "./i.mjs", require: "./r.cjs" } }, { "i.mjs": 'export default "import";', "r.cjs": 'module.exports = "require";' }) }],
  ["a CommonJS package, with a path into it", [1, 1, 2], { "m.ts": 'import p, { a } from "@s/p"; import b from "@s/p/b.js"; export default [p.a, a, b];', ...inPackage("@s/p", { main: "a.js", module: "b.js" }, { "a.js": "exports.a = 1;", "b.js": "module.exports = 2;" }) }],
  ["a package that runs between two files", "a p b", { "m.ts": 'import "./a.ts"; import "p"; import "./b.ts"; export default globalThis.trail;', "a.ts": 'globalThis.trail = "a";', "b.ts": 'globalThis.trail += " b";', ...inPackage("p", { type: "module", main: "i.js" }, { "i.js": 'globalThis.trail += " p";' }) }],
  ["the imports of package.json, and its own name", true, { "m.ts": 'import a from "#a"; import b from "./lib/a.js"; import c from "mine"; export default a === b && b === c;', "lib/a.js": "export default {};", "package.json": '{ "name": "mine", "type": "module", "exports": "./lib/a.js", "imports": { "#a": "./lib/a.js" } }' }],
];

/** Programs that Node refuses or reads otherwise, and that TypeScript's tools take. */
// biome-ignore format: one program a row
export const BEYOND_NODE: readonly Program[] = [
  ["an enum, a namespace and parameter properties", [1, "ok", 2], { "m.ts": 'enum E { A, B } namespace P { export const v = "ok"; } class C { constructor(public x: number) {} } export default [E.B, P.v, new C(2).x];' }],
  ["a path with no ending, a folder, and .js for .ts", [1, 2, 1], { "m.ts": 'import a from "./a"; import b from "./lib"; import c from "./a.js"; export default [a, b, c];', "a.ts": "export default 1;", "lib/index.ts": "export default 2;" }],
  ["the paths of tsconfig.json, as the same instance", true, { "m.ts": 'import a from "@/a"; import b from "./src/a.ts"; export default a === b;', "src/a.ts": "export default {};", "tsconfig.json": '{ "extends": "./base.json" }', "base.json": '// paths\n{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }' }],
  ["a package beside a broken tsconfig.json", 1, { "m.ts": 'export { default } from "p";', "tsconfig.json": "{ nope", ...inPackage("p", {}, { "index.js": "module.exports = 1;" }) }],
  ["a type that is passed on without the word type", 1, { "m.ts": 'export { a as default, T } from "./b.ts";', "b.ts": 'export { Theme } from "themewright"; import { U } from "./a.ts"; export { T, a } from "./a.ts"; export { U };', "a.ts": "export type T = 1; export interface U {} export const a = 1;" }],
  ["data by default and by name", [1, 2, 3], { "m.ts": 'import { a } from "./a.json"; import b from "./b.yaml"; import * as c from "./c.toml"; export default [a, b.b, c.c];', "a.json": '// a\n{ "a": 1 }', "b.yaml": "b: 2", "c.toml": "c = 3" }],
  ["JSON with the older assert", 1, { "m.ts": 'import a from "./a.json" assert { type: "json" }; export default a.x;', "a.json": '{ "x": 1 }' }],
  ["require and __dirname in an ES module", [1, true], { "m.ts": 'export default [require("./a.ts").a, __dirname === import.meta.dirname];', "a.ts": "export const a: number = 1;" }],
  ["import beside module.exports", [1], { "m.ts": 'export { default } from "./a.js";', "a.js": 'import { b } from "./b.js"; module.exports = [b];', "b.js": "exports.b = 1;" }],
  ["import = and export =", 2, { "m.ts": 'import a = require("./a.ts"); export default a;', "a.ts": 'import { b } from "./b.ts"; export = b + 1;', "b.ts": "export const b = 1;" }],
  ["CommonJS that was compiled from an ES module", [1, 2], { "m.ts": 'import a, { b } from "./a.cjs"; export default [a, b];', "a.cjs": 'Object.defineProperty(exports, "__esModule", { value: true }); exports.default = 1; Object.assign(exports, { b: 2 });' }],
  ["types in a .js file, and an unused import of nothing", [1, 2], { "m.js": 'import { x } from "./gone.js"; import a from "./a.js"; export default [1, a];', "a.js": "const a: number = 2; export default a;" }],
  ["TypeScript and JSON in a package", [1, 2], { "m.ts": 'import a from "p"; import b from "p/b.json"; export default [a, b];', ...inPackage("p", { main: "a.ts" }, { "a.ts": "export default 1 as number;", "b.json": "2" }) }],
];
