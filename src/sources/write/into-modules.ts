import { field } from "../formats/fields.ts";
import { MODULE_FACTS, moduleOf } from "../known-modules.ts";
import type { Data } from "../syntax.ts";

/**
 * A base with the groups of known plugins and languages in modules. A group that one outside its module refers to,
 * in the base or in a variant, stays where it is, so that any module can be switched off.
 */
export function withModules(base: Data, variants: readonly Data[]): Data {
  const groupsOf = (definition: Data): [string, unknown][] => Object.entries(definition.groups ?? {});
  const declared = [base, ...variants].flatMap(({ modules }) => Object.keys(modules ?? {}));
  if (declared.length > 0) return base;
  const homes = new Map(groupsOf(base).map(([name]) => [name.toLowerCase(), moduleOf(name)]));
  const references = [base, ...variants].flatMap(groupsOf).flatMap(([name, group]) =>
    [field(group, "link"), field(group, "linkInVim"), field(group, "inherit")]
      .flat()
      .filter(Boolean)
      .map((target) => [name.toLowerCase(), String(target).toLowerCase()] as const),
  );
  const crossing = () => references.filter(([from, to]) => homes.get(to) && homes.get(to) !== homes.get(from));
  for (let found = crossing(); found.length > 0; found = crossing()) for (const [, to] of found) homes.delete(to);
  const inModule = (module: string | undefined): Data =>
    Object.fromEntries(groupsOf(base).filter(([name]) => homes.get(name.toLowerCase()) === module));
  const used = new Set(homes.values());
  const modules = Object.keys(MODULE_FACTS)
    .filter((name) => used.has(name))
    .map((name) => [name, { ...MODULE_FACTS[name], groups: inModule(name) }]);
  return { ...base, groups: inModule(undefined), modules: Object.fromEntries(modules) };
}
