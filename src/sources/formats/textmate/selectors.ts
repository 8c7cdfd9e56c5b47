/** How text looks. What is undefined is left to a less specific rule. */
export interface TokenStyle {
  readonly fg?: string | undefined;
  readonly bg?: string | undefined;
  readonly sp?: string | undefined;
  readonly styles?: readonly string[] | undefined;
}

/** A style for one selector. */
export interface Rule extends TokenStyle {
  /** Scopes from the outermost to the one that is styled. */
  readonly path: readonly string[];
}

/** The selectors in a rule's `scope`, which may be a list, or have commas, or both. Exclusions are dropped. */
export function selectorsOf(scope: unknown): string[][] {
  return [scope]
    .flat()
    .flatMap((text) => (typeof text === "string" ? text.split(/[,|]/) : []))
    .map((selector) =>
      selector
        .split(/\s-/, 1)
        .join("")
        .split(/[\s()>]+/)
        .filter(Boolean),
    )
    .filter((path) => path.length > 0);
}

/** Whether a rule styles a scope in every language: it names the scope or its start, below `source` at most. */
export function appliesTo({ path }: Rule, scope: string): boolean {
  const last = path.at(-1) as string;
  if (scope !== last && !scope.startsWith(`${last}.`)) return false;
  return path.length === 1 || (path.length === 2 && path[0] === (scope.startsWith("markup") ? "text" : "source"));
}

/** A scope's style as TextMate finds it: for each attribute, the most specific rule, and of equals the last. */
export function styleOf(rules: readonly Rule[], scope: string): TokenStyle {
  const weight = ({ path }: Rule): number => (path.at(-1) as string).length * 2 + path.length;
  const ranked = rules.filter((rule) => appliesTo(rule, scope)).sort((a, b) => weight(a) - weight(b));
  const best = <Key extends keyof TokenStyle>(key: Key): TokenStyle[Key] => ranked.findLast((rule) => rule[key])?.[key];
  return { fg: best("fg"), bg: best("bg"), styles: best("styles") };
}
