/** The variables and temporaries of a body, in the order in which rustc makes them. */

import type { Span } from "../../source/span.js";
import type { Expr, Item, Node } from "../../syntax/ast.js";
import { forEachChild } from "../../syntax/walk.js";
import type { Ty } from "../../types/terms.js";
import type { CheckedBody } from "../context.js";

interface Slot {
  readonly span: Span;
  readonly ty: Ty;
}

export function slotsIn(item: Item, { nodeTypes }: CheckedBody): Slot[] {
  const slots: Slot[] = [];
  const visit = (node: Node, parent: Node): void => {
    if (node.node === "item" || node.node === "ty") return;
    const isSlot =
      node.node === "pat"
        ? node.kind === "ident" || parent.node === "param"
        : node.node === "expr" && needsTemporary(node, parent);
    const ty = isSlot ? nodeTypes.get(node) : undefined;
    if (ty !== undefined) slots.push({ span: node.span, ty });
    forEachChild(node, (child) => visit(child, node));
  };
  forEachChild(item, (child) => visit(child, item));
  return slots;
}

/** A value that initializes a variable or ends a block is built in place, and a place is copied only as an operand. */
function needsTemporary(expr: Expr, parent: Node): boolean {
  if (parent.node === "stmt") return parent.kind === "semi" || (parent.kind === "let" && parent.pat.kind !== "ident");
  if (parent.node !== "expr" || parent.kind === "return" || parent.kind === "if" || parent.kind === "paren")
    return false;
  if (parent.kind === "call" || parent.kind === "tuple" || parent.kind === "array") return true;
  return expr.kind !== "path" && expr.kind !== "field" && expr.kind !== "index" && expr.kind !== "unary";
}
