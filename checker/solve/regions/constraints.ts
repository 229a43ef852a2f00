/** What relating types has required of lifetimes. It is only recorded here; `leak-check` and `resolve` judge it. */

import type { Def } from "../../resolve/def.js";
import type { Span } from "../../source/span.js";
import { Has } from "../../types/intern.js";
import type { Region, Term, Ty } from "../../types/terms.js";
import { type Cause, peelDerives } from "../cause.js";
import type { InferCtxt } from "../infer-context.js";
import type { TypeTrace } from "../obligation.js";
import { mapLeaves } from "../shared-terms.js";

/** Why one lifetime must outlive another: rustc's `SubregionOrigin`. */
export type RegionOrigin =
  | { readonly kind: "subtype"; readonly trace: TypeTrace }
  | { readonly kind: "paramBound"; readonly span: Span; readonly ty: Ty; readonly boundSpan: Span | undefined }
  | { readonly kind: "regionParamBound"; readonly span: Span; readonly ty: Ty | undefined }
  | { readonly kind: "referenceOutlivesReferent"; readonly span: Span; readonly ty: Ty }
  | { readonly kind: "compareImplItem"; readonly span: Span; readonly implItem: Def; readonly traitItem: Def }
  | {
      readonly kind: "checkAssocTypeBounds";
      readonly parent: RegionOrigin;
      readonly implItem: Def;
      readonly traitItem: Def;
    };

export type RegionVarOrigin =
  | { readonly kind: "misc"; readonly span: Span }
  | { readonly kind: "parameter"; readonly span: Span; readonly name: string }
  | { readonly kind: "bound"; readonly span: Span; readonly name: string | undefined; readonly assocTy?: Def };

/** `sup` must outlive `sub`. */
export interface RegionConstraint {
  readonly sub: Region;
  readonly sup: Region;
  readonly origin: RegionOrigin;
}

/** `ty` must outlive `region`. It is kept whole until the type's variables are known. */
export interface TypeOutlivesConstraint {
  readonly ty: Ty;
  readonly region: Region;
  readonly cause: Cause;
}

export function spanOfOrigin(origin: RegionOrigin): Span {
  if (origin.kind === "subtype") return origin.trace.cause.span;
  return origin.kind === "checkAssocTypeBounds" ? spanOfOrigin(origin.parent) : origin.span;
}

/** The origin of an outlives goal. `ty` is its subject, if that is a type. */
export function originOfCause({ code, span }: Cause, ty: Ty | undefined): RegionOrigin {
  if (code.kind === "referenceOutlivesReferent") return { kind: code.kind, span, ty: code.ty };
  if (code.kind === "compareImplItem") return { ...code, span };
  if (code.kind === "objectTypeBound") return { kind: "regionParamBound", span, ty: code.ty };
  const root = peelDerives(code);
  const isStated = (root.kind === "whereClause" || root.kind === "opaqueTypeBound") && !root.span.isDummy;
  const origin: RegionOrigin =
    ty === undefined
      ? { kind: "regionParamBound", span, ty }
      : { kind: "paramBound", span, ty, boundSpan: isStated ? root.span : undefined };
  return code.kind === "checkAssocTypeBounds" ? { ...code, parent: origin } : origin;
}

/** Replaces each lifetime variable by what it was equated with. */
export function resolveEquatedRegions<T extends Term>(infcx: InferCtxt, term: T): T {
  const resolved = infcx.resolve(term) as T;
  if (!(resolved.flags & Has.regionVar)) return resolved;
  return mapLeaves(resolved, Has.regionVar, (leaf) => (leaf.sort === "region" ? infcx.resolveRegion(leaf) : leaf));
}
