/** Which expressions are places, and which uses of a place read it. */
import type { Expr, Pat } from "../../syntax/ast.js";
import { builtinDeref, isLibraryAdt } from "../../types/inspect.js";
import { UNIT } from "../../types/make.js";
import type { FnCtxt } from "../context.js";
import { implicitDerefOfUnionField } from "../errors/fields.js";
import { isDeref } from "../syntax.js";

/** By its form alone, unless `allowsBase` says which bases of a field or an index make it one. */
export function isPlace(fcx: FnCtxt, expr: Expr, allowsBase: (base: Expr) => boolean = () => true): boolean {
  if (expr.kind === "field" || expr.kind === "index")
    return allowsBase(expr.base) || isPlace(fcx, expr.base, allowsBase);
  if (expr.kind !== "path") return isDeref(expr) || expr.kind === "error";
  const { res, unresolved } = fcx.tcx.resolutions.resOf(expr.path);
  if (unresolved > 0) return false;
  return res.kind === "local" || res.kind === "error" || (res.kind === "def" && res.def.kind === "static");
}

/** Whether it is a named place, or one reached through a pointer, rather than part of a temporary. */
export function isLastingPlace(fcx: FnCtxt, expr: Expr): boolean {
  return isPlace(fcx, expr, (base) => {
    const ty = fcx.typeOf(base);
    const isDereferenced = fcx.results.adjustments
      .get(base)
      ?.some(({ kind }) => kind === "deref" || kind === "overloadedDeref");
    return isDereferenced === true || (ty !== undefined && builtinDeref(ty, false) !== undefined);
  });
}

/** Whether the value of `expr` is surely read. Only then does its having the type `!` make the code diverge. */
export function isReadOf(fcx: FnCtxt, expr: Expr): boolean {
  if (!isPlace(fcx, expr)) return true;
  const parent = fcx.parentOf(expr);
  if (parent?.node === "stmt") return parent.kind !== "let" || readsScrutinee(parent.pat);
  if (parent?.node !== "expr") return true;
  switch (parent.kind) {
    case "borrow":
    case "field":
      return false;
    case "assign":
      return parent.left !== expr;
    case "match":
      return parent.arms.every((arm) => readsScrutinee(arm.pat));
    case "let":
      return readsScrutinee(parent.pat);
    default:
      return true;
  }
}

function readsScrutinee(pat: Pat): boolean {
  return pat.kind === "or" ? pat.alternatives.every(readsScrutinee) : pat.kind !== "wild";
}

/** Writing to a place may not go through the `DerefMut` of a union's `ManuallyDrop` field, which would drop the old value. */
export function checkWrittenPlace(fcx: FnCtxt, place: Expr): void {
  const { fields, adjustments } = fcx.results;
  for (let expr = place; expr.kind === "field" || expr.kind === "index"; expr = expr.base) {
    const { base } = expr;
    if (
      adjustments.get(base)?.[0].kind !== "overloadedDeref" ||
      !isLibraryAdt(fcx.typeOf(base) ?? UNIT, "manually_drop")
    )
      continue;
    let part = base;
    while (part.kind === "field" && fields.get(part)?.parent?.kind !== "union") part = part.base;
    if (part.kind === "field") fcx.report(implicitDerefOfUnionField(base.span));
  }
}
