/** `value.field`, and `offset_of!`. */

import type { Def } from "../../resolve/def.js";
import type { ExprOf, Ident } from "../../syntax/ast.js";
import { hasError } from "../../types/inspect.js";
import { INTS } from "../../types/make.js";
import { checkStability } from "../../types/stability.js";
import type { TermOf, Ty } from "../../types/terms.js";
import type { FnCtxt } from "../context.js";
import {
  badVariantOffset,
  missingField,
  offsetInEnum,
  privateField,
  unknownOffsetField,
  unknownOffsetVariant,
} from "../errors/fields.js";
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
  const steps = [...expr.fields];
  let ty: Ty | undefined = fcx.lowerTy(expr.container);
  while (ty !== undefined && steps.length > 0) {
    const container = fcx.structurallyResolve(expr.span, ty);
    if (hasError(container)) break;
    ty =
      container.kind === "adt" && container.def.kind === "enum"
        ? stepIntoVariant(fcx, container, steps)
        : stepIntoField(fcx, container, steps);
    if (ty !== undefined) fcx.requireSized(ty, expr.span, { kind: "misc" });
  }
  return INTS.usize;
}

/** Each of these takes the names that it uses off `steps`, and gives the field's type unless it reports an error. */
function stepIntoField(fcx: FnCtxt, container: Ty, steps: Ident[]): Ty | undefined {
  const [ident] = steps.splice(0, 1);
  const field = container.kind === "adt" ? fieldNamed(fcx, container.def, ident.name) : undefined;
  const found =
    field && container.kind === "adt"
      ? fcx.fieldTy(ident.span, field, container.args)
      : tupleElement(container, ident.name);
  if (found === undefined) fcx.report(unknownOffsetField(fcx, ident, container));
  else if (field?.parent !== undefined && !fcx.canAccess(field)) fcx.report(privateField(fcx, ident, field.parent));
  return found;
}

function stepIntoVariant(fcx: FnCtxt, container: TermOf<"adt">, steps: Ident[]): Ty | undefined {
  const [name, fieldName] = [steps[0], steps.splice(0, 2).at(1)];
  if (!fcx.sess.hasFeature("offset_of_enum")) fcx.report(offsetInEnum(fcx, name));
  const variant = container.def.members.find((each) => each.name === name.name);
  const field = variant && fieldName && fieldNamed(fcx, variant, fieldName.name);
  if (field !== undefined) return fcx.fieldTy(name.span, field, container.args);
  fcx.report(
    variant === undefined
      ? unknownOffsetVariant(fcx, name, container)
      : badVariantOffset(fcx, name, fieldName, container),
  );
  return undefined;
}
