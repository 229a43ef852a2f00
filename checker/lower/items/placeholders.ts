/** `_` as a return type or the type of a constant. It is an error, but the body says what was meant. */

import { suggestableTy } from "../../explain/mismatch/suggestable.js";
import type { Def } from "../../resolve/def.js";
import { bug } from "../../source/assert.js";
import type { Span } from "../../source/span.js";
import type { GenericArg, Node, TyNode } from "../../syntax/ast.js";
import { walk } from "../../syntax/walk.js";
import { foldFreeRegions } from "../../types/fold.js";
import { ERROR_REGION, ERROR_TY, STATIC } from "../../types/make.js";
import type { Tcx } from "../../types/tcx.js";
import { parentOf } from "../../types/tcx.js";
import type { FnPtrTy, Ty } from "../../types/terms.js";
import { placeholderItemTy, placeholderReturn } from "../errors/placeholder.js";
import { lowerFnSig } from "../fn-sig.js";
import { lifetimeParamsOf } from "../lifetimes.js";
import { itemLowerer } from "../lowerer.js";
import { fnItemOf, itemOf } from "../syntax-of.js";

/** Whether it has a `_` where the type of the body's value would show what belongs there. */
function hasSuggestableHole(node: GenericArg): boolean {
  if (node.node !== "ty") return node.node === "anonConst" && node.value.kind === "underscore";
  switch (node.kind) {
    case "infer":
      return true;
    case "ref":
    case "ptr":
    case "paren":
      return hasSuggestableHole(node.ty);
    case "slice":
      return hasSuggestableHole(node.element);
    case "array":
      return hasSuggestableHole(node.element) || hasSuggestableHole(node.length);
    case "tuple":
      return node.elements.some(hasSuggestableHole);
    case "path":
      return (
        (node.qself !== undefined && hasSuggestableHole(node.qself.ty)) ||
        node.path.segments.some(({ args }) => args?.kind === "angle" && args.args.some(hasSuggestableHole))
      );
    default:
      return false;
  }
}

function inferredNodeOf(def: Def): TyNode | undefined {
  const item = itemOf(def);
  if (item?.kind === "fn")
    return item.body && item.sig.header.asyncSpan === undefined ? item.sig.decl.output : undefined;
  return (item?.kind === "const" || item?.kind === "static") && item.value !== undefined ? item.ty : undefined;
}

/** Whether the type or return type of `def` has a `_` that its body fills in, and so must not ask for. */
export function hasInferredTy(def: Def): boolean {
  const node = inferredNodeOf(def);
  return node !== undefined && hasSuggestableHole(node);
}

function holesIn(root: Node): Span[] {
  const spans: Span[] = [];
  walk(root, (node) => {
    const isHole = node.node === "ty" ? node.kind === "infer" : node.node === "anonConst" && hasSuggestableHole(node);
    if (isHole) spans.push(node.span);
    return node.node !== "anonConst";
  });
  return spans;
}

export function recoverFnSig(tcx: Tcx, fn: Def): FnPtrTy {
  const output = inferredNodeOf(fn) ?? bug("a return type is inferred only where one is written");
  const unknown = lifetimeParamsOf(tcx, fn).length > 0 ? ERROR_REGION : STATIC;
  const inferred = tcx.bodies.inferredTyOf(fn);
  const ty = foldFreeRegions(inferred, (region) => (region.kind === "static" ? region : unknown));
  const suggestion = suggestableTy(tcx, ty);
  tcx.sess.report(placeholderReturn(tcx, fn, holesIn(output), output.span, ty));
  // The body has inferred the other holes too, and they get no error of their own.
  const holed = fnItemOf(fn).sig.decl.params.filter((param) => holesIn(param.ty).length > 0);
  const known = new Map([[output, suggestion ?? ERROR_TY], ...holed.map((param) => [param.ty, ERROR_TY] as const)]);
  return lowerFnSig(itemLowerer(tcx, fn), fn, known);
}

export function recoverItemTy(tcx: Tcx, def: Def): Ty {
  const node = inferredNodeOf(def);
  if (node === undefined) return ERROR_TY;
  const declared = def.kind === "assocConst" ? tcx.traitItemOf(def) : undefined;
  const traitRef = declared && tcx.implTraitRefOf(parentOf(def));
  const ty = declared && traitRef ? tcx.typeOf(declared, traitRef.args) : tcx.bodies.inferredTyOf(def);
  tcx.sess.report(placeholderItemTy(tcx, def, holesIn(node), node, ty));
  return ERROR_TY;
}
