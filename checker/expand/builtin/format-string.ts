/** Reads the `{..}` placeholders of a format string. Offsets are into the string's value. */

export interface Range {
  readonly from: number;
  readonly to: number;
}

/** How a placeholder, a width or a precision names its argument. `next` is `{}` or `.*`. */
export type ArgumentRef = Range &
  ({ readonly kind: "next" | "index"; readonly index: number } | { readonly kind: "name"; readonly name: string });

export interface Placeholder extends Range {
  readonly argument: ArgumentRef;
  /** The precision, then the width, where they are arguments. */
  readonly counts: readonly ArgumentRef[];
  /** What selects the trait: empty, `?`, `x` and so on. */
  readonly type: string;
  readonly typeRange: Range;
}

export type FormatFault = Range &
  (
    | { readonly kind: "unmatchedClose" | "underscore" | "fieldAccess" }
    | { readonly kind: "unclosed"; readonly found: string | undefined; readonly open: number }
  );

const WORD = String.raw`[\p{XID_Start}_]\p{XID_Continue}*`;
const COUNT = String.raw`\d+\$?|${WORD}\$`;
let placeholderPattern: RegExp | undefined;

function argumentRef(text: string, from: number, to: number): ArgumentRef {
  return /^\d/.test(text) ? { kind: "index", index: Number(text), from, to } : { kind: "name", name: text, from, to };
}

export function parseFormatString(text: string): Placeholder[] | FormatFault {
  const placeholders: Placeholder[] = [];
  let next = 0;
  for (let at = 0; at < text.length; at++) {
    const char = text[at];
    if (char !== "{" && char !== "}") continue;
    if (text[at + 1] === char) {
      at++;
      continue;
    }
    if (char === "}") return { kind: "unmatchedClose", from: at, to: at + 1 };
    placeholderPattern ??= new RegExp(
      String.raw`\{(\d+|${WORD})?\s*(?::(?:.?[<^>])?[-+]?#?(?:0(?!\$))?(${COUNT})?(\.(?:\*|${COUNT})?)?([xX]?\?|${WORD})?)?\s*`,
      "dsuy",
    );
    placeholderPattern.lastIndex = at;
    const match = placeholderPattern.exec(text);
    const [whole = "", name, width, precision, type = ""] = match ?? [];
    const rangeOf = (group: number): [number, number] => match?.indices?.[group] ?? [at + 1, at + 1];
    const end = at + whole.length;
    if (name === "_") return { kind: "underscore", from: at + 1, to: at + 2 };
    if (text[end] !== "}") {
      const access = whole === `{${name}` ? /^\.\w+/.exec(text.slice(end)) : null;
      if (access) return { kind: "fieldAccess", from: at + 1, to: end + access[0].length };
      return { kind: "unclosed", found: text[end], open: at, from: end, to: end };
    }
    const counts: ArgumentRef[] = [];
    const [precisionFrom, precisionTo] = rangeOf(3);
    if (precision === ".*") counts.push({ kind: "next", index: next++, from: precisionFrom, to: precisionTo });
    else if (precision?.endsWith("$")) counts.push(argumentRef(precision.slice(1, -1), precisionFrom, precisionTo));
    if (width?.endsWith("$")) counts.push(argumentRef(width.slice(0, -1), ...rangeOf(2)));
    const argument: ArgumentRef =
      name === undefined ? { kind: "next", index: next++, from: at, to: end + 1 } : argumentRef(name, ...rangeOf(1));
    const [typeFrom, typeTo] = rangeOf(4);
    placeholders.push({ from: at, to: end + 1, argument, counts, type, typeRange: { from: typeFrom, to: typeTo } });
    at = end;
  }
  return placeholders;
}
