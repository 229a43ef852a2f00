/** E0733: a future stores what it keeps across an `await`, so it may not keep one of its own kind but through a pointer. */
import type { Def } from "../resolve/def.js";
import { subst } from "../types/fold.js";
import type { Ty } from "../types/terms.js";
import type { RuleContext } from "./context.js";
import { type AsyncStep, recursiveAsync } from "./errors/opaque-types.js";
import { inlineParts } from "./representable.js";

const BODY_OWNERS: readonly Def["kind"][] = ["fn", "assocFn", "const", "assocConst", "static"];

/** Follows the checking of all bodies. */
export function checkAsyncRecursion(cx: RuleContext): void {
  const finished = new Set<Def>();
  const path: AsyncStep[] = [];
  const visit = (coroutine: Def): void => {
    const start = path.findIndex((step) => step.coroutine === coroutine);
    if (start !== -1) cx.fail(recursiveAsync(path.slice(start)));
    if (start !== -1 || finished.has(coroutine)) return;
    for (const { ty, span, awaitSpan, local } of heldBy(cx, coroutine)) {
      path.push({ coroutine, span: local === undefined ? span.to(awaitSpan) : span });
      for (const inner of coroutinesIn(cx, ty, new Set())) visit(inner);
      path.pop();
    }
    finished.add(coroutine);
  };
  for (const def of cx.tcx.resolutions.defs) {
    const isBlock = def.node?.node === "expr" && def.node.kind === "async";
    if (isBlock || (def.flags.isAsync && BODY_OWNERS.includes(def.kind))) visit(def);
  }
}

function heldBy(cx: RuleContext, coroutine: Def) {
  let owner: Def | undefined = coroutine;
  while (owner !== undefined && !BODY_OWNERS.includes(owner.kind)) owner = owner.parent;
  if (owner === undefined || (owner.kind === "assocFn" && !owner.flags.hasValue) || owner.flags.isForeign) return [];
  const body = cx.bodyOf(owner);
  return body.isTainted ? [] : (body.heldAcrossAwait.get(coroutine) ?? []);
}

/** Those of this crate that a value of the type stores within itself. */
function coroutinesIn(cx: RuleContext, ty: Ty, expanded: Set<Def>): Def[] {
  const { tcx } = cx;
  if (ty.kind === "coroutine") return tcx.isLocal(ty.def) ? [ty.def] : [];
  if (ty.kind !== "opaque") return inlineParts(tcx, ty).flatMap((part) => coroutinesIn(cx, part, expanded));
  if (!tcx.isLocal(ty.def) || expanded.has(ty.def)) return [];
  return coroutinesIn(cx, subst(tcx.typeOf(ty.def), ty.args), expanded.add(ty.def));
}
