import type { default as Mustache, TemplateSpans } from "mustache";
import { fail, LIMITS } from "themewright/kit";
import { loadMustache } from "./libraries.ts";
import type { Variables } from "./variables.ts";

/** Mustache text, and where it stands. */
export interface Template {
  readonly text: string;
  readonly file: string;
  /** The line of the file on which the text starts. */
  readonly line: number;
}

/** A tag that prints nothing, because a builder has no such variable or partial. */
export interface Gap {
  readonly name: string;
  readonly line: number;
}

const ENTITIES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&#39;",
};

/** As the other builders escape. The library would also escape the slashes of an author's address. */
const escapeHtml = (text: string): string => text.replace(/[&<>"']/g, (character) => ENTITIES[character] ?? character);

const lineAt = ({ text, line }: Template, offset: number): number =>
  line - 1 + text.slice(0, offset).split("\n").length;

function parse(template: Template): TemplateSpans {
  try {
    return new (loadMustache().Writer)().parse(template.text);
  } catch (error) {
    const [, cause, offset] = /^(.*?)(?: at (\d+))?$/s.exec((error as Error).message) ?? [];
    return fail(`the template is not valid Mustache: ${cause}.`, {
      file: template.file,
      line: offset === undefined ? undefined : lineAt(template, Number(offset)),
    });
  }
}

function gapsIn(spans: TemplateSpans, template: Template, variables: Variables, depth = 0): Gap[] {
  return spans.flatMap(([kind, name, offset, , inner]) => {
    if (Array.isArray(inner)) {
      if (depth >= LIMITS.nesting) {
        fail(`sections are nested more than ${LIMITS.nesting} deep.`, {
          file: template.file,
          line: lineAt(template, offset),
        });
      }
      const isShown = Boolean(name === "." ? depth : variables.get(name)) === (kind === "#");
      return isShown ? gapsIn(inner, template, variables, depth + 1) : [];
    }
    const isUnknown = (kind === "name" || kind === "&") && name !== "." && !variables.has(name);
    return isUnknown || kind === ">" ? [{ name, line: lineAt(template, offset) }] : [];
  });
}

/** The library's own context follows dotted names into prototypes, and calls the functions that it finds there. */
function contextOf(variables: Variables, current = ""): InstanceType<typeof Mustache.Context> {
  return Object.assign(new (loadMustache().Context)({}), {
    lookup: (name: string) => (name === "." ? current : variables.get(name)),
    push: (value: string) => contextOf(variables, value),
  });
}

/** Renders a template, which can reach nothing but the variables. */
export function render(template: Template, variables: Variables): { readonly text: string; readonly gaps: Gap[] } {
  const spans = parse(template);
  const gaps = gapsIn(spans, template, variables);
  const writer = new (loadMustache().Writer)();
  const tokens = spans as unknown as string[][];
  return {
    gaps,
    text: writer.renderTokens(tokens, contextOf(variables), undefined, template.text, { escape: escapeHtml }),
  };
}
