// Writes the JSON Schemas of a data config and a data theme, from the types of the source.
// Usage: node scripts/schemas.mjs [FOLDER]
import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { API, SignatureKind, SymbolFlags, TypeFlags } from "typescript/sync";

const root = fileURLToPath(new URL("..", import.meta.url));
const api = new API({ cwd: root });
const [{ program, checker }] = api.createSnapshot({ openProjects: [join(root, "tsconfig.json")] }).getProjects();

function exportsOf(path) {
  const symbols = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(join(root, path))));
  const target = (symbol) => (symbol.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
  return Object.fromEntries(symbols.map((symbol) => [symbol.name, target(symbol)]));
}

const shapes = exportsOf("src/sources/data-config/shapes.ts");
const shape = (name) => checker.getDeclaredTypeOfSymbol(shapes[name]);
const signaturesOf = (type) => checker.getSignaturesOfType(type, SignatureKind.Call);
const reference = (name) => ({ $ref: `#/definitions/${name}` });
const anyOf = (choices) => (choices.length > 1 ? { anyOf: choices } : choices[0]);

function described(symbol, schema) {
  const description = checker.getDocumentationCommentOfSymbol(symbol).replace(/\s+/g, " ");
  // Draft 7 ignores what stands beside a $ref.
  return description ? { description, ...(schema.$ref ? { allOf: [schema] } : schema) } : schema;
}

/** The shared parts of the schema that is being made. */
let definitions;
let names;

/** A type with a name of its own is defined once, which also ends a recursion. */
function defined(type, make) {
  const alias = type.getAliasSymbol();
  const name = alias?.name ?? (type.isClassOrInterface() ? type.getSymbol().name : undefined);
  if (!name || (alias && type.getAliasTypeArguments().length > 0)) return make();
  if (!names.has(name)) {
    names.add(name);
    definitions[name] = make();
  }
  return reference(name);
}

function unionSchema(members) {
  const parts = members.map(schemaOf).filter(Boolean);
  const values = parts.flatMap((part) => part.enum ?? []);
  const others = [...new Map(parts.filter((part) => !part.enum).map((part) => [JSON.stringify(part), part])).values()];
  // A table of standard's, such as roles.syntax, is typed as any colour too. Editors complete no names among choices.
  const table = others.find((part) => part.properties);
  if (table && others.some(({ $ref }) => $ref === reference("ColorEntries").$ref))
    return { ...table, additionalProperties: reference("ColorEntry") };
  const isBoolean = values.includes(true) && values.includes(false);
  const words = values.filter((value) => !isBoolean || typeof value !== "boolean");
  // The editors' own groups are offered in many places.
  if (words.includes("NormalFloat")) definitions.BuiltinGroup = { enum: words };
  const listed = words.includes("NormalFloat") ? reference("BuiltinGroup") : { enum: words };
  return anyOf([...(isBoolean ? [{ type: "boolean" }] : []), ...(words.length > 0 ? [listed] : []), ...others]);
}

function objectSchema(type) {
  const members = checker
    .getPropertiesOfType(type)
    .map((symbol) => [symbol, schemaOf(checker.getTypeOfSymbol(symbol))])
    .filter(([, schema]) => schema);
  const required = members.filter(([{ flags }]) => !(flags & SymbolFlags.Optional)).map(([{ name }]) => name);
  const indexes = checker.getIndexInfosOfType(type);
  const valuesBy = (flag) =>
    indexes.filter(({ keyType }) => keyType.flags & flag).map(({ valueType }) => schemaOf(valueType))[0];
  const byNumber = valuesBy(TypeFlags.Number);
  return {
    type: "object",
    ...(members.length > 0 && {
      properties: Object.fromEntries(members.map(([symbol, schema]) => [symbol.name, described(symbol, schema)])),
    }),
    ...(required.length > 0 && { required }),
    ...(byNumber && { patternProperties: { "^\\d+$": byNumber } }),
    additionalProperties: valuesBy(TypeFlags.String) ?? false,
  };
}

const tuple = (items, minItems) => ({
  type: "array",
  ...(items.length > 0 && { items }),
  minItems,
  maxItems: items.length,
});

/** The schema of a type's values, or nothing if data can hold none of them. */
function schemaOf(type) {
  const { flags } = type;
  if (flags & (TypeFlags.Any | TypeFlags.Unknown)) return {};
  if (flags & (TypeFlags.Undefined | TypeFlags.Never | TypeFlags.Null)) return undefined;
  if (flags & (TypeFlags.String | TypeFlags.TemplateLiteral)) return { type: "string" };
  if (flags & TypeFlags.Number) return { type: "number" };
  if (flags & TypeFlags.Literal) return { enum: [type.value] };
  if (flags & TypeFlags.Union) return defined(type, () => unionSchema(type.getTypes()));
  const parts = flags & TypeFlags.Intersection ? type.getTypes() : [type];
  if (parts.some((part) => part.flags & TypeFlags.String)) return { type: "string" };
  if (!(flags & (TypeFlags.Object | TypeFlags.Intersection)))
    throw new Error(`No schema for ${checker.typeToString(type)}.`);
  if (signaturesOf(type).length > 0) return undefined;
  if (parts.some((part) => ["Color", "RegExp"].includes(part.getSymbol()?.name))) return undefined;
  if (checker.isArrayType(type)) return { type: "array", items: schemaOf(checker.getTypeArguments(type)[0]) };
  if (!checker.isTupleType(type)) return defined(type, () => objectSchema(type));
  const items = checker.getTypeArguments(type).map(schemaOf);
  return tuple(items, items.length);
}

/** The schema of a transform's list of arguments. */
function argumentsSchema(signature) {
  const parameters = signature.getParameters();
  const items = parameters.map((symbol) => schemaOf(checker.getTypeOfSymbol(symbol)));
  if (signature.hasRestParameter) return items[0].maxItems === 0 ? items[0] : { ...items[0], minItems: 1 };
  const isRequired = (symbol) => {
    const { questionToken, initializer } = symbol.valueDeclaration.resolve();
    return !questionToken && !initializer;
  };
  return tuple(items, parameters.filter(isRequired).length);
}

/** The forms of what follows a transform's name. The list comes first: the reader of configs takes it from there. */
function formsOf(list) {
  const first = [list.items ?? []].flat()[0];
  return [list, ...(first && list.minItems <= 1 ? [first] : []), ...(list.minItems === 0 ? [{ type: "null" }] : [])];
}

/** A transform is whatever transforms/index.ts exports as a value. */
function stepSchema() {
  const own = Object.fromEntries(checker.getPropertiesOfType(shape("DataArguments")).map((one) => [one.name, one]));
  const steps = Object.entries(exportsOf("transforms/index.ts"))
    .filter(([, symbol]) => symbol.flags & SymbolFlags.Value)
    .sort(([one], [other]) => (one < other ? -1 : 1))
    .map(([name, exported]) => {
      const symbol = own[name] ?? exported;
      return { name, symbol, list: argumentsSchema(signaturesOf(checker.getTypeOfSymbol(symbol))[0]) };
    });
  definitions.StepName = {
    anyOf: steps
      .filter(({ list }) => list.minItems === 0)
      .map(({ name, symbol }) => described(symbol, { const: name })),
  };
  definitions.StepWithArguments = {
    type: "object",
    properties: Object.fromEntries(
      steps.map(({ name, symbol, list }) => [name, described(symbol, { anyOf: formsOf(list) })]),
    ),
    additionalProperties: false,
    minProperties: 1,
    maxProperties: 1,
  };
  return described(shapes.Step, { anyOf: [reference("StepName"), reference("StepWithArguments")] });
}

function wholeSchema(name, ownDefinitions = {}) {
  [definitions, names] = [{}, new Set(Object.keys(ownDefinitions))];
  const top = described(shapes[name], objectSchema(shape(name)));
  for (const [key, make] of Object.entries(ownDefinitions)) definitions[key] = make();
  return { $schema: "http://json-schema.org/draft-07/schema#", ...top, definitions };
}

function write(name, schema) {
  const folder = process.argv[2] ?? join(root, "schemas");
  const biome = [join(root, "node_modules/@biomejs/biome/bin/biome"), "format", `--stdin-file-path=${name}`];
  mkdirSync(folder, { recursive: true });
  writeFileSync(
    join(folder, name),
    execFileSync(process.execPath, biome, { cwd: root, input: JSON.stringify(schema) }),
  );
}

try {
  write("config.schema.json", wholeSchema("DataConfig", { Step: stepSchema }));
  write("theme.schema.json", wholeSchema("DataTheme"));
} finally {
  api.close();
}
