/** `unused_unsafe` and `static_mut_refs`. */

import type { Def } from "../resolve/def.js";
import { fullDef } from "../resolve/resolutions.js";
import { findItem } from "../rules/syntax.js";
import { compareSpans, type Span } from "../source/span.js";
import type { Block, Expr, Node } from "../syntax/ast.js";
import { forEachChild } from "../syntax/walk.js";
import type { Tcx } from "../types/tcx.js";
import type { LateContext } from "./context.js";
import * as errors from "./errors/unsafety.js";
import type { BodyFlows } from "./flow/body.js";

interface UnsafeBlock {
  readonly block: Block;
  isUsed: boolean;
  /** The blocks within it that hold an unsafe operation. */
  readonly nested: Block[];
}

function staticNamedBy({ resolutions }: Tcx, expr: Expr): Def | undefined {
  const def = expr.kind === "path" ? fullDef(resolutions.resOf(expr.path)) : undefined;
  return def?.kind === "static" ? def : undefined;
}

function isUnsafeOperation({ tcx, results }: BodyFlows, node: Node, parent: Node | undefined): boolean {
  const isOfUnion = results.fields.get(node)?.parent?.kind === "union";
  if (node.node !== "expr") return isOfUnion && node.node === "patField";
  switch (node.kind) {
    case "call": {
      const callee = results.adjustedTypeOf(node.callee);
      return callee?.kind === "fnDef" ? tcx.fnSigOf(callee.def).isUnsafe : callee?.kind === "fnPtr" && callee.isUnsafe;
    }
    case "methodCall":
      return results.resolvedDefs.get(node)?.flags.isUnsafe === true;
    case "unary":
      return node.operator === "*" && results.nodeTypes.get(node.operand)?.kind === "ptr";
    case "field":
      return isOfUnion && !(parent?.node === "expr" && parent.kind === "assign" && parent.left === node);
    default: {
      const def = staticNamedBy(tcx, node);
      const isDeclaredSafe = def && findItem(def, "static")?.safety?.kind === "safe";
      const isAddressTaken = parent?.node === "expr" && parent.kind === "borrow" && parent.isRaw;
      return Boolean(def?.flags.isMutable || (def?.flags.isForeign && !isDeclaredSafe)) && !isAddressTaken;
    }
  }
}

export function lintUnusedUnsafe(flows: BodyFlows): void {
  const needless: { block: Block; around?: Block }[] = [];
  const visit = (node: Node, parent: Node | undefined, around: UnsafeBlock | undefined): void => {
    if (node.node === "item" || node.node === "ty" || node.node === "path") return;
    if (around?.isUsed === false) around.isUsed = isUnsafeOperation(flows, node, parent);
    const own = node.node === "block" && node.isUnsafe ? { block: node, isUsed: false, nested: [] } : undefined;
    forEachChild(node, (child) => visit(child, node, own ?? around));
    if (own === undefined || own.block.span.inExternalMacro) return;
    needless.push(...(own.isUsed ? own.nested.map((block) => ({ block, around: own.block })) : [{ block: own.block }]));
    around?.nested.push(...(own.isUsed ? [own.block] : own.nested));
  };
  visit(flows.value, undefined, undefined);
  for (const { block, around } of needless.sort((a, b) => compareSpans(a.block.span, b.block.span))) {
    flows.tcx.sess.lints.report("unused_unsafe", block, () => errors.needlessUnsafe(block.span, around?.span));
  }
}

export function lintStaticMutRef(cx: LateContext, node: Node): void {
  const { tcx, body } = cx;
  const check = (place: Expr, span: Span, isMutable: boolean, operator?: Span) => {
    let root = place;
    while (root.kind === "field") root = root.base;
    if (staticNamedBy(tcx, root)?.flags.isMutable)
      cx.report("static_mut_refs", () => errors.staticMutRef(span, isMutable, operator));
  };
  if (node.node === "stmt" && node.kind === "let" && node.init && node.pat.kind === "ident" && node.pat.byRef) {
    check(node.init, node.init.span, node.pat.mutable);
  }
  if (node.node !== "expr") return;
  if (node.kind === "formatArgs") for (const { expr } of node.args) check(expr, expr.span, false);
  else if (node.kind === "borrow" && !node.isRaw) {
    const isWritten = !node.span.fromExpansion;
    check(
      node.operand,
      isWritten ? node.span : node.operand.span,
      node.mutable,
      isWritten ? node.span.until(node.operand.span) : undefined,
    );
  } else if (node.kind === "methodCall") {
    const method = body?.resolvedDefs.get(node);
    const receiver = method && tcx.fnSigOf(method).inputs[0];
    if (receiver?.kind === "ref") check(node.receiver, node.span, receiver.isMutable);
  }
}
