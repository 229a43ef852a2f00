/** Loose comparisons of types, for deciding whether a suggestion would help. */
import { DUMMY_CAUSE } from "../../solve/cause.js";
import { itemBounds, ObligationCtxt, ParamEnv, paramEnvOf } from "../../solve/index.js";
import { hasAliases, hasInfer, isFloating, isIntegral, isTyVar } from "../../types/inspect.js";
import type { Term, Ty } from "../../types/terms.js";
import type { ExplainCtxt } from "../context.js";

export function envOf({ tcx, body }: ExplainCtxt): ParamEnv {
  return body === undefined ? ParamEnv.EMPTY : paramEnvOf(tcx, body.owner);
}

/** Leaves the term as it is outside a body, or where normalizing it does not come to an answer. */
export function normalizeQuietly<T extends Term>(ecx: ExplainCtxt, term: T): T {
  if (ecx.body === undefined || !hasAliases(term)) return term;
  return ecx.infcx.probe(() => {
    const ocx = new ObligationCtxt(ecx.infcx);
    const normalized = ocx.normalize(DUMMY_CAUSE, envOf(ecx), term);
    const resolved = ocx.selectAll().length === 0 ? (ecx.infcx.resolve(normalized) as T) : term;
    return hasInfer(resolved) ? term : resolved;
  });
}

function sameModuloInfer(a: Term, b: Term): boolean {
  if (a.kind === "bound" || b.kind === "bound") return a === b;
  if (a.sort === "region") return a === b || [a, b].some(({ kind }) => kind === "regionVar" || kind === "erased");
  if (a === b || isTyVar(a) || isTyVar(b) || a.kind === "constVar" || b.kind === "constVar") return true;
  if (a.sort === "ty" && b.sort === "ty" && (a.kind === "infer" || b.kind === "infer")) {
    return (isIntegral(a) && isIntegral(b)) || (isFloating(a) && isFloating(b));
  }
  const isSameHead =
    a.kind === "fnPtr" && b.kind === "fnPtr"
      ? a.isUnsafe === b.isUnsafe && a.abi === b.abi && a.isVariadic === b.isVariadic
      : a.shape === b.shape;
  return (
    isSameHead &&
    a.parts.length === b.parts.length &&
    a.parts.every((part, index) => sameModuloInfer(part, b.parts[index]))
  );
}

/** Whether the two are alike once variables are taken to match anything of their kind. */
export function sameTypeModuloInfer({ infcx }: ExplainCtxt, a: Ty, b: Ty): boolean {
  return sameModuloInfer(infcx.resolve(a), infcx.resolve(b));
}

/** What awaiting an `impl Future` gives. */
export function futureOutputOf(ecx: ExplainCtxt, written: Ty): Ty | undefined {
  const ty = ecx.infcx.resolve(written);
  if (ty.kind !== "opaque" && !(ty.kind === "projection" && ty.def.flags.isSynthetic)) return undefined;
  const future = ecx.tcx.langItem("future_trait");
  const binding = itemBounds(ecx.tcx, ty).find((bound) => bound.kind === "projects" && bound.def.parent === future);
  return binding?.kind === "projects" ? binding.ty : undefined;
}
