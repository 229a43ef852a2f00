/** Wording for loops and iterators that do not do what they seem to. */

import { type Diagnostic, warning } from "../../diagnostics/diagnostic.js";
import type { Def } from "../../resolve/def.js";
import type { Span } from "../../source/span.js";
import type { Expr, ExprOf } from "../../syntax/ast.js";
import type { Ty } from "../../types/terms.js";

/** `iterator` is what `next` was called on, if the loop is over such a call. */
export function loopOverFallible(
  loop: ExprOf<"for">,
  ty: Ty,
  adt: Def,
  iterator: Expr | undefined,
  canUnwrap: boolean,
): Diagnostic {
  const { pat } = loop;
  const span = loop.iterable.span.sourceCallSite;
  const name = `${ty.kind !== "ref" ? "" : ty.isMutable ? "&mut " : "&"}${adt.name}`;
  const diagnostic = warning(
    span,
    `for loop over ${name === "Option" ? "an" : "a"} \`${name}\`. This is more readably written as an \`if let\` statement`,
  );
  const rewrite = (help: string, keyword: string) => {
    const edits = [
      { span: loop.span.withHi(pat.span.lo), text: `${keyword} let ${adt.name === "Option" ? "Some" : "Ok"}(` },
      { span: pat.span.between(span), text: ") = " },
    ];
    return diagnostic.suggestEdits(help, edits, "MaybeIncorrect");
  };
  if (iterator === undefined) rewrite("to check pattern in a loop use `while let`", "while");
  else {
    const help = `to iterate over \`${iterator.span.snippet}\` remove the call to \`next\``;
    diagnostic.suggest(span.withLo(iterator.span.hi), help, ".by_ref()", "MaybeIncorrect");
  }
  if (canUnwrap)
    diagnostic.suggest(
      span.shrinkToHi(),
      "consider unwrapping the `Result` with `?` to iterate over its contents",
      "?",
      "MaybeIncorrect",
    );
  return rewrite("consider using `if let` to clear intent", "if");
}

export function shadowedIntoIter(
  call: ExprOf<"methodCall">,
  isArray: boolean,
  isLooped: boolean,
  isDirect: boolean,
): Diagnostic {
  const [ty, edition] = isArray ? ["[T; N]", 2021] : ["Box<[T]>", 2024];
  const { span } = call.segment.ident;
  const diagnostic = warning(
    span,
    `this method call resolves to \`<&${ty} as IntoIterator>::into_iter\` (due to backwards compatibility), but will resolve to \`<${ty} as IntoIterator>::into_iter\` in Rust ${edition}`,
  ).suggest(span, "use `.iter()` instead of `.into_iter()` to avoid ambiguity", "iter", "MachineApplicable");
  const suffix = call.span.withLo(call.receiver.span.hi);
  if (isLooped) return diagnostic.suggest(suffix, "or remove `.into_iter()` to iterate by value", "", "MaybeIncorrect");
  if (!isDirect) return diagnostic;
  const edits = [
    { span: call.span.shrinkToLo(), text: "IntoIterator::into_iter(" },
    { span: suffix, text: ")" },
  ];
  return diagnostic.suggestEdits(
    "or use `IntoIterator::into_iter(..)` instead of `.into_iter()` to explicitly iterate by value",
    edits,
    "MaybeIncorrect",
  );
}

export function mapToUnit({ callSpan, args, segment }: ExprOf<"methodCall">, defined: Span): Diagnostic {
  return warning(callSpan, "`Iterator::map` call that discard the iterator's values")
    .label(defined, "this function returns `()`, which is likely not what you wanted")
    .label(args[0].span, "called `Iterator::map` with callable that returns `()`")
    .label(
      callSpan,
      "after this call to map, the resulting iterator is `impl Iterator<Item = ()>`, which means the only information carried by the iterator is the number of items",
    )
    .note(
      "`Iterator::map`, like many of the methods on `Iterator`, gets executed lazily, meaning that its effects won't be visible until it is iterated",
    )
    .suggest(
      segment.ident.span,
      "you might have meant to use `Iterator::for_each`",
      "for_each",
      "MaybeIncorrect",
      "verbose",
    );
}
