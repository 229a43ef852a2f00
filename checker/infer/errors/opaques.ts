/** The wording for uses of an `impl Trait` return type that cannot define it. */
import { type Diagnostic, error } from "../../diagnostics/diagnostic.js";
import type { Span } from "../../source/span.js";
import type { GenericArg, TermOf, Ty } from "../../types/terms.js";
import type { FnCtxt } from "../context.js";

interface Definition {
  readonly ty: Ty;
  readonly span: Span;
}

export function nonDefiningUse(
  fcx: FnCtxt,
  span: Span,
  { def, args }: TermOf<"opaque">,
  stray: GenericArg,
): Diagnostic {
  const sort = stray.sort === "ty" ? "type" : "constant";
  const params = fcx.tcx
    .genericsOf(def)
    .all.filter((_, index) => args[index] === stray)
    .flatMap((param) => param.def?.span ?? []);
  if (stray.kind === "param" || stray.kind === "constParam") {
    return error(span, "non-defining opaque type use in defining scope").note(`${sort} used multiple times`, params);
  }
  const diagnostic = error(span, `expected generic ${sort} parameter, found \`${fcx.show(stray)}\``, "E0792");
  return params.length === 0
    ? diagnostic
    : diagnostic.label(params[0], `this generic parameter must be used with a generic ${sort} parameter`);
}

export function conflictingHiddenTypes(fcx: FnCtxt, earlier: Definition, { ty, span }: Definition): Diagnostic {
  const diagnostic = error(span, "concrete type differs from previous defining opaque type use");
  diagnostic.label(span, `expected \`${fcx.show(earlier.ty)}\`, got \`${fcx.show(ty)}\``);
  if (earlier.span.equals(span))
    return diagnostic.label(span, "this expression supplies two conflicting concrete types for the same opaque type");
  return diagnostic.note("previous use here", earlier.span);
}
