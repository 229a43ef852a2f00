/** `value.field`, and `offset_of!`. */

import { decline } from "../../diagnostics/stop.js";
import type { Def } from "../../resolve/def.js";
import type { ExprOf } from "../../syntax/ast.js";
import { hasError } from "../../types/inspect.js";
import { INTS } from "../../types/make.js";
import { checkStability } from "../../types/stability.js";
import type { Ty } from "../../types/terms.js";
import type { FnCtxt } from "../context.js";
import { missingField, privateField, unknownOffsetField } from "../errors/fields.js";
import { type Expectation, onlyHasType } from "../expectation.js";
import { fieldNamed } from "../fields.js";

/** Whether a syntax error cut the fields short. */
export function hasRecoveredFields({ node }: Def): boolean {
  return node !== undefined && "data" in node && node.data.isRecovered;
}

function tupleElement(ty: Ty, name: string): Ty | undefined {
  return ty.kind === "tuple" && /^(0|[1-9]\d*)$/.test(name) ? ty.elements.at(Number(name)) : undefined;
}

export function checkField(fcx: FnCtxt, expr: ExprOf<"field">, expected: Expectation): Ty {
  const { base, ident, span } = expr;
  const baseTy = fcx.structurallyResolve(base.span, fcx.check(base));
  const autoderef = fcx.autoderef(span, baseTy);
  let hidden: Def | undefined;
  for (let ty = autoderef.next(); ty !== undefined; ty = autoderef.next()) {
    let found = tupleElement(ty, ident.name);
    if (ty.kind === "adt" && ty.def.kind !== "enum") {
      if (hasRecoveredFields(ty.def)) return fcx.taint();
      const field = fieldNamed(fcx, ty.def, ident.name);
      if (field === undefined) continue;
      if (!fcx.canAccess(field)) {
        hidden = ty.def;
        continue;
      }
      fcx.recordField(expr, field);
      checkStability(fcx.tcx, field, span, expr);
      found = fcx.fieldTy(span, field, ty.args);
    }
    if (found === undefined) continue;
    fcx.applyAdjustments(base, fcx.adjustSteps(autoderef));
    return found;
  }
  fcx.reportAutoderefLimit(span, autoderef);
  if (hasError(fcx.structurallyResolve(span, autoderef.finalTy)) || hasError(baseTy) || ident.name === "")
    return fcx.taint();
  const wanted = onlyHasType(fcx, expected);
  return fcx.report(
    hidden === undefined ? missingField(fcx, expr, baseTy) : privateField(fcx, ident, hidden, { expr, baseTy, wanted }),
  );
}

export function checkOffsetOf(fcx: FnCtxt, expr: ExprOf<"offsetOf">): Ty {
  let ty = fcx.lowerTy(expr.container);
  for (const ident of expr.fields) {
    const container = fcx.structurallyResolve(expr.span, ty);
    if (hasError(container)) break;
    if (container.kind === "adt" && container.def.kind === "enum") decline(ident.span, "`offset_of!` on an enum");
    const field = container.kind === "adt" ? fieldNamed(fcx, container.def, ident.name) : undefined;
    const found =
      field && container.kind === "adt"
        ? fcx.fieldTy(expr.span, field, container.args)
        : tupleElement(container, ident.name);
    if (found === undefined) {
      fcx.report(unknownOffsetField(fcx, ident, container));
      break;
    }
    if (field?.parent !== undefined && !fcx.canAccess(field)) fcx.report(privateField(fcx, ident, field.parent));
    fcx.requireSized(found, expr.span, { kind: "misc" });
    ty = found;
  }
  return INTS.usize;
}
