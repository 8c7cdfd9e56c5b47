/** A string, a word, a sign or a line end, with its place. */
export interface Token {
  readonly text: string;
  readonly from: number;
  readonly to: number;
}

const STRING = String.raw`"(?:\\.|[^"\\\n])*"`;

// The first group is a comment.
const PATTERNS = {
  // Also right for a list in brackets in YAML.
  toml: String.raw`(#.*)|"""(?:\\[^]|[^\\])*?"{3,5}|'''[^]*?'{3,5}|${STRING}|'[^'\n]*'|[^\s#"'[\]{},=]+|[\n\S]`,
  kdl: String.raw`(//.*|/\*[^]*?\*/|\\\s*\n)|r?(#+)"[^]*?"\2|"(?:\\[^]|[^"\\])*"|[^\s"{};/\\]+|[\n\S]`,
  json: String.raw`(//.*|/\*[^]*?\*/)|${STRING}|[^\s"[\]{},:/]+|[\n\S]`,
};

/** The tokens of a text from an offset on, without its comments. */
export function tokensOf(text: string, syntax: keyof typeof PATTERNS, start = 0): Token[] {
  return [...text.slice(start).matchAll(new RegExp(PATTERNS[syntax], "g"))].flatMap(({ 0: word, 1: comment, index }) =>
    comment ? [] : [{ text: word, from: start + index, to: start + index + word.length }],
  );
}

/** The runs of tokens between those of `ends` that stand outside all brackets. It stops at a bracket that it did not open. */
export function runsOf(tokens: readonly Token[], ends: readonly string[]): Token[][] {
  const runs: Token[][] = [[]];
  let depth = 0;
  for (const token of tokens) {
    depth += Number(/^[[{]$/.test(token.text)) - Number(/^[\]}]$/.test(token.text));
    if (depth < 0) break;
    if (depth === 0 && ends.includes(token.text)) runs.push([]);
    else if (token.text !== "\n") runs.at(-1)?.push(token);
  }
  return runs.filter((run) => run.length > 0);
}

/** The offsets that a run of tokens stands between. */
export const rangeOf = (run: readonly Token[]): [from: number, to: number] => [run[0]?.from ?? 0, run.at(-1)?.to ?? 0];
