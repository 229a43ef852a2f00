/** Lowering each form of written type. */
import { assertNever } from "../source/assert.js";
import type { TyNode, TyNodeOf } from "../syntax/ast.js";
import { ERROR_TY, INTS, mkArray, mkPtr, mkRef, mkSlice, mkTuple, NEVER } from "../types/make.js";
import type { Ty } from "../types/terms.js";
import { lowerDyn } from "./dyn.js";
import { lowerFnPtr } from "./fn-sig.js";
import { lowerLifetimeRes } from "./lifetimes.js";
import type { Lowerer } from "./lowerer.js";
import { lowerImplTrait } from "./opaque.js";
import { lowerPathTy, lowerSelf } from "./paths.js";

export function lowerTy(lx: Lowerer, node: TyNode): Ty {
  switch (node.kind) {
    case "path":
      return lowerPathTy(lx, node);
    case "implicitSelf":
      return lowerSelf(lx, lx.tcx.resolutions.resOfImplicitSelf(node), node.span);
    case "ref":
      return lowerRef(lx, node);
    case "ptr":
      return mkPtr(lx.lowerTy(node.ty), node.mutable);
    case "slice":
      return mkSlice(lx.lowerTy(node.element));
    case "array": {
      const length = lx.lowerConst(node.length, INTS.usize);
      return mkArray(lx.lowerTy(node.element), length);
    }
    case "tuple":
      return mkTuple(node.elements.map((element) => lx.lowerTy(element)));
    case "fnPtr":
      return lowerFnPtr(lx, node);
    case "traitObject":
      return lowerDyn(lx, { node, span: node.span, bounds: node.bounds, hasDyn: node.hasDyn });
    case "implTrait":
      return lowerImplTrait(lx, node);
    case "paren":
      return lx.lowerTy(node.ty);
    case "never":
      return NEVER;
    case "infer":
      return lx.host.inferTy(node.span);
    case "cVariadic":
    case "macroCall":
      return ERROR_TY;
    case "error": {
      const stashed = lx.tcx.sess.takeStashed(node);
      if (stashed !== undefined) lx.report(stashed);
      return ERROR_TY;
    }
    default:
      return assertNever(node);
  }
}

function lowerRef(lx: Lowerer, node: TyNodeOf<"ref">): Ty {
  const res = lx.tcx.resolutions.lifetimeOf(node);
  const region = lowerLifetimeRes(lx, res, node.lifetime?.span ?? node.span, { kind: "reference" });
  return mkRef(
    region,
    lx.withObjectDefault(region, () => lx.lowerTy(node.ty)),
    node.mutable,
  );
}
