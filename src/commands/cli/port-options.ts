import { findTarget, type Target } from "../../../transforms/registry.ts";
import { choicesOf } from "../../../transforms/template/template.ts";
import { fail, show } from "../../core/support/errors/error.ts";
import { suggest } from "../../core/support/errors/suggest.ts";

type Port = ReturnType<Target["transform"]>;
type Setting = readonly [target: Target, key: string, value: string];

const OVERRIDE = "overrides.";

function readSetting(text: string, targets: readonly Target[]): Setting {
  const [, name = "", key = "", value = ""] =
    /^([^.=]+)\.([^=]+)=(.*)$/s.exec(text) ??
    fail(`--option takes TARGET.KEY=VALUE, not ${show(text)}.`, { hint: "For example: --option foot.format=1.22" });
  const target = findTarget(name);
  if (!targets.includes(target)) fail(`--option ${show(text)} is for ${target.name}, which --to does not name.`);
  return [target, key, value];
}

/** The value that a port takes for a text: one of its choices, or the text itself where it has none. */
function valueFor([{ name, transform }, key, text]: Setting): unknown {
  const choices = choicesOf(transform) ?? fail(`The target ${name} has no options.`);
  if (key.startsWith(OVERRIDE)) return text;
  const values = Object.hasOwn(choices, key) ? choices[key] : undefined;
  if (!values)
    fail(`The target ${name} has no option ${show(key)}.`, {
      hint: suggest(key, [...Object.keys(choices), `${OVERRIDE}KEY`]),
    });
  if (values.length === 0) return text;
  return (
    values.find((value) => String(value) === text) ??
    fail(`--option ${name}.${key} takes ${values.join(" or ")}, not ${show(text)}.`)
  );
}

/** Each target with its port, given the `--option` flags that are for it. Of two for one key, the later wins. */
export function portsWith(targets: readonly Target[], flags: readonly string[]): [Target, Port][] {
  const settings = flags.map((text) => readSetting(text, targets));
  return targets.map((target) => {
    const own = settings
      .filter(([other]) => other === target)
      .map((setting) => [setting[1], valueFor(setting)] as const);
    if (own.length === 0) return [target, target.transform()];
    const overrides = own.flatMap(([key, value]) =>
      key.startsWith(OVERRIDE) ? [[key.slice(OVERRIDE.length), value]] : [],
    );
    const options = Object.fromEntries(own.filter(([key]) => !key.startsWith(OVERRIDE)));
    return [target, target.transform({ ...options, overrides: Object.fromEntries(overrides) })];
  });
}
