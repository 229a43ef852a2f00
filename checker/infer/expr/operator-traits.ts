/** Finds the trait method that an operator calls. */
import type { Def } from "../../resolve/def.js";
import type { Cause } from "../../solve/cause.js";
import { Fulfillment } from "../../solve/index.js";
import type { FulfillmentError } from "../../solve/obligation.js";
import type { ExprOf } from "../../syntax/ast.js";
import { mkTraitPredicate } from "../../types/predicates.js";
import type { Ty } from "../../types/terms.js";
import type { FnCtxt } from "../context.js";
import { lookupMethodInTrait } from "../method/operator.js";
import type { MethodCallee } from "../results.js";

export type OperatorExpr = ExprOf<"binary" | "assignOp" | "unary">;

// biome-ignore format: a table
const METHODS: Readonly<Record<string, string>> = {
  "+": "add", "-": "sub", "*": "mul", "/": "div", "%": "rem", "^": "bitxor", "&": "bitand", "|": "bitor",
  "<<": "shl", ">>": "shr", "==": "eq", "!=": "ne", "<": "lt", "<=": "le", ">": "gt", ">=": "ge",
};
// biome-ignore format: a table
const COMPARISON_TRAITS: Readonly<Record<string, string>> = {
  ne: "eq", lt: "partial_ord", le: "partial_ord", gt: "partial_ord", ge: "partial_ord",
};

export function methodOf(expr: OperatorExpr): string {
  if (expr.kind === "unary") return expr.operator === "-" ? "neg" : "not";
  return expr.kind === "assignOp" ? `${METHODS[expr.operator]}_assign` : METHODS[expr.operator];
}

export function traitOf(fcx: FnCtxt, expr: OperatorExpr): Def {
  const method = methodOf(expr);
  return fcx.tcx.langItem(COMPARISON_TRAITS[method] ?? method);
}

export function operatorCause(fcx: FnCtxt, expr: OperatorExpr, outputTy?: Ty): Cause {
  if (expr.kind === "unary") return fcx.cause(expr.span, { kind: "unaryOp", expr });
  return fcx.cause(expr.operatorSpan, { kind: "binaryOp", lhs: expr.left, rhs: expr.right, outputTy });
}

export function lookupOperator(
  fcx: FnCtxt,
  expr: OperatorExpr,
  cause: Cause,
  lhs: Ty,
  rhs?: Ty,
): MethodCallee | undefined {
  const found = lookupMethodInTrait(fcx, cause, traitOf(fcx, expr), methodOf(expr), lhs, rhs);
  if (found === undefined) return undefined;
  fcx.registerAll(found.obligations);
  fcx.selectWherePossible();
  return found.callee;
}

export function operatorErrors(
  fcx: FnCtxt,
  expr: OperatorExpr,
  cause: Cause,
  operands: readonly Ty[],
): FulfillmentError[] {
  const goals = new Fulfillment(fcx.infcx);
  goals.register(fcx.obligation(cause, mkTraitPredicate(traitOf(fcx, expr), operands)));
  return goals.selectAll();
}

/** Whether the operator could be used on other operands. It changes nothing. */
export function operatorApplies(fcx: FnCtxt, expr: OperatorExpr, lhs: Ty, rhs: Ty): boolean {
  return fcx.mayImplement(lhs, traitOf(fcx, expr), rhs);
}
