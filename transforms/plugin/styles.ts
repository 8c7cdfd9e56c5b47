import {
  findGroup,
  type Groups,
  linkChain,
  STYLE_KINDS,
  STYLES,
  type StyleKind,
  sortedNames,
  spellingOf,
  styleTargets,
} from "themewright/kit";
import { conditionFor, EDITORS, FEATURE, featuresOfName, spellStyles, VIM_LOGIC } from "../vim/editors.ts";

/** A group that a kind's styles reach at run time. It gets the colours of `source`, unless one of `nearer` is set too. */
type Restyling = readonly [name: string, source: string, module: string, ...nearer: StyleKind[]];

/** The test for the editors that have a feature. */
export function editorsWith(feature: number): string {
  const some = EDITORS.filter(({ features }) => features & feature);
  return conditionFor(some, EDITORS, VIM_LOGIC);
}

/** What `styles` changes in an editor. Without captures, a group that links to one stands in for it. */
export function restylings(
  groups: Groups,
  moduleOf: ReadonlyMap<string, string>,
  hasCaptures: boolean,
): Partial<Record<StyleKind, Restyling[]>> {
  const kindOf = new Map(
    STYLE_KINDS.flatMap((kind) => styleTargets(groups, kind).map((name) => [spellingOf(groups, name) ?? name, kind])),
  );
  const holds = (name: string): boolean => hasCaptures || (featuresOfName(name) & FEATURE.captures) === 0;
  const standIns = sortedNames(groups).filter((name) => !holds(groups[name]?.link ?? ""));
  const table: Partial<Record<StyleKind, Restyling[]>> = {};
  for (const name of [...new Set([...kindOf.keys(), ...standIns])].filter(holds)) {
    const chain = linkChain(groups, name);
    const next = chain.findIndex((step, index) => index > 0 && holds(step));
    const kinds = chain.slice(0, next < 0 ? undefined : next).flatMap((step) => kindOf.get(step) ?? []);
    const source = chain.find((step) => findGroup(groups, step)) ?? name;
    for (const [index, kind] of kinds.entries()) {
      table[kind] = [...(table[kind] ?? []), [name, source, moduleOf.get(name) ?? "", ...kinds.slice(0, index)]];
    }
  }
  return table;
}

/** The styles that the editors spell differently, with a Vim expression for the running one's word: empty for none. */
export function styleSpellings(): [style: string, expression: string][] {
  return STYLES.flatMap((style): [string, string][] => {
    const words = EDITORS.map(({ features }) => spellStyles([style], features)[0] ?? "");
    const [last, ...others] = new Set(words);
    const tests = others.map((word) => {
      const some = EDITORS.filter((_, index) => words[index] === word);
      return `${conditionFor(some, EDITORS, VIM_LOGIC)} ? '${word}' : `;
    });
    return tests.length > 0 ? [[style, `${tests.join("")}'${last}'`]] : [];
  });
}
