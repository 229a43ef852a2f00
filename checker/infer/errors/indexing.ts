/** The wording for an index that cannot be used. */
import { type Diagnostic, error } from "../../diagnostics/diagnostic.js";
import type { ExprOf } from "../../syntax/ast.js";
import { isIntegral } from "../../types/inspect.js";
import type { Ty } from "../../types/terms.js";
import type { FnCtxt } from "../context.js";
import { insertBefore } from "../suggest/common.js";

export function cannotIndex(
  fcx: FnCtxt,
  { base, index, bracketsSpan }: ExprOf<"index">,
  ty: Ty,
  indexTy: Ty,
): Diagnostic {
  const diagnostic = error(bracketsSpan, `cannot index into a value of type \`${fcx.show(ty)}\``, "E0608");
  if (ty.kind === "tuple") {
    const position = index.kind === "literal" && index.literal.kind === "int" ? index.literal.value : undefined;
    if (position !== undefined && position < ty.elements.length) {
      diagnostic.help("tuples are indexed with a dot and a literal index: `tuple.0`, `tuple.1`, etc.");
      return diagnostic.suggest(
        bracketsSpan,
        `to access tuple element \`${position}\`, use`,
        `.${position}`,
        "MachineApplicable",
      );
    }
    diagnostic.help("tuples are indexed with a dot and a literal index: `tuple.0`, `tuple.1`, etc.");
  }
  if (ty.kind === "ptr" && isIntegral(fcx.resolveVars(indexTy))) {
    const edits = [
      { span: base.span.between(index.span), text: ".wrapping_add(" },
      { span: bracketsSpan.withLo(index.span.hi), text: ")" },
    ];
    diagnostic.suggestEdits(
      "consider using `wrapping_add` or `add` for indexing into raw pointer",
      edits,
      "MaybeIncorrect",
    );
  }
  return diagnostic;
}

export function negativeIndex(fcx: FnCtxt, { base, index }: ExprOf<"index">, ty: Ty): Diagnostic {
  const shown = fcx.show(ty);
  const diagnostic = error(index.span, `negative integers cannot be used to index on a \`${shown}\``);
  diagnostic.label(index.span, `cannot use a negative integer for indexing on \`${shown}\``);
  if (base.kind !== "path" || base.span.snippet === undefined) return diagnostic;
  const message = `to access an element starting from the end of the \`${shown}\`, compute the index`;
  return diagnostic.suggestEdits(message, [insertBefore(index, `${base.span.snippet}.len() `)], "MachineApplicable");
}
