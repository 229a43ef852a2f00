/** Wording for needless `unsafe` blocks, and for references to a `static mut`. */

import { type Diagnostic, warning } from "../../diagnostics/diagnostic.js";
import type { Span } from "../../source/span.js";

function keywordOf(block: Span): Span {
  return block.withHi(block.lo + "unsafe".length);
}

export function needlessUnsafe(block: Span, around: Span | undefined): Diagnostic {
  const message = "unnecessary `unsafe` block";
  const diagnostic = warning(keywordOf(block), message).label(keywordOf(block), message);
  return around === undefined
    ? diagnostic
    : diagnostic.label(keywordOf(around), "because it's nested under this `unsafe` block");
}

/** `operator` is the `&` or `&mut`, where one is written. */
export function staticMutRef(span: Span, isMutable: boolean, operator: Span | undefined): Diagnostic {
  const what = `${isMutable ? "mutable" : "shared"} reference`;
  const danger = isMutable
    ? "any other pointer to the static is used or if any other reference is created for the static while the mutable reference lives"
    : "the static is mutated or if a mutable reference is created for it while the shared reference lives";
  const diagnostic = warning(span, `creating a ${what} to mutable static`)
    .label(span, `${what} to mutable static`)
    .note(`${what}s to mutable statics are dangerous; it's undefined behavior if ${danger}`);
  if (operator === undefined) return diagnostic;
  const raw = `&raw ${isMutable ? "mut" : "const"}`;
  return diagnostic.suggest(
    operator,
    `use \`${raw}\` instead to create a raw pointer`,
    `${raw} `,
    "MaybeIncorrect",
    "verbose",
  );
}
