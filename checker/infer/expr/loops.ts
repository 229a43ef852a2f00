/** `loop`, `while` and `for`. */

import type { Block, Expr, ExprOf } from "../../syntax/ast.js";
import { mkProjection, UNIT } from "../../types/make.js";
import type { Ty } from "../../types/terms.js";
import { CoerceMany } from "../coerce/many.js";
import type { FnCtxt } from "../context.js";
import { type Expectation, hasType, onlyHasType } from "../expectation.js";
import type { Breakable } from "../frame.js";
import { checkPattern } from "../pat/index.js";
import { withEntry } from "../results.js";
import { spanBeforeRewriting } from "../syntax.js";
import { checkBlock } from "./block.js";
import { checkCondition } from "./branches.js";
import { assocTypeNamed, callLangItem } from "./sugar.js";

function within(fcx: FnCtxt, expr: Expr, values: CoerceMany | undefined, check: () => void): Breakable {
  const breakable = { expr, values, mayBreak: false };
  fcx.frame.breakables.push(breakable);
  check();
  fcx.frame.breakables.pop();
  return breakable;
}

function checkLoopBody(fcx: FnCtxt, body: Block): void {
  const ty = checkBlock(fcx, body, hasType(UNIT));
  if (ty.kind !== "never") fcx.demandSuptype(body.span, UNIT, ty);
}

export function checkLoop(fcx: FnCtxt, expr: ExprOf<"loop">, expected: Expectation): Ty {
  const values = new CoerceMany(onlyHasType(fcx, expected) ?? fcx.newVar(expr.body.span));
  const { mayBreak } = within(fcx, expr, values, () => checkLoopBody(fcx, expr.body));
  fcx.diverges = mayBreak ? undefined : (fcx.diverges ?? { span: expr.span });
  return values.complete();
}

export function checkWhile(fcx: FnCtxt, expr: ExprOf<"while">): Ty {
  within(fcx, expr, undefined, () => {
    checkCondition(fcx, expr.condition, expr.body);
    fcx.diverges = undefined;
    checkLoopBody(fcx, expr.body);
  });
  fcx.diverges = undefined;
  return UNIT;
}

export function checkFor(fcx: FnCtxt, expr: ExprOf<"for">): Ty {
  const { tcx } = fcx;
  const { iterable, pat, body } = expr;
  const written = iterable.kind === "range" ? spanBeforeRewriting(iterable) : iterable.span;
  const span = (written.ancestorInSameContext(expr.span) ?? written).desugared("forLoop");
  const iterator = callLangItem(fcx, "into_iter", span, { kind: "forLoopIterator" }, iterable);
  if (fcx.frame.isAsync) fcx.results.polled = withEntry(fcx.results.polled, expr, iterator);
  const afterHead = fcx.diverges;
  const item = fcx.normalize(
    span,
    mkProjection(assocTypeNamed(tcx, tcx.diagnosticItem("Iterator"), "Item"), [iterator]) as Ty,
  );
  // The call of `next` is a place of its own, where an ill-formed iterator is reported once more.
  if (fcx.sess.hasErrors) fcx.requireWellFormed(iterator, span.desugared("forLoop"));
  fcx.selectWherePossible();
  within(fcx, expr, undefined, () => {
    fcx.diverges = undefined;

    checkPattern(fcx, pat, item, { span, origin: iterable });
    checkLoopBody(fcx, body);
  });
  fcx.diverges = afterHead;
  fcx.selectWherePossible();
  return UNIT;
}
