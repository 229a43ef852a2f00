/** An item of a trait impl that does not match one of the trait. */
import { type Diagnostic, error } from "../../diagnostics/diagnostic.js";
import { findBestMatch } from "../../diagnostics/similar-names.js";
import type { Span } from "../../source/span.js";
import type { ItemOf, Path } from "../../syntax/ast.js";
import type { Def } from "../def.js";
import { pathText, spell } from "./describe.js";

type ImplItem = ItemOf<"fn" | "const" | "typeAlias">;

const WORDS = {
  fn: { noun: "method", similar: "function", missing: "E0407", mismatch: "E0324" },
  const: { noun: "const", similar: "constant", missing: "E0438", mismatch: "E0323" },
  typeAlias: { noun: "type", similar: "type", missing: "E0437", mismatch: "E0325" },
} as const;

export function notAMemberOfTrait({ kind, ident, span }: ImplItem, def: Def, trait: Def, path: Path): Diagnostic {
  const { noun, similar, missing } = WORDS[kind];
  const complaint = `not a member of trait \`${pathText(path.segments)}\``;
  const diagnostic = error(span, `${noun} \`${spell(ident)}\` is ${complaint}`, missing).label(span, complaint);
  const name = findBestMatch(
    trait.members.flatMap((it) => (it.kind === def.kind ? it.name : [])),
    ident.name,
  );
  if (name === undefined) return diagnostic;
  return diagnostic.suggest(
    ident.span,
    `there is an associated ${similar} with a similar name`,
    name,
    "MaybeIncorrect",
  );
}

export function duplicateImplItem({ ident, span }: ImplItem, earlier: Span, inTrait: Span): Diagnostic {
  return error(span, `duplicate definitions with name \`${spell(ident)}\`:`, "E0201")
    .label(span, "duplicate definition")
    .label(earlier, "previous definition here")
    .label(inTrait, "item in trait");
}

export function wrongKindOfImplItem({ kind, ident, span }: ImplItem, path: Path, inTrait: Span): Diagnostic {
  const { noun, mismatch } = WORDS[kind];
  return error(
    span,
    `item \`${spell(ident)}\` is an associated ${noun}, which doesn't match its trait \`${pathText(path.segments)}\``,
    mismatch,
  )
    .label(span, "does not match trait")
    .label(inTrait, "item in trait");
}
