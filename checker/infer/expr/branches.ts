/** `if` and `match`. */

import { valueSpanOf } from "../../explain/mismatch/index.js";
import type { Def } from "../../resolve/def.js";
import type { Cause } from "../../solve/cause.js";
import { MISC } from "../../solve/cause.js";
import type { Span } from "../../source/span.js";
import type { Block, Expr, ExprOf } from "../../syntax/ast.js";
import { mentions } from "../../types/fold.js";
import { hasError, isTyVar } from "../../types/inspect.js";
import { BOOL, NEVER, STATIC, UNIT } from "../../types/make.js";
import type { Ty } from "../../types/terms.js";
import { CoerceMany } from "../coerce/many.js";
import type { FnCtxt } from "../context.js";
import { checkHasType } from "../demand.js";
import { warnIfUnreachable } from "../errors/unreachable.js";
import { type Expectation, forBranches, onlyHasType } from "../expectation.js";
import { bothDiverge, type Diverges, eitherDiverges } from "../frame.js";
import { checkPattern } from "../pat/index.js";
import { explainDivergingArm, explainMissingElse, suggestReturningMatch } from "../suggest/branches.js";
import { explicitRefBinding } from "../syntax.js";
import { blockAsExpr } from "./block.js";

export function checkCondition(fcx: FnCtxt, condition: Expr, body: Block): Ty {
  const ty = checkHasType(fcx, condition, BOOL);
  warnIfUnreachable(fcx, condition, body.span, "block in `if` or `while` expression");
  return ty;
}

export function checkIf(fcx: FnCtxt, expr: ExprOf<"if">, outer: Expectation): Ty {
  const conditionTy = checkCondition(fcx, expr.condition, expr.body);
  const afterCondition = fcx.diverges;
  const expected = forBranches(fcx, outer);
  const checkBranch = (branch: Expr): { ty: Ty; diverges: Diverges } => {
    fcx.diverges = undefined;
    return { ty: fcx.check(branch, expected), diverges: fcx.diverges };
  };
  const thenExpr = blockAsExpr(expr.body);
  const then = checkBranch(thenExpr);
  const otherwise = expr.otherwise && checkBranch(expr.otherwise);

  const merged = new CoerceMany(onlyHasType(fcx, expected) ?? fcx.newVar(expr.span));
  merged.add(fcx, fcx.cause(expr.span), thenExpr, then.ty);
  if (expr.otherwise !== undefined && otherwise !== undefined) {
    const cause = fcx.cause(valueSpanOf(expr.otherwise), {
      kind: "ifExpression",
      expr,
      tailDefinesOpaque: opaqueDefinedBy(fcx, outer),
    });
    merged.add(fcx, cause, expr.otherwise, otherwise.ty);
    fcx.diverges = eitherDiverges(afterCondition, bothDiverge(then.diverges, otherwise.diverges));
  } else {
    // The user can add no `else` to what another crate's macro wrote.
    const cause = fcx.cause(expr.span, expr.span.inExternalMacro ? MISC : { kind: "ifWithoutElse" });
    merged.addUnit(fcx, cause, false, (diagnostic) => explainMissingElse(fcx, diagnostic, expr));
    fcx.diverges = afterCondition;
  }
  return hasError(conditionTy) ? fcx.taint() : merged.complete();
}

/** The `impl Trait` return type whose hidden type is the expected one. */
function opaqueDefinedBy(fcx: FnCtxt, expected: Expectation): Def | undefined {
  if (fcx.infcx.opaqueUses.size === 0) return undefined;
  const ty = onlyHasType(fcx, expected);
  if (ty?.kind === "opaque") return fcx.infcx.canDefine?.(ty.def) ? ty.def : undefined;
  if (ty === undefined || !isTyVar(ty)) return undefined;
  return [...fcx.infcx.opaqueUses.values()].find(({ hidden }) => fcx.resolveVars(hidden) === ty)?.opaque.def;
}

/** What the arms of a `match` are coerced to. An expected `()` is left out, so that the arms are compared first. */
export function armTarget(fcx: FnCtxt, expected: Expectation, span: Span): Ty {
  const ty = onlyHasType(fcx, expected);
  return ty === undefined || ty === UNIT ? fcx.newVar(span) : ty;
}

/** An error lists only the last few of the earlier arms. */
const SHOWN_ARM_LIMIT = 5;

export function checkMatch(fcx: FnCtxt, expr: ExprOf<"match">, outer: Expectation): Ty {
  const { scrutinee, arms } = expr;
  const scrutineeTy = checkScrutinee(fcx, expr);
  if (fcx.diverges !== undefined) for (const arm of arms) warnIfUnreachable(fcx, arm.body, arm.body.span, "arm");
  if (arms.length === 0) {
    fcx.diverges ??= { span: expr.span };
    return NEVER;
  }
  const afterScrutinee = fcx.diverges;
  fcx.diverges = undefined;
  const span = scrutinee.span.ancestorInside(expr.span) ?? scrutinee.span;
  for (const { pat } of arms) checkPattern(fcx, pat, scrutineeTy, { span, origin: scrutinee });

  const expected = forBranches(fcx, outer);
  const merged = new CoerceMany(armTarget(fcx, expected, expr.span));
  let allDiverge: Diverges = "warned";
  let priorNonDivergingArms: readonly Span[] = [];
  let prior: { block: Block | undefined; ty: Ty; span: Span } | undefined;
  for (const { guard, body } of arms) {
    fcx.diverges = undefined;
    if (guard !== undefined) checkHasType(fcx, guard, BOOL);
    fcx.diverges = undefined;
    const ty = fcx.check(body, expected);
    allDiverge = bothDiverge(allDiverge, fcx.diverges);
    const arm = { block: body.kind === "block" ? body.block : undefined, ty, span: valueSpanOf(body) };
    let cause: Cause;
    if (prior === undefined) cause = fcx.cause(arm.span, { kind: "blockTail", block: body });
    else {
      cause = fcx.cause(arm.span, {
        kind: "matchArm",
        match: expr,
        armBlock: arm.block,
        armTy: ty,
        armSpan: arm.span,
        priorArmBlock: prior.block,
        priorArmTy: prior.ty,
        priorArmSpan: prior.span,
        scrutineeSpan: scrutinee.span,
        priorNonDivergingArms,
        tailDefinesOpaque: opaqueDefinedBy(fcx, outer),
      });
    }
    const priorTy = prior?.ty;
    merged.add(fcx, cause, body, ty, (diagnostic) => {
      explainDivergingArm(fcx, diagnostic, body, ty, priorTy);
      suggestReturningMatch(fcx, diagnostic, expr, ty, priorTy);
    });
    if (ty.kind === "never") continue;
    prior = arm;
    priorNonDivergingArms = [...priorNonDivergingArms, arm.span].slice(-SHOWN_ARM_LIMIT);
  }
  if (allDiverge !== undefined && allDiverge !== "warned") {
    allDiverge = {
      span: expr.span,
      label: "any code following this `match` expression is unreachable, as all arms diverge",
    };
  }
  fcx.diverges = eitherDiverges(afterScrutinee, allDiverge);
  return merged.complete();
}

function checkScrutinee(fcx: FnCtxt, { scrutinee, arms }: ExprOf<"match">): Ty {
  // A `ref` must borrow the place itself, at its exact type.
  if (arms.length === 0 || explicitRefBinding(arms.map((arm) => arm.pat)) !== undefined) return fcx.check(scrutinee);
  // The variable is there to turn `!` into another type, which a tuple never needs, and `'static` into any lifetime.
  const tuple = scrutinee.kind === "tuple" ? fcx.check(scrutinee) : undefined;
  if (tuple !== undefined && !mentions(tuple, STATIC)) return tuple;
  const ty = fcx.newVar(scrutinee.span);
  if (tuple !== undefined) fcx.demandSuptype(scrutinee.span, ty, tuple);
  else checkHasType(fcx, scrutinee, ty);
  return ty;
}
