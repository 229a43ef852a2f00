/** Struct literals, and the paths that they share with struct patterns. */

import type { Def } from "../../resolve/def.js";
import type { Span } from "../../source/span.js";
import type { Expr, ExprField, ExprOf, PatOf } from "../../syntax/ast.js";
import { lastSegment } from "../../syntax/paths.js";
import { hasError } from "../../types/inspect.js";
import { checkStability } from "../../types/stability.js";
import type { TermOf, Ty } from "../../types/terms.js";
import { inputsForExpectedOutput } from "../call/expected-inputs.js";
import { coerce, succeeded } from "../coerce/coerce.js";
import type { FnCtxt } from "../context.js";
import { checkHasType, coercionError, demandCoerce } from "../demand.js";
import { notAStruct } from "../errors/paths.js";
import {
  baseOfNonStruct,
  baseRequired,
  fieldGivenTwice,
  inaccessibleFields,
  missingFields,
  nonExhaustiveLiteral,
  suggestCommaBeforeBase,
  typeChangingUpdate,
  unionFieldCount,
  unknownLiteralField,
} from "../errors/struct-literals.js";
import { type Expectation, hasType, onlyHasType } from "../expectation.js";
import { hasRecoveredFields } from "./field.js";

export interface StructPath {
  /** The struct, union or variant. */
  readonly variant: Def;
  readonly ty: TermOf<"adt">;
  readonly span: Span;
}

export function checkStructPath(fcx: FnCtxt, node: ExprOf<"struct"> | PatOf<"struct">): StructPath | undefined {
  const { qself, path } = node;
  const isRelative = fcx.tcx.resolutions.resOf(path).unresolved > 0;
  const span = (qself === undefined ? path.span : node.span).withHi(
    (isRelative ? lastSegment(path).ident : path).span.hi,
  );
  const { ty: written, def } = fcx.lowerer.lowerStructPath({ qself, path });

  const ty = fcx.tryResolve(fcx.normalize(span, written));
  if (hasError(ty)) {
    fcx.taint();
    return undefined;
  }
  if (ty.kind !== "adt" || (ty.def.kind === "enum" && def?.kind !== "variant")) {
    fcx.report(notAStruct(fcx, span, ty));
    return undefined;
  }
  const variant = def?.kind === "variant" ? def : ty.def;
  fcx.recordDef(node, variant);
  fcx.addRequiredObligations(span, ty.def, ty.args, { expr: node });
  return { variant, ty, span };
}

export function isForeignNonExhaustive(fcx: FnCtxt, variant: Def): boolean {
  return variant.flags.isNonExhaustive === true && !fcx.tcx.isLocal(variant);
}

export function checkStructLiteral(fcx: FnCtxt, expr: ExprOf<"struct">, expected: Expectation): Ty {
  const path = checkStructPath(fcx, expr);
  if (path === undefined) {
    for (const field of expr.fields) fcx.check(field.expr);
    if (expr.base !== undefined) fcx.check(expr.base);
    return fcx.taint();
  }
  const { variant, ty, span } = path;
  if (isForeignNonExhaustive(fcx, variant)) fcx.report(nonExhaustiveLiteral(expr.span, variant));
  const hint = inputsForExpectedOutput(fcx, span, onlyHasType(fcx, expected), ty, [ty])?.[0];
  if (hint !== undefined) fcx.demandSuptype(span, hint, ty);

  const remaining = new Map(variant.members.map((field) => [field.name, field]));
  let hasBadField = false;
  for (const written of expr.fields) {
    const field = remaining.get(written.ident.name);
    remaining.delete(written.ident.name);
    let fieldTy: Ty;
    if (field !== undefined) {
      fcx.recordField(written, field);
      if (variant.kind !== "variant") checkStability(fcx.tcx, field, written.span, expr);
      fieldTy = fcx.fieldTy(written.span, field, ty.args);
    } else {
      hasBadField = true;
      const first = expr.fields.find((each) => each.ident.name === written.ident.name && fcx.results.fields.has(each));
      if (first !== undefined) fieldTy = fcx.report(fieldGivenTwice(written, first));
      else
        fieldTy = hasRecoveredFields(variant) ? fcx.taint() : fcx.report(unknownLiteralField(fcx, expr, written, path));
    }
    fcx.requireWellFormed(fieldTy, written.expr.span);
    const found = fcx.check(written.expr, hasType(fieldTy));
    if (written !== expr.fields.at(-1)) demandCoerce(fcx, written.expr, found, fieldTy);
    else checkLastField(fcx, written, found, fieldTy, remaining.size > 0);
  }

  if (variant.kind === "union" && expr.fields.length !== 1) fcx.report(unionFieldCount(span));

  if (expr.base !== undefined) {
    if (hasBadField) fcx.check(expr.base);
    else checkBase(fcx, expr.base, ty);
    if ([...remaining.values()].some((field) => hasError(fcx.tcx.typeOf(field)))) fcx.taint();
    if (!hasBadField && variant.kind !== "struct") fcx.report(baseOfNonStruct(expr.base.span));
  } else if (expr.restSpan !== undefined) {
    if (!hasBadField) fcx.report(baseRequired(expr.restSpan, remaining.size > 0));
  } else if (
    remaining.size > 0 &&
    variant.kind !== "union" &&
    !hasBadField &&
    !expr.isRecovered &&
    !isForeignNonExhaustive(fcx, variant)
  ) {
    const hidden = variant.members.filter((field) => !fcx.canAccess(field));
    fcx.report(
      hidden.length > 0
        ? inaccessibleFields(fcx, expr, path, hidden)
        : missingFields(fcx, expr, path, [...remaining.keys()]),
    );
  }
  fcx.requireSized(ty, expr.span, { kind: "structInitializerSized" });
  return ty;
}

/** A `..base` without a comma before it parses as a range. If fields are missing, their error will say so instead. */
function checkLastField(fcx: FnCtxt, field: ExprField, found: Ty, expected: Ty, lacksFields: boolean): void {
  const { expr } = field;
  const result = coerce(fcx, expr, found, fcx.tryResolve(expected));
  if (succeeded(result)) return;
  const diagnostic = coercionError(fcx, expr, found, expected, result.error);
  if (diagnostic === undefined) return;
  if (lacksFields) fcx.sess.stash(field, diagnostic);
  else {
    suggestCommaBeforeBase(fcx, diagnostic, field);
    fcx.report(diagnostic);
  }
}

function checkBase(fcx: FnCtxt, base: Expr, ty: TermOf<"adt">): void {
  checkHasType(fcx, base, ty, () => {
    const found = fcx.typeOf(base);
    if (found?.kind === "adt" && found.def === ty.def) fcx.report(typeChangingUpdate(fcx, base.span));
  });
}
