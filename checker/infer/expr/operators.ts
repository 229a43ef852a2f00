/**
 * Unary and binary operators, and `&`.
 *
 * Every operator is looked up as a trait method. On scalars the built-in typing is then enforced as well, which lets
 * `1 + x` settle the type of the literal before any impl is chosen.
 */

import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import type { Expr, ExprOf } from "../../syntax/ast.js";
import { eraseRegions } from "../../types/fold.js";
import { tyAt } from "../../types/generics.js";
import {
  builtinDeref,
  hasError,
  isFloating,
  isIntegral,
  isNumeric,
  isScalar,
  isSigned,
  isTyVar,
} from "../../types/inspect.js";
import { Has } from "../../types/intern.js";
import { BOOL, mkPtr, mkRef, NONE, UNIT } from "../../types/make.js";
import { headOf } from "../../types/signatures.js";
import type { Ty } from "../../types/terms.js";
import type { FnCtxt } from "../context.js";
import { checkCoercible, demandCoerce } from "../demand.js";
import {
  additionInLetChain,
  cannotDereference,
  invalidAssignee,
  isInLetChain,
  suggestDerefForAssignOp,
  suggestSwappingOperands,
  temporaryAddress,
  unsupportedBinary,
  unsupportedUnary,
} from "../errors/operators.js";
import { type Expectation, hasType, onlyHasType, rvalueHint } from "../expectation.js";
import { itemNamed } from "../method/candidates.js";
import { lookupMethodInTrait } from "../method/operator.js";
import { isComparison, isDeref } from "../syntax.js";
import { lookupOperator, methodOf, operatorCause, traitOf } from "./operator-traits.js";
import { checkWrittenPlace, isLastingPlace, isPlace } from "./places.js";

type Binary = ExprOf<"binary" | "assignOp">;

export function checkBinary(fcx: FnCtxt, expr: ExprOf<"binary">, expected: Expectation): Ty {
  if (expr.operator === "&&" || expr.operator === "||") {
    checkCoercible(fcx, expr.left, BOOL);
    const afterLeft = fcx.diverges;
    checkCoercible(fcx, expr.right, BOOL);
    fcx.diverges = afterLeft;
    return BOOL;
  }
  const { lhs, rhs, output } = checkOverloaded(fcx, expr, expected);
  const builtin = enforceBuiltin(fcx, expr, lhs, rhs);
  if (builtin === undefined) return output;
  fcx.demandEq(expr.span, builtin, output);
  return builtin;
}

export function checkAssignOp(fcx: FnCtxt, expr: ExprOf<"assignOp">, expected: Expectation): Ty {
  if (isInLetChain(expr)) return fcx.report(additionInLetChain(expr));
  const { lhs, rhs, output } = checkOverloaded(fcx, expr, expected);
  checkWrittenPlace(fcx, expr.left);
  const ty = enforceBuiltin(fcx, expr, lhs, rhs) === undefined ? output : UNIT;
  if (!isPlace(fcx, expr.left)) {
    const diagnostic = invalidAssignee(fcx, expr);
    if (suggestDerefForAssignOp(fcx, diagnostic, expr, lhs, rhs)) fcx.report(diagnostic);
  }
  return ty;
}

function checkOverloaded(fcx: FnCtxt, expr: Binary, expected: Expectation): { lhs: Ty; rhs: Ty; output: Ty } {
  const { left, right } = expr;
  let lhs = fcx.check(left);
  // Looking the operator up would report what has failed by now, and so must the ways around it.
  fcx.selectWherePossible();
  if (comparesLikeWithLike(fcx, expr, lhs)) return { lhs, rhs: fcx.check(right), output: BOOL };
  // Coercing to a variable reborrows a `&mut` and turns `!` into a type that can have an impl.
  if (expr.kind === "binary" && !isNumeric(lhs))
    lhs = demandCoerce(fcx, left, lhs, fcx.newVar(left.span), { expectedFrom: right });
  lhs = fcx.tryResolve(lhs);
  const options = {
    expectedFrom: left,
    amend: (diagnostic: Diagnostic, found: Ty) => suggestSwappingOperands(fcx, diagnostic, expr, lhs, found),
  };
  if (comparesOnlyWithItself(fcx, expr, lhs))
    return { lhs, rhs: checkCoercible(fcx, right, lhs, options), output: BOOL };
  // Between two numbers of one type the built-in rule says all, and no impl need be looked for.
  const early = takesSeveralTypes(fcx, expr, lhs) && IGNORES_EXPECTATION.has(right.kind) ? fcx.check(right) : undefined;
  if (early !== undefined && isSameNumber(fcx.tryResolve(lhs), fcx.tryResolve(early))) {
    return { lhs, rhs: early, output: isComparison(expr.operator) ? BOOL : expr.kind === "binary" ? lhs : UNIT };
  }
  // The right side is a variable at first, so that it can be coerced to what the only fitting impl takes.
  const rhsVar = assumedRightSide(fcx, expr, lhs) ?? fcx.newVar(right.span);
  const cause = operatorCause(fcx, expr, onlyHasType(fcx, expected));
  const callee = lookupOperator(fcx, expr, cause, lhs, rhsVar);
  const rhs = fcx.tryResolve(demandCoerce(fcx, right, early ?? fcx.check(right, hasType(rhsVar)), rhsVar, options));
  if (callee !== undefined) fcx.recordCallee(expr, callee);
  else if (!hasError(lhs) && !hasError(rhs)) {
    const diagnostic = unsupportedBinary(fcx, expr, cause, lhs, rhs);
    if (diagnostic !== undefined) fcx.report(diagnostic);
  }
  return { lhs, rhs, output: callee?.sig.output ?? fcx.taint() };
}

const IGNORES_EXPECTATION: ReadonlySet<Expr["kind"]> = new Set(["literal", "path", "field", "unary", "cast"]);

function isAssumed(fcx: FnCtxt, expr: Binary): boolean {
  return fcx.env.traitClauses(traitOf(fcx, expr)).length > 0;
}

/** A left side in error matches any bound in scope, so the only one for the operator decides the right side. */
function assumedRightSide(fcx: FnCtxt, expr: Binary, lhs: Ty): Ty | undefined {
  const clauses = lhs.kind === "error" ? fcx.env.traitClauses(traitOf(fcx, expr)) : NONE;
  return clauses.length === 1 && clauses[0].vars.length === 0 ? tyAt(clauses[0].args, 1) : undefined;
}

/** A variable, or what it refers to, is compared with a value of its own known type, and that type allows it. */
function comparesLikeWithLike(fcx: FnCtxt, expr: Binary, lhs: Ty): boolean {
  const { right } = expr;
  if ((lhs.kind !== "adt" && lhs.kind !== "ref") || lhs.flags & ~PLAIN_FLAGS || !isComparison(expr.operator))
    return false;
  const local = fcx.localNamedBy(isDeref(right) ? right.operand : right);
  const declared = local && fcx.resolveVars(fcx.locals.get(local) ?? UNIT);
  const rhs = declared && isDeref(right) ? builtinDeref(declared, false) : declared;
  const ty = eraseRegions(lhs);
  if (rhs === undefined || eraseRegions(rhs) !== ty || (ty.kind === "ref" && ty.isMutable)) return false;
  const trait = traitOf(fcx, expr);
  const method = itemNamed(trait, methodOf(expr));
  if (method === undefined || isAssumed(fcx, expr) || !fcx.isPlainlySized(ty) || !fcx.implements(ty, trait, ty))
    return false;
  fcx.recordDef(expr, method);
  fcx.recordArgs(expr, [ty, ty]);
  return true;
}

const PLAIN_FLAGS = Has.transient | Has.freeRegion | Has.regionVar | Has.lateRegion | Has.erasedRegion;

function comparesOnlyWithItself(fcx: FnCtxt, expr: Binary, lhs: Ty): boolean {
  const head =
    lhs.parts.length === 0 && isScalar(lhs) && lhs.kind !== "fnDef" && isComparison(expr.operator)
      ? headOf(lhs)
      : undefined;
  return head !== undefined && !isAssumed(fcx, expr) && fcx.tcx.implsWithHead(traitOf(fcx, expr), head).length === 1;
}

/** Whether the left side has the operator for certain, and in so many forms that it tells nothing of the right. */
function takesSeveralTypes(fcx: FnCtxt, expr: Binary, lhs: Ty): boolean {
  const applies = isIntegral(lhs) || (isFloating(lhs) && !["&", "|", "^", "<<", ">>"].includes(expr.operator));
  return applies && (lhs.kind === "infer" || !isComparison(expr.operator)) && !isAssumed(fcx, expr);
}

function isSameNumber(a: Ty, b: Ty): boolean {
  if (a.kind !== "infer" && b.kind !== "infer") return a === b;
  return isIntegral(a) ? isIntegral(b) : isFloating(b);
}

/** The result of the built-in operation, if the operands are scalars that have one, or shared references to them. */
function enforceBuiltin(fcx: FnCtxt, expr: Binary, lhsTy: Ty, rhsTy: Ty): Ty | undefined {
  if (isTyVar(lhsTy) || isTyVar(rhsTy)) return undefined;
  const [lhs, rhs] = [lhsTy, rhsTy].map((ty) => (ty.kind === "ref" && !ty.isMutable ? ty.pointee : ty));
  const { operator } = expr;
  const isShift = operator === "<<" || operator === ">>";
  const both = (test: (ty: Ty) => boolean): boolean => test(lhs) && test(rhs);
  const isBuiltin =
    hasError(lhs) ||
    hasError(rhs) ||
    both(isIntegral) ||
    (!isShift && both(isFloating)) ||
    ("&|^".includes(operator) && both((ty) => ty === BOOL)) ||
    (isComparison(operator) && both(isScalar));
  if (!isBuiltin) return undefined;
  if (!isShift) fcx.demandSuptype(expr.right.span, lhs, rhs);
  return isComparison(operator) ? BOOL : lhs;
}

export function checkUnary(fcx: FnCtxt, expr: ExprOf<"unary">, expected: Expectation): Ty {
  const found = fcx.check(expr.operand, expr.operator === "*" ? undefined : expected);
  if (hasError(found)) return found;
  const operand = fcx.structurallyResolve(expr.span, found);
  if (hasError(operand)) return operand;
  if (expr.operator === "*")
    return dereference(fcx, expr, operand) ?? fcx.report(cannotDereference(fcx, expr, operand));
  if (expr.operator === "!" ? operand === BOOL || isIntegral(operand) : isSigned(operand) || isFloating(operand))
    return operand;
  const cause = operatorCause(fcx, expr);
  const callee = lookupOperator(fcx, expr, cause, operand);
  if (callee !== undefined) fcx.recordCallee(expr, callee);
  else fcx.report(unsupportedUnary(fcx, expr, cause, operand));
  return isNumeric(operand) && expr.operator === "-" ? operand : (callee?.sig.output ?? fcx.taint());
}

function dereference(fcx: FnCtxt, expr: Expr, operand: Ty): Ty | undefined {
  const builtin = builtinDeref(operand, true);
  if (builtin !== undefined) return builtin;
  const found = lookupMethodInTrait(fcx, fcx.cause(expr.span), fcx.tcx.langItem("deref"), "deref", operand);
  if (found === undefined) return undefined;
  fcx.registerAll(found.obligations);
  fcx.recordCallee(expr, found.callee);
  return builtinDeref(found.callee.sig.output, true);
}

export function checkBorrow(fcx: FnCtxt, expr: ExprOf<"borrow">, expected: Expectation): Ty {
  const { operand } = expr;
  const hint = onlyHasType(fcx, expected);
  const pointer = hint && fcx.tryResolve(hint);
  let inner: Expectation;
  if (pointer?.kind === "ref" || pointer?.kind === "ptr") {
    // A place may well be unsized, as the last field of a struct can be.
    inner = isPlace(fcx, operand) ? hasType(pointer.pointee) : rvalueHint(fcx, pointer.pointee);
  }
  const ty = fcx.check(operand, inner);
  if (hasError(ty)) return fcx.taint();
  if (expr.mutable) checkWrittenPlace(fcx, operand);
  if (!expr.isRaw) return mkRef(fcx.infcx.newRegionVar(expr.span), ty, expr.mutable);
  if (!isLastingPlace(fcx, operand)) fcx.report(temporaryAddress(operand.span));
  return mkPtr(ty, expr.mutable);
}
