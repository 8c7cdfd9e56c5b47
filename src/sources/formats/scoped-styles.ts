import type { TokenStyle } from "./textmate/selectors.ts";
import { type CodeSections, codeSections } from "./textmate/tokens.ts";

/** The styles of an editor in which a scope such as `keyword.control` falls back, whole, to `keyword`. */
export class ScopedStyles {
  readonly #styles: ReadonlyMap<string, TokenStyle>;
  readonly #used = new Set<string>();

  constructor(styles: ReadonlyMap<string, TokenStyle>) {
    this.#styles = styles;
  }

  /** The scopes with a colour that nothing has asked for. */
  get unused(): string[] {
    return [...this.#styles].flatMap(([scope, { fg, bg }]) => ((fg ?? bg) && !this.#used.has(scope) ? [scope] : []));
  }

  /** The style of exactly this scope. */
  exactly(scope: string): TokenStyle | undefined {
    this.#used.add(scope);
    return this.#styles.get(scope);
  }

  /** The style that the editor shows a scope in. */
  of(scope: string): TokenStyle | undefined {
    return this.exactly(scope) ?? (scope.includes(".") ? this.of(scope.slice(0, scope.lastIndexOf("."))) : undefined);
  }

  /** How code looks, given the editor's scope for each capture. Prose and diffs without a style keep `standard`'s. */
  code(scopes: Readonly<Record<string, string>>, foreground: string): CodeSections {
    const styles = Object.entries(scopes).map(([capture, scope]) => {
      const style = this.of(scope);
      return [capture, /^@(?:markup|diff)/.test(capture) ? style : { ...style, fg: style?.fg ?? foreground }] as const;
    });
    return codeSections(new Map(styles));
  }
}
