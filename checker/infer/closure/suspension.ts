/**
 * The values that an `async` body keeps while it is suspended, on which its auto traits depend.
 *
 * rustc reads them off its control-flow graph. Here a variable is kept at an `await` within its scope if it is used
 * later, or has been borrowed, or still owns something that will be dropped.
 */

import type { Local } from "../../resolve/resolutions.js";
import { needsDrop } from "../../rules/layout.js";
import type { Expr, ExprOf, Param } from "../../syntax/ast.js";
import { hasInfer } from "../../types/inspect.js";
import { ERROR_TY } from "../../types/make.js";
import type { Ty } from "../../types/terms.js";
import type { FnCtxt } from "../context.js";
import type { HeldValue } from "../results.js";
import { UseWalker } from "./uses.js";

interface Variable {
  readonly local: Local;
  readonly needsDrop: boolean;
  isBorrowed: boolean;
  isMoved: boolean;
  /** The first `await` since it was declared. */
  suspendedAt: Expr | undefined;
}

export function heldAcrossAwait(fcx: FnCtxt, body: Expr, params: readonly Param[]): HeldValue[] {
  const held = new Map<Local, HeldValue>();
  const unnamed = new Map<Ty, HeldValue>();
  const inScope: Variable[] = [];
  const variables = new Map<Local, Variable>();
  const temporaries: { readonly expr: Expr; readonly ty: Ty }[] = [];
  const operands = new Map<Expr, Ty>();
  const typeOf = (local: Local): HeldValue["ty"] => fcx.resolveVars(fcx.locals.get(local) ?? ERROR_TY);
  const hold = ({ local }: Variable, at: Expr): void => {
    const awaitSpan = at.kind === "await" ? at.keywordSpan : at.span;
    if (!held.has(local)) held.set(local, { ty: typeOf(local), span: local.span, awaitSpan, local });
  };
  const walker = new UseWalker(fcx, {
    declare: (local) => {
      const variable = {
        local,
        needsDrop: mayNeedDrop(fcx, typeOf(local)),
        isBorrowed: false,
        isMoved: false,
        suspendedAt: undefined,
      };
      inScope.push(variable);
      variables.set(local, variable);
    },
    scope: (walk) => {
      const [depth, temporaryDepth] = [inScope.length, temporaries.length];
      walk();
      inScope.length = depth;
      temporaries.length = temporaryDepth;
    },
    temporary: (expr, isOperand) => {
      const ty = fcx.resolveVars((isOperand ? fcx.results.adjustedTypeOf(expr) : fcx.typeOf(expr)) ?? ERROR_TY);
      if (isOperand) operands.set(expr, ty);
      else if (mayNeedDrop(fcx, ty)) temporaries.push({ expr, ty });
    },
    release: (expr) => operands.delete(expr),
    use: ({ local, projections }, mode, _span, isBorrow) => {
      const variable = variables.get(local);
      if (variable === undefined) return;
      if (variable.suspendedAt !== undefined) hold(variable, variable.suspendedAt);
      variable.isBorrowed ||= isBorrow && !projections.some(({ kind }) => kind === "deref");
      variable.isMoved ||= mode === "move" && projections.length === 0;
    },
    suspend: (expr: ExprOf<"await">) => {
      for (const variable of inScope) {
        variable.suspendedAt ??= expr;
        if (variable.isBorrowed || (!variable.isMoved && variable.needsDrop)) hold(variable, expr);
      }
      const keep = (ty: Ty, temporary?: Expr): void => {
        const { span } = temporary ?? expr.operand;
        if (!unnamed.has(ty)) unnamed.set(ty, { ty, span, awaitSpan: expr.keywordSpan, local: temporary });
      };
      for (const temporary of temporaries) keep(temporary.ty, temporary.expr);
      for (const [operand, ty] of operands) keep(ty, operand);
      keep(fcx.resolveVars(fcx.results.awaited.get(expr) ?? ERROR_TY));
    },
  });
  for (const { pat } of params) walker.pattern(pat, undefined, pat.span);
  walker.consume(body);
  return [...held.values(), ...unnamed.values()];
}

function mayNeedDrop(fcx: FnCtxt, ty: Ty): boolean {
  return hasInfer(ty) ? ty.kind !== "ref" && !fcx.isCopy(ty) : needsDrop(fcx.tcx, fcx.owner, ty);
}
