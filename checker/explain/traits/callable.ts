/** What calling a value would take and give: rustc's `extract_callable_info`. */
import { type Def, describeDef } from "../../resolve/def.js";
import { Autoderef, itemBounds, type ParamEnv, signatureOfCallable } from "../../solve/index.js";
import { Span } from "../../source/span.js";
import { hasInfer } from "../../types/inspect.js";
import { mkFnPtr } from "../../types/make.js";
import { dynBoundFor } from "../../types/predicates.js";
import type { FnPtrTy, Predicate, Ty } from "../../types/terms.js";
import type { ExplainCtxt } from "../context.js";
import { normalizeQuietly } from "./failure.js";

export interface CallableInfo {
  /** The function, constructor, closure, opaque type or type parameter. */
  readonly def: Def | undefined;
  /** What kind of thing it is, such as "function pointer". */
  readonly name: string;
  readonly inputs: readonly Ty[];
  readonly output: Ty;
}

function signatureFromBounds(ty: Ty, bounds: readonly Predicate[]): FnPtrTy | undefined {
  for (const bound of bounds) {
    if (bound.kind !== "projects" || bound.def.flags.langItem !== "fn_once_output") continue;
    const [selfTy, inputs] = bound.args;
    if (selfTy === ty && inputs.kind === "tuple") return mkFnPtr(inputs.elements, bound.ty, bound.vars);
  }
  return undefined;
}

function signatureOf({ tcx }: ExplainCtxt, env: ParamEnv, ty: Ty): FnPtrTy | undefined {
  if (ty.kind === "opaque") return signatureFromBounds(ty, itemBounds(tcx, ty));
  if (ty.kind === "param") return signatureFromBounds(ty, env.clauses);
  if (ty.kind !== "dyn") return signatureOfCallable(tcx, ty);
  return signatureFromBounds(
    ty,
    ty.bounds.map((bound) => dynBoundFor(bound, ty)),
  );
}

export function callableInfo(
  ecx: ExplainCtxt,
  body: Def | undefined,
  env: ParamEnv,
  found: Ty,
): CallableInfo | undefined {
  for (const ty of new Autoderef(ecx.infcx, env, body, Span.DUMMY, found)) {
    const binder = signatureOf(ecx, env, ty);
    if (binder === undefined) continue;
    const sig = ecx.infcx.instantiateWithFresh(Span.DUMMY, binder);
    const normalized = normalizeQuietly(ecx, env, sig.output);
    const output = hasInfer(normalized) ? ecx.infcx.resolve(sig.output) : normalized;
    const param = ty.kind === "param" && body !== undefined ? ecx.tcx.genericsOf(body).all.at(ty.index) : undefined;
    const def = "def" in ty ? ty.def : (param?.def ?? param?.owner);
    const unnamed = ty.kind === "fnPtr" ? "function pointer" : ty.kind === "dyn" ? "trait object" : "type parameter";
    return { def, name: def === undefined ? unnamed : describeDef(def), inputs: sig.inputs, output };
  }
  return undefined;
}
