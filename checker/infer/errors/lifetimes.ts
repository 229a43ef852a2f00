/** The wording for the lifetime errors of a body, which rustc's borrow checker words a little apart from those of items. */

import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { isTraitObject } from "../../explain/generics-syntax.js";
import { reportMismatch } from "../../explain/mismatch/index.js";
import { genericBoundError } from "../../explain/regions/generic-bound.js";
import { notGeneralEnough } from "../../explain/regions/not-general.js";
import { findExpr, fnItemOf, returnedExprsOf } from "../../explain/syntax.js";
import type { Cause } from "../../solve/cause.js";
import { peelDerives } from "../../solve/cause.js";
import type { RegionError, TypeTrace } from "../../solve/index.js";
import { resolveEquatedRegions } from "../../solve/index.js";
import { walk } from "../../syntax/walk.js";
import { STATIC } from "../../types/make.js";
import type { Region, Ty } from "../../types/terms.js";
import type { FnCtxt } from "../context.js";
import { blockEndingIn } from "../suggest/common.js";

export function mayNotLiveLongEnough(fcx: FnCtxt, cause: Cause, ty: Ty, region: Region): Diagnostic {
  const fn = fnItemOf(fcx.owner);
  const returned = cause.code.kind === "opaqueReturnType" ? returnedExprsOf(fn?.body).at(0) : undefined;
  const coerced = peelDerives(cause.code).kind === "coercion" ? findExpr(fcx.owner, cause.span) : undefined;
  const parent = coerced && fcx.parentExprOf(coerced);
  const { span } = returned ?? (parent?.kind === "assign" ? parent.left : parent?.kind === "cast" ? parent : cause);
  const diagnostic = genericBoundError(
    fcx.ecx,
    fcx.owner,
    { kind: "paramBound", span, ty, boundSpan: undefined },
    ty,
    region,
  );
  const output = fn?.sig.decl.output;
  if (
    region !== STATIC ||
    output === undefined ||
    coerced === undefined ||
    !(parent?.kind === "return" || blockEndingIn(fcx, parent?.kind === "cast" ? parent : coerced))
  )
    return diagnostic;
  walk(output, (node) => {
    if (node.node !== "ty") return true;
    const isBounded = node.kind === "traitObject" && node.bounds.some(({ kind }) => kind === "outlives");
    if (isTraitObject(fcx.tcx, node) && !isBounded)
      diagnostic.label(node.span, "this `dyn Trait` has an implicit `'static` lifetime bound");
    return node.kind !== "ref";
  });
  return diagnostic;
}

export function lessGeneralThanNeeded(fcx: FnCtxt, failure: RegionError, trace: TypeTrace): Diagnostic {
  const root = peelDerives(trace.cause.code);
  const call =
    root.kind === "whereClause" && root.expr?.node === "expr" && root.expr.kind === "methodCall"
      ? root.expr
      : undefined;
  const { span } = call ?? trace.cause;
  // The borrow checker does not know which where-clause a trait goal came from.
  const origin = { kind: "subtype", trace: { ...trace, cause: fcx.cause(span) } } as const;
  const bare =
    failure.kind === "conflict"
      ? { ...failure, lower: failure.lower && { ...failure.lower, origin }, upper: { ...failure.upper, origin } }
      : { ...failure, origin };
  const [expected, found] = [trace.expected, trace.found].map((term) => resolveEquatedRegions(fcx.infcx, term));
  return (
    notGeneralEnough(fcx.ecx, bare) ??
    reportMismatch(fcx.ecx, { ...trace.cause, span }, { expected, found }, { kind: "regionsPlaceholderMismatch" })
  );
}
