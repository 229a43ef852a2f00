/** What is made of an item whose keyword is missing, misspelt or another language's. */
import type { Span } from "../../source/span.js";
import * as errors from "../errors/items.js";
import { Token } from "../token.js";
import { isIdent, isKeyword, wordSet } from "../token-classes.js";
import type { Parser } from "./parser.js";

const ITEM_KEYWORDS = wordSet("use fn extern static const trait impl mod type enum struct unsafe async");
const FOREIGN_IMPORTS = wordSet("import using include require");

/** Whether a name stands here that begins no macro call. */
export function atLoneName(p: Parser): boolean {
  return isIdent(p.token) && p.peek().kind !== "!" && p.peek().kind !== "::";
}

/** Reads `Struct` as `struct` and `import` as `use`, and says whether it did. */
export function recoverItemKeyword(p: Parser, isPublic: boolean): boolean {
  const { text, span, kind, isJoint } = p.token;
  if (kind !== "ident" || !p.mayRecover || !isIdent(p.peek())) return false;
  const lowercase = text.toLowerCase();
  const isMiscased = !isPublic && lowercase !== text && ITEM_KEYWORDS.has(lowercase);
  if (!isMiscased && !FOREIGN_IMPORTS.has(text)) return false;
  p.report(isMiscased ? errors.miscasedKeyword(span, lowercase) : errors.foreignImport(p.token));
  p.token = new Token("ident", isMiscased ? lowercase : "use", span, isJoint);
  return true;
}

/** `Name { .. }`, `name(..) { .. }` and their kin. */
export function failOnMissingKeyword(p: Parser): void {
  const { span: name } = p;
  const isPublic = isKeyword(p.previous, "pub");
  const span: Span = isPublic ? p.previousSpan.to(name) : name;
  const isGeneric = p.peek().kind === "<";
  let offset = 1;
  while (isGeneric && p.peek(offset - 1).kind !== ">" && p.peek(offset).kind !== "eof") offset++;
  const { kind, extent } = p.peek(offset);
  const ahead = (distance: number) => p.peek(offset + distance);
  if (kind === "{") {
    if (extent === 1) p.fail(errors.missingEitherKeyword(span, "enum", undefined));
    const keyword = ahead(2).kind === ":" || ahead(3).kind === ":" ? "struct" : "enum";
    p.fail(errors.missingItemKeyword(span, name, keyword, keyword));
  }
  const after = kind === "(" ? ahead(extent + 1).kind : undefined;
  if (after === "->" || after === "{") {
    const isMethod = [1, 2, 3].some((distance) => distance < extent && isKeyword(ahead(distance), "self"));
    p.fail(errors.missingItemKeyword(span, name, "fn", isMethod ? "method" : "function"));
  }
  if (after === ";" && isPublic) p.fail(errors.missingItemKeyword(span, name, "struct", "struct"));
  if (after !== undefined || isGeneric) p.fail(errors.missingEitherKeyword(span, "fn", isGeneric ? undefined : name));
}

/** The markers of a merge conflict are fatal wherever an item, a field or a statement could begin. */
export function failOnConflictMarker(p: Parser): void {
  const markerAt = (offset: number, text: string): Span | undefined => {
    const { span } = p.peek(offset);
    return p.peek(offset).kind[0] === text[0] && span.file.text.startsWith(text, span.lo)
      ? span.withHi(span.lo + text.length)
      : undefined;
  };
  const start = p.is("<<") ? markerAt(0, "<<<<<<<") : undefined;
  if (start === undefined) return;
  let [base, middle, end]: (Span | undefined)[] = [];
  for (let offset = 4; end === undefined && p.peek(offset).kind !== "eof"; offset++) {
    base ??= markerAt(offset, "|||||||");
    middle ??= markerAt(offset, "=======");
    end = markerAt(offset, ">>>>>>>");
  }
  p.session.fatal(errors.conflictMarkers(start, base, middle, end));
}
