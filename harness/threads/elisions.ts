/** Filling in what a writer left out with `..`, `...` or `…`. */
import { depthChange, masked } from "./rust-text.js";

const ELISION = /\{\s*(?:\.{2,3}|…)\s*\}|^[ \t]*(?:\.{3}|…)[ \t]*,?$|(?<==\s)(?:\.{3}|…)(?=\s*;)/gm;
const COMMENTED_ELISION = /\{\s*(?:\/\*\s*(?:\.{2,3}|…)\s*\*\/|\/\/[ \t]*(?:\.{2,3}|…)[ \t]*\n)\s*\}/g;
/** No signature is longer. */
const MAX_HEADER_LENGTH = 1000;

/** What kind of thing the brace at this offset opens. */
function braceKind(code: string, brace: number): "function" | "item" | "other" {
  const before = code.slice(Math.max(0, brace - MAX_HEADER_LENGTH), brace).replace(/\[[^[\]]*\]/g, "");
  const header = before.slice(before.search(/[^;{}]*$/));
  if (depthChange(header) !== 0) return "other";
  if (/\bfn\s+[\p{L}_]/u.test(header)) return "function";
  return /\b(?:impl|trait|struct|enum|union|mod|extern)\b/.test(header) ? "item" : "other";
}

function enclosingBrace(code: string, offset: number): number {
  let depth = 0;
  for (let at = offset; at >= 0; at--) {
    if (code[at] === "}") depth++;
    else if (code[at] === "{" && depth-- === 0) return at;
  }
  return -1;
}

function fillerFor(code: string, elision: string, offset: number): string | undefined {
  if (elision.startsWith("{")) {
    const kind = braceKind(code, offset);
    // Elsewhere `{ .. }` is a pattern.
    if (kind === "other" && !/\.{3}|…/.test(elision)) return undefined;
    return kind === "item" ? "{}" : "{ todo!() }";
  }
  if (code[offset - 2] === "=") return "todo!()";
  const brace = enclosingBrace(code, offset);
  const endsFunction =
    brace !== -1 && braceKind(code, brace) === "function" && /^\s*\}/.test(code.slice(offset + elision.length));
  return endsFunction ? elision.replace(/\S+/, "todo!()") : "";
}

/** The masked text, in which a function's body that is a comment of dots is those dots. */
function codeWithCommentedElisions(text: string): string {
  const code = masked(text);
  const uncommented = (body: string, index: number) =>
    braceKind(code, index) === "function" ? body.replace(/[/*]/g, " ") : body;
  return masked(text.replace(COMMENTED_ELISION, uncommented));
}

/** A function's body becomes `todo!()`, and any other elision goes. */
export function filledElisions(text: string): string {
  if (!/\.\.|…/.test(text)) return text;
  const code = codeWithCommentedElisions(text);
  let result = "";
  let copied = 0;
  for (const { 0: elision, index } of code.matchAll(ELISION)) {
    const filler = fillerFor(code, elision, index);
    if (filler === undefined) continue;
    result += text.slice(copied, index) + filler;
    copied = index + elision.length;
  }
  return result + text.slice(copied);
}
