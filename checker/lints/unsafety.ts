/** `unused_unsafe`, `unsafe_op_in_unsafe_fn` and `static_mut_refs`. */

import type { Def } from "../resolve/def.js";
import { fullDef } from "../resolve/resolutions.js";
import { needsTargetFeature } from "../resolve/target-features.js";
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

function unsafeOperation(
  { tcx, results }: BodyFlows,
  node: Node,
  parent: Node | undefined,
): errors.UnsafeOperation | undefined {
  const isOfUnion = results.fields.get(node)?.parent?.kind === "union";
  if (node.node !== "expr") return isOfUnion && node.node === "patField" ? { kind: "unionField" } : undefined;
  switch (node.kind) {
    case "call": {
      const callee = results.adjustedTypeOf(node.callee);
      if (callee?.kind === "fnDef")
        return tcx.fnSigOf(callee.def).isUnsafe || needsTargetFeature(callee.def)
          ? { kind: "call", callee: callee.def }
          : undefined;
      return callee?.kind === "fnPtr" && callee.isUnsafe ? { kind: "call" } : undefined;
    }
    case "methodCall": {
      const callee = results.resolvedDefs.get(node);
      return callee?.flags.isUnsafe ? { kind: "call", callee } : undefined;
    }
    case "unary":
      return node.operator === "*" && results.nodeTypes.get(node.operand)?.kind === "ptr"
        ? { kind: "deref" }
        : undefined;
    case "field": {
      const isOverwritten = parent?.node === "expr" && parent.kind === "assign" && parent.left === node;
      return isOfUnion && !isOverwritten ? { kind: "unionField" } : undefined;
    }
    default: {
      const def = staticNamedBy(tcx, node);
      if (def === undefined || (parent?.node === "expr" && parent.kind === "borrow" && parent.isRaw)) return undefined;
      if (def.flags.isMutable) return { kind: "mutableStatic" };
      return def.flags.isForeign && findItem(def, "static")?.safety?.kind !== "safe"
        ? { kind: "externStatic" }
        : undefined;
    }
  }
}

export function lintUnsafeFnBody(flows: BodyFlows): void {
  const { tcx, results } = flows;
  if (results.owner.kind === "static" || !results.owner.flags.isUnsafe) return;
  let fn: Def | undefined = results.owner;
  const visit = (node: Node, parent: Node | undefined): void => {
    if (node.node === "item" || node.node === "ty" || node.node === "path" || (node.node === "block" && node.isUnsafe))
      return;
    const operation = unsafeOperation(flows, node, parent);
    if (operation !== undefined) {
      tcx.sess.lints.report("unsafe_op_in_unsafe_fn", node, () =>
        errors.needsUnsafeBlock(tcx, node.span, operation, fn),
      );
      fn = undefined;
    }
    forEachChild(node, (child) => visit(child, node));
  };
  visit(flows.value, undefined);
}

export function lintUnusedUnsafe(flows: BodyFlows): void {
  const needless: { block: Block; around?: Block }[] = [];
  const visit = (node: Node, parent: Node | undefined, around: UnsafeBlock | undefined): void => {
    if (node.node === "item" || node.node === "ty" || node.node === "path") return;
    if (around?.isUsed === false) around.isUsed = unsafeOperation(flows, node, parent) !== undefined;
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
