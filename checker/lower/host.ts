/** What lowering asks of the place where syntax is lowered: an item's signature, or a function body. */
import type { Def } from "../resolve/def.js";
import type { InferCtxt } from "../solve/infer-context.js";
import type { Span } from "../source/span.js";
import type { Ident, Node } from "../syntax/ast.js";
import type { GenericParamDef } from "../types/generics.js";
import type { Tcx } from "../types/tcx.js";
import type { Const, Region, TraitPredicate, TraitRef, Ty } from "../types/terms.js";

/** Why a lifetime is left to the host. `objectDefault` is that of a `dyn` type that nothing around it supplies. */
export type RegionReason =
  | { readonly kind: "param"; readonly param: GenericParamDef }
  | { readonly kind: "reference" | "objectDefault" | "other" };

export interface LowerHost {
  readonly tcx: Tcx;
  /** The item, or the owner of the body, whose generic parameters are in scope. */
  readonly owner: Def;
  /** Present in a body only. */
  readonly infcx: InferCtxt | undefined;
  /** For `_`, or for an argument of `param` that was left out. */
  inferTy(span: Span, param?: GenericParamDef): Ty;
  inferConst(span: Span, param?: GenericParamDef): Const;
  inferRegion(span: Span, reason: RegionReason): Region;
  /** The trait bounds in scope on a type parameter. Those that cannot lead to an item called `name` may be left out. */
  boundsOfParam(param: GenericParamDef, name: Ident, span: Span): readonly TraitPredicate[];
  /** Opens the binder of a bound from which a type is projected. An item cannot, and gives `undefined`. */
  instantiateBound(span: Span, bound: TraitPredicate): TraitRef | undefined;
  /** The struct, enum or union that `ty` is, after normalizing it if the host can. */
  probeAdt(span: Span, ty: Ty): Def | undefined;
  /** Sees each type as lowered, before normalization. */
  recordTy(node: Node, ty: Ty, span: Span): void;
  /** An error was reported. */
  taint(): void;
}
