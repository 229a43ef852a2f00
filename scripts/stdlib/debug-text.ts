/** Reads Rust's `{:?}` notation, in which rustdoc gives the attributes that the compiler has parsed. */

/** `Name`, `Name(items)`, `Name { fields }`, `[items]` or a string, whose text is its `name`. */
export interface DebugValue {
  readonly name: string;
  readonly items: readonly DebugValue[];
  readonly fields: Readonly<Record<string, DebugValue | undefined>>;
}

const TOKEN = /"(?:[^"\\]|\\[\s\S])*"|[()[\]{},:]|[^\s()[\]{},:"]+/g;
const SPAN_FIELD = /, span: [^()]*\(#\d+\)|, [\w/.-]+\.rs:[^()]*\(#\d+\)/g;
const CLOSERS: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}" };
const ESCAPES: Readonly<Record<string, string>> = { n: "\n", t: "\t", r: "\r", 0: "\0" };

function unquote(literal: string): string {
  return literal
    .slice(1, -1)
    .replace(/\\(?:u\{(\w+)\}|([\s\S]))/g, (_, code: string | undefined, char: string) =>
      code === undefined ? (ESCAPES[char] ?? char) : String.fromCodePoint(Number.parseInt(code, 16)),
    );
}

export function parseDebugText(text: string): DebugValue {
  const tokens = text.replace(SPAN_FIELD, "").match(TOKEN) ?? [];
  let at = 0;
  const value = (): DebugValue => {
    const word = tokens[at] in CLOSERS ? "" : tokens[at++];
    const items: DebugValue[] = [];
    const fields: Record<string, DebugValue> = {};
    const closer = CLOSERS[tokens[at]];
    if (closer !== undefined) {
      for (at++; tokens[at] !== closer; ) {
        if (at >= tokens.length) throw new Error(`cannot read the attribute ${text}`);
        if (tokens[at] === ",") at++;
        else if (tokens[at + 1] !== ":") items.push(value());
        else {
          const key = tokens[at];
          at += 2;
          fields[key] = value();
        }
      }
      at++;
    }
    return { name: word.startsWith('"') ? unquote(word) : word, items, fields };
  };
  return value();
}
