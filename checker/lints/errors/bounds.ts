/** Wording for the lints on bounds. */
import { type Diagnostic, type Edit, warning } from "../../diagnostics/diagnostic.js";
import { agree } from "../../diagnostics/wording.js";
import type { Span } from "../../source/span.js";
import type { GenericParam, Generics, ItemOf, TyNodeOf } from "../../syntax/ast.js";
import { printTerm } from "../../types/print.js";
import type { Tcx } from "../../types/tcx.js";
import type { Predicate } from "../../types/terms.js";

export function trivialBound(tcx: Tcx, span: Span, predicate: Predicate): Diagnostic {
  const kind = predicate.kind === "trait" ? "trait" : "lifetime";
  return warning(span, `${kind} bound ${printTerm(tcx, predicate)} does not depend on any type or lifetime parameters`);
}

function unenforced(
  what: string,
  spans: readonly Span[],
  help: string,
  removals: readonly Span[],
  shorthands: readonly TyNodeOf<"path">[],
) {
  const diagnostic = warning(spans, `${what} type aliases are not enforced`)
    .label(spans[spans.length - 1], "will not be checked at usage sites of the type alias")
    .note(
      "this is a known limitation of the type checker that may be lifted in a future edition.\nsee issue #112792 <https://github.com/rust-lang/rust/issues/112792> for more information",
    )
    .help("add `#![feature(lazy_type_alias)]` to the crate attributes to enable the desired semantics");
  const edits = removals.map((span) => ({ span, text: "" }));
  diagnostic.suggestEdits(help, edits, shorthands.length === 0 ? "MachineApplicable" : "MaybeIncorrect");
  for (const { path } of shorthands) {
    const { span } = path.segments[0];
    const qualify = [
      { span: span.shrinkToLo(), text: "<" },
      { span: span.shrinkToHi(), text: " as /* Trait */>" },
    ];
    diagnostic.suggestEdits("fully qualify this associated type", qualify, "HasPlaceholders");
  }
  return diagnostic;
}

export function aliasWhereClause(
  { predicates, whereSpan }: Generics,
  shorthands: readonly TyNodeOf<"path">[],
): Diagnostic {
  return unenforced(
    "where clauses on",
    predicates.map(({ span }) => span),
    "remove this where clause",
    [whereSpan],
    shorthands,
  );
}

export function aliasParamBounds(params: readonly GenericParam[], shorthands: readonly TyNodeOf<"path">[]): Diagnostic {
  const spans = params.flatMap(({ bounds }) => bounds.map(({ span }) => span));
  const removals = params.map(({ ident, bounds }) => ident.span.shrinkToHi().to(bounds[bounds.length - 1].span));
  const help = `remove ${agree(spans.length, "this bound", "these bounds")}`;
  return unenforced("bounds on generic parameters in", spans, help, removals, shorthands);
}

export function dropBound(tcx: Tcx, span: Span, predicate: Predicate): Diagnostic {
  return warning(
    span,
    `bounds on \`${printTerm(tcx, predicate)}\` are most likely incorrect, consider instead using \`std::mem::needs_drop\` to detect whether a type can be trivially dropped`,
  );
}

export function dynDrop(span: Span): Diagnostic {
  return warning(
    span,
    "types that do not implement `Drop` can still have drop glue, consider instead using `std::mem::needs_drop` to detect whether a type is trivially dropped",
  );
}

export function asyncFnInTrait({ sig, body }: ItemOf<"fn">, keyword: Span): Diagnostic {
  const { output, outputSpan } = sig.decl;
  const future = "impl std::future::Future<Output = ";
  const blanks = /^\s*/.exec(keyword.file.text.slice(keyword.hi))?.[0].length ?? 0;
  const edits: Edit[] = [{ span: keyword.withHi(keyword.hi + blanks), text: "" }];
  if (output === undefined) edits.push({ span: outputSpan, text: ` -> ${future}()> + Send` });
  else edits.push({ span: outputSpan.shrinkToLo(), text: future }, { span: outputSpan.shrinkToHi(), text: "> + Send" });
  if (body !== undefined) {
    const inside = body.span.withLo(body.span.lo + 1).withHi(body.span.hi - 1);
    if (inside.isEmpty) edits.push({ span: inside, text: " async {} " });
    else edits.push({ span: inside.shrinkToLo(), text: "async {" }, { span: inside.shrinkToHi(), text: "} " });
  }
  return warning(keyword, "use of `async fn` in public traits is discouraged as auto trait bounds cannot be specified")
    .note(
      "you can suppress this lint if you plan to use the trait only in your own code, or do not care about auto traits like `Send` on the `Future`",
    )
    .suggestEdits(
      "you can alternatively desugar to a normal `fn` that returns `impl Future` and add any desired bounds such as `Send`, but these cannot be relaxed without a breaking API change",
      edits,
      "MaybeIncorrect",
    );
}

export function inferableOutlives(removals: readonly Span[], count: number): Diagnostic {
  const edits = removals.map((span) => ({ span, text: "" }));
  const help = `remove ${agree(count, "this bound", "these bounds")}`;
  return warning(removals, "outlives requirements can be inferred").suggestEdits(
    help,
    edits,
    "MachineApplicable",
    "inline",
  );
}
