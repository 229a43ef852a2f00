/** The goals that need no search, which evaluation and fulfilment decide alike. */
import { hasError, isTyVar } from "../types/inspect.js";
import type { TermOf, Ty } from "../types/terms.js";
import type { InferCtxt } from "./infer-context.js";
import { At, type FulfillmentErrorCode, type Obligation, type SelectionError } from "./obligation.js";

/** Stalled while both sides are variables. */
export function relateSubtypeGoal(
  infcx: InferCtxt,
  at: At,
  goal: TermOf<"subtype" | "coerce">,
): FulfillmentErrorCode | "stalled" | undefined {
  const [sub, sup] = (goal.parts as readonly Ty[]).map((ty) => infcx.shallowResolve(ty));
  if (sub === sup) return undefined;
  if (sub.kind === "infer" && sup.kind === "infer" && isTyVar(sub) && isTyVar(sup)) {
    infcx.linkSubtypes(sub, sup);
    return "stalled";
  }
  const subIsExpected = goal.kind === "subtype" && goal.subIsExpected;
  const [expected, found] = subIsExpected ? [sub, sup] : [sup, sub];
  const error = subIsExpected ? infcx.sub(at, expected, found) : infcx.sup(at, expected, found);
  return error && { kind: "subtype", error, expected, found };
}

export function wrongConstType(
  infcx: InferCtxt,
  { cause, env }: Obligation,
  { value, ty: expected }: TermOf<"constHasType">,
): SelectionError | undefined {
  let ty: Ty | undefined;
  if (value.kind === "value") ty = value.ty;
  else if (value.kind === "unevaluated") ty = infcx.tcx.typeOf(value.def, value.args);
  else if (value.kind === "constParam")
    ty = env.clauses.filter((clause) => clause.kind === "constHasType").find((clause) => clause.value === value)?.ty;
  if (ty === undefined || hasError(ty) || infcx.eq(new At(cause, env), ty, expected) === undefined) return undefined;
  return { kind: "constArgHasWrongType", value, ty, expected };
}
