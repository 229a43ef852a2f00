/** `=`, to a place or to a destructuring of several. */

import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import type { Expr, ExprOf } from "../../syntax/ast.js";
import { hasError } from "../../types/inspect.js";
import { BOOL, ERROR_TY, UNIT } from "../../types/make.js";
import type { Ty } from "../../types/terms.js";
import type { FnCtxt } from "../context.js";
import { demandCoerce } from "../demand.js";
import { assignmentAsCondition, suggestDerefForAssignment } from "../errors/assignment.js";
import { invalidAssignee } from "../errors/operators.js";
import { type Expectation, hasType, onlyHasType } from "../expectation.js";
import { checkPattern } from "../pat/index.js";
import { explainAssigneeType } from "../suggest/origins.js";
import { assigneePattern, type Hole, isDestructuring } from "./assignees.js";
import { checkWrittenPlace, isPlace } from "./places.js";

export function checkAssign(fcx: FnCtxt, expr: ExprOf<"assign">, expected: Expectation): Ty {
  const { left, right } = expr;
  if (isDestructuring(fcx, left)) return checkDestructuring(fcx, expr);
  if (onlyHasType(fcx, expected) === BOOL) {
    const [lhs, rhs] = [fcx.check(left), fcx.check(right)];
    return hasError(lhs) || hasError(rhs) ? fcx.taint() : fcx.report(assignmentAsCondition(fcx, expr, lhs, rhs));
  }
  const target = fcx.check(left);
  checkWrittenPlace(fcx, left);
  const value = fcx.check(right, hasType(target));
  assign(fcx, expr, left, target, right, value);
  return hasError(target) || hasError(value) ? fcx.taint() : UNIT;
}

function assign(fcx: FnCtxt, expr: ExprOf<"assign">, place: Expr, target: Ty, value: Expr, ty: Ty): void {
  const amend = (diagnostic: Diagnostic): void => {
    if (place !== expr.left && isPlace(fcx, place)) explainAssigneeType(fcx, diagnostic, place);
    suggestDerefForAssignment(fcx, diagnostic, place, target, ty);
  };
  demandCoerce(fcx, value, ty, target, {
    expectedFrom: place,
    amend,
    isExplainedElsewhere: !isPlace(fcx, place),
  });
  if (!isPlace(fcx, place)) {
    const diagnostic = invalidAssignee(fcx, expr, place);
    amend(diagnostic);
    fcx.report(diagnostic);
  }
  fcx.requireSized(target, place.span, { kind: "assignmentLhsSized" });
}

function checkDestructuring(fcx: FnCtxt, expr: ExprOf<"assign">): Ty {
  const { left, right } = expr;
  const holes: Hole[] = [];
  const pat = assigneePattern(fcx, left, holes);
  const whole = fcx.newVar(left.span);
  demandCoerce(fcx, right, fcx.check(right, hasType(whole)), whole);
  checkPattern(fcx, pat, whole, {
    span: right.span.ancestorInside(expr.span) ?? right.span,
    origin: right,
    isAssignment: true,
    isIrrefutable: true,
  });
  for (const { pat: hole, assignee } of holes) {
    // The part has no syntax of its own, so there is nothing to suggest for it.
    const part: Expr = { node: "expr", kind: "underscore", attrs: [], span: assignee.span };
    assign(fcx, expr, assignee, fcx.check(assignee), part, fcx.typeOf(hole) ?? ERROR_TY);
  }
  return UNIT;
}
