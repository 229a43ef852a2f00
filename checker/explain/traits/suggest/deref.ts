/** Suggests `*` before an argument, an operand or an index. */
import type { Edit } from "../../../diagnostics/diagnostic.js";
import { Autoderef, type CauseCodeOf, canEq, peelDerives } from "../../../solve/index.js";
import type { Expr } from "../../../syntax/ast.js";
import { instantiateWithErased } from "../../../types/binders.js";
import { selfTyOf } from "../../../types/generics.js";
import { boxedTy, isNumeric } from "../../../types/inspect.js";
import { INTS, mkRef } from "../../../types/make.js";
import { mkTraitPredicate, withSelfTy } from "../../../types/predicates.js";
import type { TraitPredicate, Ty } from "../../../types/terms.js";
import { needsParensAfterPrefix, peelParens, wrap } from "../../syntax.js";
import { type Failure, hasLangTrait, mayHoldQuietly, parentGoals } from "../failure.js";

// biome-ignore format: a table
const BINARY_OPERATORS: ReadonlySet<string | undefined> = new Set([
  "add", "sub", "mul", "div", "rem", "bitxor", "bitand", "bitor", "shl", "shr", "index", "index_mut", "eq", "partial_ord",
]);

function derefChain({ ecx, obligation: { env, cause } }: Failure, ty: Ty): Ty[] {
  return [...new Autoderef(ecx.infcx, env, cause.body, cause.span, ty)];
}

export function suggestDereferencing(failure: Failure): boolean {
  const { code } = failure.obligation.cause;
  const goal = instantiateWithErased(parentGoals(failure.ecx, code).at(-1) ?? failure.goal);
  if (code.kind === "functionArg") return suggestForArgument(failure, goal, code);
  const root = peelDerives(code);
  const operator = goal.def.flags.langItem?.replace(/_assign$/, "");
  return root.kind === "binaryOp" && BINARY_OPERATORS.has(operator) && suggestForOperands(failure, goal, root);
}

function suggestForArgument(
  failure: Failure,
  goal: TraitPredicate,
  { arg, call }: CauseCodeOf<"functionArg">,
): boolean {
  const { ecx, diagnostic, obligation } = failure;
  const { env, cause } = obligation;
  const selfTy = selfTyOf(goal);
  const argTy = ecx.adjustedTypeOf(arg);
  if (argTy === undefined || !canEq(ecx.infcx, env, selfTy, argTy)) return false;
  const borrowed = arg.kind === "borrow" && selfTy.kind === "ref" && !selfTy.isMutable ? selfTy : undefined;
  if (arg.kind === "borrow" && borrowed === undefined) return false;
  const span = arg.kind === "borrow" ? arg.operand.span : cause.span;
  const chain = derefChain(failure, borrowed?.pointee ?? selfTy);
  const steps = chain.findIndex((ty, index) => {
    const movesOutOfBox = chain.slice(0, Math.max(index, 1)).every(boxedTy) && hasLangTrait(ecx, env, ty, "sized");
    if (borrowed === undefined && !isNumeric(ty) && !movesOutOfBox && !hasLangTrait(ecx, env, ty, "copy")) return false;
    return mayHoldQuietly(ecx, env, withSelfTy(goal, borrowed === undefined ? ty : mkRef(borrowed.region, ty)));
  });
  if (steps <= 0) return false;
  if (span.inExternalMacro) return true;
  const stars = "*".repeat(steps);
  const isReceiver = call.kind === "methodCall" && call.receiver === arg;
  const edits = isReceiver ? wrap(span, `(${stars}`, ")") : wrap(span, stars, "");
  diagnostic.suggestEdits("consider dereferencing here", edits, "MachineApplicable");
  return true;
}

function dereference(operand: Expr, count: number): { message: string; edits: Edit[] } {
  let expr = operand;
  let steps = count;
  for (; expr.kind === "borrow" && steps > 0; steps--) expr = peelParens(expr.operand);
  const borrows = operand.kind === "borrow" && operand.operand.kind === "borrow" ? "borrows" : "borrow";
  const removal = expr === operand ? [] : [{ span: operand.span.until(expr.span), text: "" }];
  if (steps === 0) return { message: `consider removing the ${borrows}`, edits: removal };
  const stars = "*".repeat(steps);
  return {
    message:
      expr === operand ? "consider dereferencing here" : `consider removing the ${borrows} and dereferencing instead`,
    edits: [
      ...(needsParensAfterPrefix(expr) ? wrap(expr.span, `${stars}(`, ")") : wrap(expr.span, stars, "")),
      ...removal,
    ],
  };
}

function suggestForOperands(failure: Failure, goal: TraitPredicate, { lhs, rhs }: CauseCodeOf<"binaryOp">): boolean {
  const { ecx, diagnostic, obligation } = failure;
  const rhsTy = ecx.typeOf(rhs);
  if (rhsTy === undefined) return false;
  const [left, right] = [derefChain(failure, selfTyOf(goal)), derefChain(failure, rhsTy)];
  // The two chains are lined up at their ends, where the operands most likely have the same type.
  for (let fromEnd = Math.max(left.length, right.length); fromEnd > 0; fromEnd--) {
    const [leftSteps, rightSteps] = [left, right].map(({ length }) => Math.max(length - fromEnd, 0));
    if (!mayHoldQuietly(ecx, obligation.env, mkTraitPredicate(goal.def, [left[leftSteps], right[rightSteps]])))
      continue;
    const sides = [[lhs, leftSteps] as const, [rhs, rightSteps] as const].filter(([, steps]) => steps > 0);
    if (sides.length === 0) return false;
    // The operands of a library macro cannot be edited, but the fault is known, so no impls need listing.
    if (sides.some(([{ span }]) => span.inExternalMacro)) return true;
    const fixes = sides.map(([operand, steps]) => dereference(operand, steps));
    const message = fixes.length === 1 ? fixes[0].message : "consider dereferencing both sides of the expression";
    diagnostic.suggestEdits(
      message,
      fixes.flatMap(({ edits }) => edits),
      "MachineApplicable",
    );
    return true;
  }
  return false;
}

export function suggestDereferencingIndex({ diagnostic, obligation: { cause }, goal }: Failure): void {
  if (cause.code.kind !== "implDerived" || goal.def.flags.diagnosticItem !== "SliceIndex") return;
  const selfTy = selfTyOf(goal);
  if (goal.args[1].kind !== "slice" || selfTy.kind !== "ref" || selfTy.pointee !== INTS.usize) return;
  diagnostic.suggest(cause.span.shrinkToLo(), "dereference this index", "*", "MachineApplicable", "verbose");
}
