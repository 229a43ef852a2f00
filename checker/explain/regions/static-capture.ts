/** E0792: a use of an `impl Trait` with `'static` for a lifetime that it captures cannot show what it hides. */

import { type Diagnostic, error } from "../../diagnostics/diagnostic.js";
import type { OpaqueUse } from "../../solve/infer-context.js";
import { paramEnvOf } from "../../solve/param-env.js";
import { assumedWfTypes } from "../../solve/regions/environment.js";
import type { Span } from "../../source/span.js";
import { mentions } from "../../types/fold.js";
import { regionAt } from "../../types/generics.js";
import { STATIC } from "../../types/make.js";
import type { ExplainCtxt } from "../context.js";
import { findExpr } from "../syntax.js";
import { usesOfLifetime } from "./describe.js";

export function staticCaptureError(ecx: ExplainCtxt, { opaque, latestSpan }: OpaqueUse): Diagnostic | undefined {
  const { tcx, infcx } = ecx;
  const { def, args } = opaque;
  const lifetime = tcx
    .genericsOf(def)
    .own.find(({ index }) => infcx.resolveRegion(regionAt(args, index)) === STATIC)?.def;
  if (lifetime === undefined || def.node === undefined || mayEqualStatic(ecx)) return undefined;
  const mention = usesOfLifetime(tcx, def.node, lifetime).at(0)?.node ?? lifetime;
  return error(placeOfDemand(ecx, latestSpan), "expected generic lifetime parameter, found `'static`", "E0792").label(
    mention.span,
    "cannot use static lifetime; use a bound lifetime instead or remove the lifetime parameter from the opaque type",
  );
}

/** A bound or an argument's type may make a lifetime parameter the same as `'static`. */
function mayEqualStatic({ tcx, body }: ExplainCtxt): boolean {
  if (body === undefined) return true;
  const assumed = [...paramEnvOf(tcx, body.owner).clauses, ...assumedWfTypes(tcx, body.owner).map(({ ty }) => ty)];
  return assumed.some((term) => mentions(term, STATIC));
}

/** The annotation or the call that asks a type of the expression at `span`. */
function placeOfDemand(ecx: ExplainCtxt, span: Span): Span {
  const expr = findExpr(ecx.body?.owner, span);
  const parent = expr && ecx.parentOf(expr);
  if (parent?.node === "stmt" && parent.kind === "let" && parent.pat.kind === "wild") return parent.ty?.span ?? span;
  return parent?.node === "expr" && parent.kind === "call" ? parent.span : span;
}
