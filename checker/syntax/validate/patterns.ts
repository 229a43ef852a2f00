/** Where `..` may stand in a pattern, and in the left side of a destructuring assignment. */

import type { Session } from "../../diagnostics/session.js";
import type { Expr, Pat } from "../ast.js";
import * as errors from "../errors/lowering.js";
import { ellipsisRange } from "../errors/validation.js";
import type { Visit } from "../walk.js";

const LIST_NAMES = {
  tuple: "tuple",
  tupleStruct: "tuple struct",
  slice: "slice",
  array: "slice",
  call: "tuple struct",
};

/** Checks the pattern's own level; a misplaced `..` among its parts becomes `_`. */
export function checkPattern(session: Session, pat: Pat): void {
  const range = pat.kind === "ref" ? pat.pat : pat;
  if (range.kind === "range" && range.operator === "..." && range.span.edition >= 2021) {
    const whole =
      range === pat ? undefined : { span: pat.span, text: `&(${range.span.snippet?.replace("...", "..=")})` };
    session.report(ellipsisRange(range.span, range.operatorSpan, whole));
    range.operator = "..=";
  }
  if (pat.kind === "literal" || pat.kind === "range") {
    for (const expr of pat.kind === "literal" ? [pat.expr] : [pat.start, pat.end]) {
      if (expr === undefined || isPatternExpr(expr) || (expr.kind === "path" && pat.kind === "range")) continue;
      session.report(errors.expressionInPattern(expr.span, resemblesPattern(expr)));
      Object.assign(pat, { kind: "error" });
    }
  } else if (pat.kind === "rest" && !placed.has(pat)) {
    session.report(errors.misplacedRest(pat.span));
    Object.assign(pat, { kind: "wild" });
  } else if ("elements" in pat) {
    let first: Pat | undefined;
    pat.elements = pat.elements.filter((element) => {
      const rest = element.kind === "ident" ? element.sub : element;
      if (rest?.kind !== "rest") return true;
      if (element.kind === "ident" && pat.kind !== "slice" && first === undefined) {
        session.report(errors.boundRestInTuple(element.span, element.ident, LIST_NAMES[pat.kind]));
        return true;
      }
      if (first !== undefined) session.report(errors.secondRest(rest.span, first.span, LIST_NAMES[pat.kind]));
      first ??= rest;
      placed.add(rest);
      return first === rest;
    });
  }
}

/** The `..` patterns that were found among the elements of a tuple or slice. */
const placed = new WeakSet<Pat>();

function isPatternExpr(expr: Expr): boolean {
  if (expr.kind === "unary") return expr.operator === "-" && expr.operand.kind === "literal";
  return expr.kind === "literal" || expr.kind === "error";
}

function resemblesPattern(expr: Expr): boolean {
  if (expr.kind === "paren" || expr.kind === "borrow")
    return resemblesPattern(expr.kind === "paren" ? expr.inner : expr.operand);
  return ["array", "call", "tuple", "literal", "range", "underscore", "path", "struct"].includes(expr.kind);
}

function isRest(expr: Expr): boolean {
  return expr.kind === "range" && expr.start === undefined && expr.end === undefined;
}

/** Checks the left side of `=`, and passes the places and other expressions in it to `visit`. */
export function checkAssignee(session: Session, expr: Expr, visit: Visit): void {
  if (expr.kind === "underscore") return;
  if (expr.kind === "paren") checkAssignee(session, expr.inner, visit);
  else if (expr.kind === "struct") {
    for (const field of expr.fields) checkAssignee(session, field.expr, visit);
    if (expr.base) session.report(errors.baseInAssignee(expr.base.span));
  } else if (expr.kind === "tuple" || expr.kind === "array" || (expr.kind === "call" && expr.callee.kind === "path")) {
    const elements = expr.kind === "call" ? expr.args : expr.elements;
    const [first, ...extra] = elements.filter(isRest);
    for (const rest of extra) {
      session.report(errors.secondRest(rest.span, first.span, LIST_NAMES[expr.kind]));
      elements.splice(elements.indexOf(rest), 1);
    }
    for (const element of elements) checkAssignee(session, element, visit);
  } else visit(expr);
}
