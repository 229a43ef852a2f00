/** What the surroundings of an expression suggest about its type. An expectation guides inference and demands nothing. */
import { structTail } from "../solve/index.js";
import { isTyVar } from "../types/inspect.js";
import type { Ty } from "../types/terms.js";
import type { FnCtxt } from "./context.js";

export type Expectation =
  | undefined
  | {
      /** `unsized` is for the operand of `&` or `Box::new`, which may become `ty` by unsizing but cannot have it. */
      readonly kind: "hasType" | "castableTo" | "unsized";
      readonly ty: Ty;
    };

export function hasType(ty: Ty): Expectation {
  return { kind: "hasType", ty };
}

/** The type that the expression must be coercible to, if there is one. */
export function onlyHasType(fcx: FnCtxt, expected: Expectation): Ty | undefined {
  return expected?.kind === "hasType" ? fcx.resolveVars(expected.ty) : undefined;
}

/** The type that is hinted at, however weakly. */
export function hintedTy(fcx: FnCtxt, expected: Expectation): Ty | undefined {
  return expected && fcx.resolveVars(expected.ty);
}

/** For the branches of an `if` or a `match`: a bare variable would tie the later branches to the first too tightly. */
export function forBranches(fcx: FnCtxt, expected: Expectation): Expectation {
  if (expected?.kind !== "hasType") return expected?.kind === "unsized" ? expected : undefined;
  const ty = fcx.tryResolve(expected.ty);
  return isTyVar(ty) ? undefined : hasType(ty);
}

/** For a value that is headed for a place of type `ty`. No value can have an unsized type, so that is only a hint. */
export function rvalueHint(fcx: FnCtxt, ty: Ty): Expectation {
  const { kind } = ty.kind === "adt" || ty.kind === "tuple" ? structTail(fcx.tcx, ty) : ty;
  return kind === "str" || kind === "slice" || kind === "dyn" || kind === "foreign"
    ? { kind: "unsized", ty }
    : hasType(ty);
}
