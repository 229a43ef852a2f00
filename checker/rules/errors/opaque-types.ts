/** Wording for `impl Trait` types that cannot be worked out. */
import { type Diagnostic, error, MultiSpan } from "../../diagnostics/diagnostic.js";
import type { Def } from "../../resolve/def.js";
import type { Span } from "../../source/span.js";
import type { Expr } from "../../syntax/ast.js";
import { subterms } from "../../types/fold.js";
import { printTerm } from "../../types/print.js";
import type { Tcx } from "../../types/tcx.js";
import type { Term, TermOf } from "../../types/terms.js";
import type { CheckedBody } from "../context.js";

function outermostOpaques(term: Term): TermOf<"opaque">[] {
  return term.kind === "opaque" ? [term] : term.parts.flatMap(outermostOpaques);
}

export function unresolvableOpaque(span: Span): Diagnostic {
  return error(span, "cannot resolve opaque type", "E0720");
}

export function undefinedOpaque({ span }: Def, { name, kind }: Def): Diagnostic {
  return error(span, "unconstrained opaque type").note(
    `\`${name}\` must be used in combination with a concrete type within the same ${kind === "assocTy" ? "impl" : "crate"}`,
  );
}

export function recursiveOpaque(tcx: Tcx, opaque: Def, returned: readonly Expr[], body: CheckedBody): Diagnostic {
  const diagnostic = unresolvableOpaque(opaque.span).label(opaque.span, "recursive opaque type");
  const named = new Set([opaque]);
  for (const expr of returned) {
    const ty = body.nodeTypes.get(expr);
    if (ty === undefined) continue;
    const printed = printTerm(tcx, ty);
    for (const { def } of outermostOpaques(ty)) {
      if (!named.has(def))
        diagnostic.label(def.span, `returning this ${ty.kind === "opaque" ? "opaque " : ""}type \`${printed}\``);
      named.add(def);
      diagnostic.label(expr.span, `returning here with type \`${printed}\``);
    }
    for (const closure of subterms(ty)) {
      if (closure.kind !== "closure" && closure.kind !== "coroutine") continue;
      for (const capture of body.captures.get(closure.def) ?? []) {
        if (!subterms(capture.ty).some((term) => term.kind === "opaque" && term.def === opaque)) continue;
        diagnostic.label(
          capture.span,
          `${closure.kind === "closure" ? "closure" : "async block"} captures itself here`,
        );
      }
    }
  }
  return diagnostic;
}

/** An `async` function or block, and the place where it keeps the next one of a cycle. */
export interface AsyncStep {
  readonly coroutine: Def;
  readonly span: Span;
}

export function recursiveAsync([first, ...rest]: readonly AsyncStep[]): Diagnostic {
  const head = ({ node, span }: Def) => (node?.node === "expr" && node.kind === "async" ? node.headSpan : span);
  const kind = ({ node }: Def) => (node?.node === "expr" ? "async block" : "async fn");
  const diagnostic = error(head(first.coroutine), `recursion in an ${kind(first.coroutine)} requires boxing`, "E0733");
  diagnostic.label(first.span, "recursive call here");
  for (const { coroutine, span } of rest) {
    const place = new MultiSpan(head(coroutine)).label(span, "...leading to this recursive call");
    diagnostic.note(`which leads to this ${kind(coroutine)}`, place);
  }
  if (kind(first.coroutine) === "async block") return diagnostic;
  return diagnostic.note(
    "a recursive `async fn` call must introduce indirection such as `Box::pin` to avoid an infinitely sized future",
  );
}
