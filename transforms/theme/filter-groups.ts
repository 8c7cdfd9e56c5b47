import { builtin, fail, type Group, looksOf, show } from "themewright/kit";
import { eachTheme, type ThemeTransform } from "./each-theme.ts";

/** Which groups to keep: a function, a regular expression, or names with `*` for any text and `!` to leave out. */
export type GroupFilter = ((name: string, group: Group) => boolean) | RegExp | string | readonly string[];

function testOf(filter: GroupFilter): (name: string, group: Group) => boolean {
  if (typeof filter === "function") return filter;
  if (filter instanceof RegExp) return (name) => name.search(filter) >= 0;
  const names = [filter].flat();
  if (!names.every((name) => typeof name === "string")) {
    fail(`filterGroups() takes a function, a regular expression or names, not ${show(filter)}.`);
  }
  const anyOf = (patterns: string[]): RegExp =>
    new RegExp(`^(?:${patterns.map((text) => text.replace(/[^\w*]/g, "\\$&").replaceAll("*", ".*")).join("|")})$`, "i");
  const kept = names.filter((name) => !name.startsWith("!"));
  const dropped = anyOf(names.filter((name) => name.startsWith("!")).map((name) => name.slice(1)));
  const wanted = anyOf(kept.length > 0 || names.length === 0 ? kept : ["*"]);
  return (name) => wanted.test(name) && !dropped.test(name);
}

/** Keeps some of a theme's groups. A group that linked to a dropped one gets its attributes, and so looks the same. */
export const filterGroups = builtin("filterGroups", ["theme", "family"], (filter: GroupFilter): ThemeTransform => {
  const keeps = testOf(filter);
  return eachTheme((theme) => {
    const groups: Record<string, Group> = Object.create(null);
    for (const [name, group] of Object.entries(theme.groups)) if (keeps(name, group)) groups[name] = group;
    const isDropped = (name: string | undefined): boolean =>
      name !== undefined && name in theme.groups && !(name in groups);
    for (const [name, group] of Object.entries(groups)) {
      const { linkInVim, ...inNeovim } = group;
      if (isDropped(group.link)) groups[name] = Object.freeze(looksOf(group));
      else if (isDropped(linkInVim)) groups[name] = Object.freeze(inNeovim);
    }
    const modules = Object.entries(theme.modules).map(([name, module]) => [
      name,
      module.enabled
        ? Object.freeze({ ...module, groups: Object.freeze(module.groups.filter((group) => group in groups)) })
        : module,
    ]);
    return { ...theme, groups: Object.freeze(groups), modules: Object.freeze(Object.fromEntries(modules)) };
  });
});
