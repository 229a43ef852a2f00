/** Whether a type can be written in a suggestion: rustc's `make_suggestable`. */
import { findSubterm, foldParts } from "../../types/fold.js";
import type { Tcx } from "../../types/tcx.js";
import type { Term, Ty } from "../../types/terms.js";

function isUnnameable(term: Term, allowsInfer: boolean): boolean {
  switch (term.kind) {
    case "closure":
    case "coroutine":
    case "fnDef":
    case "opaque":
    case "error":
    case "constError":
      return true;
    case "infer":
      return !allowsInfer || term.flavor !== "general";
    case "constVar":
      return !allowsInfer;
    case "param":
      return term.name.startsWith("impl ");
    default:
      return false;
  }
}

export function isSuggestable(term: Term, allowsInfer = false): boolean {
  return findSubterm(term, (each) => isUnnameable(each, allowsInfer)) === undefined;
}

/** The type with function items as pointers, if it then has a name. */
export function suggestableTy(tcx: Tcx, ty: Ty, allowsInfer = false): Ty | undefined {
  const reify = (term: Term): Term => {
    if (term.kind === "fnDef") return tcx.fnSigOf(term.def, term.args);
    return foldParts(term, reify);
  };
  const reified = reify(ty) as Ty;
  return isSuggestable(reified, allowsInfer) ? reified : undefined;
}

/** The term with `placeholder` for each type that has no name. */
export function withPlaceholders<T extends Term>(term: T, placeholder: Ty): T {
  const fold = (each: Term): Term => {
    return each.sort === "ty" && isUnnameable(each, true) ? placeholder : foldParts(each, fold);
  };
  return fold(term) as T;
}
