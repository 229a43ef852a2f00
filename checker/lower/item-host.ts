/** Lowering within a signature, where nothing can be inferred. */

import type { Def } from "../resolve/def.js";
import type { Span } from "../source/span.js";
import type { Ident, Node } from "../syntax/ast.js";
import type { GenericParamDef } from "../types/generics.js";
import { ERROR_CONST, ERROR_REGION, ERROR_TY } from "../types/make.js";
import { query, type Tcx } from "../types/tcx.js";
import type { Const, Region, TraitPredicate, Ty } from "../types/terms.js";
import { undeducedObjectLifetime } from "./errors/dyn.js";
import { placeholderInSignature } from "./errors/placeholder.js";
import type { LowerHost, RegionReason } from "./host.js";
import type { Lowerer } from "./lowerer.js";
import { paramBoundsLeadingTo } from "./param-bounds.js";
import { genericsNodeOf } from "./syntax-of.js";

const loweredTys = query(() => new Map<Node, Ty>());

/** What a type in a signature was lowered to, if it could have a bound of its own to fail. A lifetime of a binder around it is free in the answer. */
export function loweredTyOf(tcx: Tcx, node: Node): Ty | undefined {
  return loweredTys(tcx, undefined).get(node);
}

export class ItemHost implements LowerHost {
  readonly infcx = undefined;
  isTainted = false;

  constructor(
    readonly tcx: Tcx,
    readonly owner: Def,
    private readonly lowererFor: (tcx: Tcx, item: Def) => Lowerer,
  ) {}

  inferTy(span: Span): Ty {
    // The parser stands an empty `_` in for a type that is left out, and reports that itself.
    if (!span.isEmpty) this.tcx.sess.report(placeholderInSignature(span, this.owner));
    return ERROR_TY;
  }

  inferConst(span: Span): Const {
    this.inferTy(span);
    return ERROR_CONST;
  }

  /** Name resolution has reported any other lifetime that a signature lacks. */
  inferRegion(span: Span, reason: RegionReason): Region {
    if (reason.kind === "objectDefault") this.tcx.sess.report(undeducedObjectLifetime(span));
    return ERROR_REGION;
  }

  boundsOfParam(param: GenericParamDef, name: Ident, span: Span): readonly TraitPredicate[] {
    // The default of a parameter sees no bounds, so there `T::Name` has to be written `<T as Trait>::Name`.
    if (this.owner.kind === "typeParam") return [];
    return paramBoundsLeadingTo(this.lowererFor(this.tcx, this.owner), param, name, span);
  }

  instantiateBound(): undefined {
    return undefined;
  }

  probeAdt(_: Span, ty: Ty): Def | undefined {
    return ty.kind === "adt" ? ty.def : undefined;
  }

  recordTy(node: Node, ty: Ty): void {
    const isGeneric = ty.parts.length > 0 && !(node.node === "ty" && node.kind === "ref");
    if (isGeneric || (ty.kind === "adt" && genericsNodeOf(ty.def)?.predicates.length))
      loweredTys(this.tcx, undefined).set(node, ty);
  }

  taint(): void {
    this.isTainted = true;
  }
}
