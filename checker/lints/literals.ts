/** `overflowing_literals`: a number that its type cannot hold. */
import type { Node } from "../syntax/ast.js";
import type { LateContext } from "./context.js";
import { floatOutOfRange, intOutOfRange, rangeEndOutOfRange, rangeOf } from "./errors/literals.js";

export function lintOverflowingLiteral(cx: LateContext, node: Node): void {
  if (node.node !== "expr" || node.kind !== "literal") return;
  const { literal } = node;
  const ty = cx.body?.nodeTypes.get(node);
  if (ty?.kind === "float" && literal.kind === "float") {
    const value = ty.name === "f32" ? Math.fround(Number(literal.text)) : Number(literal.text);
    if (ty.name !== "f128" && !Number.isFinite(value))
      cx.report("overflowing_literals", () => floatOutOfRange(node, ty.name));
  }
  if (ty?.kind !== "int" || literal.kind !== "int") return;
  const parent = cx.ancestors.findLast((each) => each.node !== "expr" || each.kind !== "paren");
  const isNegated = parent?.node === "expr" && parent.kind === "unary" && parent.operator === "-";
  const value = isNegated ? -literal.value : literal.value;
  const { min, max } = rangeOf(ty.name);
  if (min <= value && value <= max) return;
  const isJustPastEnd =
    parent?.node === "expr" &&
    parent.kind === "range" &&
    !parent.isInclusive &&
    parent.end === node &&
    value === max + 1n;
  cx.report("overflowing_literals", () =>
    isJustPastEnd
      ? rangeEndOutOfRange(parent, node, ty.name)
      : intOutOfRange(isNegated ? parent.span : node.span, node.text, value, ty.name),
  );
}
