/**
 * The values that an `async` body keeps while it is suspended, on which its auto traits depend.
 *
 * rustc reads them off its control-flow graph. Here a variable is kept at an `await` within its scope if it is used
 * later, or has been borrowed, or still owns something that will be dropped.
 */

import type { Local } from "../../resolve/resolutions.js";
import type { Expr, ExprOf, Param } from "../../syntax/ast.js";
import { walk } from "../../syntax/walk.js";
import { ERROR_TY } from "../../types/make.js";
import type { FnCtxt } from "../context.js";
import type { HeldValue } from "../results.js";
import { UseWalker } from "./uses.js";

interface Variable {
  readonly local: Local;
  readonly isCopy: boolean;
  isBorrowed: boolean;
  isMoved: boolean;
  /** The first `await` since it was declared. */
  suspendedAt: Expr | undefined;
}

export function heldAcrossAwait(fcx: FnCtxt, body: Expr, params: readonly Param[]): HeldValue[] {
  const held = new Map<Local | Expr, HeldValue>();
  const inScope: Variable[] = [];
  const variables = new Map<Local, Variable>();
  const typeOf = (local: Local): HeldValue["ty"] => fcx.resolveVars(fcx.locals.get(local) ?? ERROR_TY);
  const hold = ({ local }: Variable, at: Expr): void => {
    const awaitSpan = at.kind === "await" ? at.keywordSpan : at.span;
    if (!held.has(local)) held.set(local, { ty: typeOf(local), span: local.span, awaitSpan, local });
  };
  const walker = new UseWalker(fcx, {
    declare: (local) => {
      const variable = {
        local,
        isCopy: fcx.isCopy(typeOf(local)),
        isBorrowed: false,
        isMoved: false,
        suspendedAt: undefined,
      };
      inScope.push(variable);
      variables.set(local, variable);
    },
    scope: (walk) => {
      const depth = inScope.length;
      walk();
      inScope.length = depth;
    },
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
        if (variable.isBorrowed || (!variable.isMoved && !variable.isCopy)) hold(variable, expr);
      }
      const ty = fcx.resolveVars(fcx.results.awaited.get(expr) ?? ERROR_TY);
      held.set(expr, { ty, span: expr.operand.span, awaitSpan: expr.keywordSpan, local: undefined });
    },
  });
  for (const { pat } of params) walker.pattern(pat, undefined, pat.span);
  walker.consume(body);
  return [...held.values()];
}
