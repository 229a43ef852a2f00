/** Lints on uses of a value that cannot have the effect that was meant. */

import type { Diagnostic } from "../diagnostics/diagnostic.js";
import type { Def } from "../resolve/def.js";
import { fullDef } from "../resolve/resolutions.js";
import type { Expr, Node } from "../syntax/ast.js";
import { walk } from "../syntax/walk.js";
import { tyAt } from "../types/generics.js";
import { isLibraryAdt } from "../types/inspect.js";
import type { LateContext } from "./context.js";
import { rangeOf } from "./errors/literals.js";
import * as errors from "./errors/values.js";
import type { BodyFlows } from "./flow/body.js";

const LOCK_GUARDS = ["MutexGuard", "RwLockReadGuard", "RwLockWriteGuard"];

/** `unused_comparisons`: the literal is at or beyond an end of the other side's type. */
export function lintUselessComparison(cx: LateContext, node: Node): void {
  if (node.node !== "expr" || node.kind !== "binary" || !/^[<>]=?$/.test(node.operator)) return;
  const isLiteralFirst = node.left.kind === "literal";
  const [limit, other] = isLiteralFirst ? [node.left, node.right] : [node.right, node.left];
  const ty = cx.body?.nodeTypes.get(other);
  if (limit.kind !== "literal" || limit.literal.kind !== "int" || ty?.kind !== "int") return;
  const { value } = limit.literal;
  const { min, max } = rangeOf(ty.name);
  const splitsBelow = (node.operator === "<" || node.operator === ">=") !== isLiteralFirst;
  const isTelling = splitsBelow ? min < value && value <= max : min <= value && value < max;
  if (!isTelling) cx.report("unused_comparisons", () => errors.uselessComparison(node.span));
}

export function lintDroppedLock(cx: LateContext, node: Node): void {
  if (node.node !== "stmt" || node.kind !== "let" || node.pat.kind !== "wild" || node.init === undefined) return;
  const { pat, init } = node;
  if (["path", "field", "index", "unary"].includes(init.kind)) return;
  const ty = cx.body?.nodeTypes.get(pat);
  const held = ty?.kind === "adt" && isLibraryAdt(ty, "Result") ? tyAt(ty.args, 0) : ty;
  if (held !== undefined && LOCK_GUARDS.some((name) => isLibraryAdt(held, name))) {
    cx.report("let_underscore_lock", () => errors.droppedLock(node.span, pat.span, init.span));
  }
}

export function lintFunctionAsInteger(cx: LateContext, node: Node): void {
  if (node.node !== "expr" || node.kind !== "cast" || cx.body?.nodeTypes.get(node.operand)?.kind !== "fnDef") return;
  if (cx.body.nodeTypes.get(node)?.kind === "int")
    cx.report("function_casts_as_integer", () => errors.functionAsInteger(node));
}

/** `const_item_mutation`: each use of a constant is a fresh copy, so changing one is lost. */
export function lintConstMutation({ tcx, results, value }: BodyFlows): void {
  const constantIn = (expr: Expr): Def | undefined => {
    const def =
      expr.kind === "path" ? (results.resolvedDefs.get(expr) ?? fullDef(tcx.resolutions.resOf(expr.path))) : undefined;
    if (def?.kind !== "const" && def?.kind !== "assocConst") return undefined;
    const ty = tcx.typeOf(def);
    // A destructor may read what was written.
    return ty.kind === "adt" && tcx.implsWithHead(tcx.langItem("drop"), ty.def).length > 0 ? undefined : def;
  };
  walk(value, (node) => {
    if (node.node !== "expr") return node.node !== "item" && node.node !== "ty" && node.node !== "path";
    const report = (constant: Def | undefined, word: (constant: Def) => Diagnostic) => {
      if (constant !== undefined) tcx.sess.lints.report("const_item_mutation", node, () => word(constant));
    };
    if (node.kind === "assign" || node.kind === "assignOp") {
      let root = node.left;
      while ((root.kind === "field" || root.kind === "index") && !results.adjustments.get(root.base)?.length)
        root = root.base;
      report(constantIn(root), (constant) => errors.modifiesConstant(node.span, constant));
    } else if (node.kind === "borrow" && node.mutable && !node.isRaw) {
      report(constantIn(node.operand), (constant) => errors.borrowsConstantMutably(node.span, constant, undefined));
    } else if (node.kind === "methodCall") {
      const step = results.adjustments.get(node.receiver)?.at(0);
      if (step?.kind === "borrow" && step.target.kind === "ref" && step.target.isMutable) {
        report(constantIn(node.receiver), (constant) =>
          errors.borrowsConstantMutably(node.span, constant, results.resolvedDefs.get(node)),
        );
      }
    }
    return true;
  });
}
