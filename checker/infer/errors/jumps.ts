/** The wording for `break` and `return` without the value they need, and for `return` outside a function. */
import { type Diagnostic, error } from "../../diagnostics/diagnostic.js";
import type { Expr, ExprOf, Node } from "../../syntax/ast.js";
import { tyAt } from "../../types/generics.js";
import { isFloating, isIntegral, isLibraryAdt } from "../../types/inspect.js";
import { UNIT } from "../../types/make.js";
import type { Ty } from "../../types/terms.js";
import type { FnCtxt } from "../context.js";
import { explainBreakTarget } from "../suggest/origins.js";
import { explainReturnType, isReturned } from "../suggest/returns.js";

const ANY_VALUE = "/* value */";

/** Some expression of the type, to stand in a suggestion. */
export function exampleValueOf(fcx: FnCtxt, given: Ty): string {
  const ty = fcx.resolveVars(given);
  if (isIntegral(ty)) return "42";
  if (isFloating(ty)) return "3.14159";
  switch (ty.kind) {
    case "bool":
      return "true";
    case "char":
      return "'x'";
    case "slice":
      return "[]";
    case "ref":
      return ty.pointee.kind === "str" && !ty.isMutable
        ? '""'
        : `&${ty.isMutable ? "mut " : ""}${exampleValueOf(fcx, ty.pointee)}`;
    case "array":
      return ty.length.kind === "value" && ty.length.value === 0n
        ? "[]"
        : `[${exampleValueOf(fcx, ty.element)}; ${fcx.show(ty.length)}]`;
    case "tuple":
      return `(${ty.elements.map((each) => exampleValueOf(fcx, each)).join(", ")}${ty.elements.length === 1 ? "," : ""})`;
    case "adt":
      if (isLibraryAdt(ty, "Vec")) return "vec![]";
      if (isLibraryAdt(ty, "String")) return "String::new()";
      if (isLibraryAdt(ty, "owned_box")) return `Box::new(${exampleValueOf(fcx, tyAt(ty.args, 0))})`;
      if (isLibraryAdt(ty, "Option")) return "None";
      if (isLibraryAdt(ty, "Result")) return `Ok(${exampleValueOf(fcx, tyAt(ty.args, 0))})`;
      return fcx.implements(ty, fcx.tcx.diagnosticItem("Default")) ? "Default::default()" : ANY_VALUE;
    default:
      return ANY_VALUE;
  }
}

export function explainBreakWithoutValue(
  fcx: FnCtxt,
  diagnostic: Diagnostic,
  expr: ExprOf<"break">,
  expected: Ty,
): void {
  const ty = fcx.resolveVars(expected);
  if (isReturned(fcx, expr)) explainReturnType(fcx, diagnostic, ty, UNIT);
  explainBreakTarget(fcx, diagnostic, expr, ty);
  const message = "give the `break` a value of the expected type";
  diagnostic.suggest(expr.span.shrinkToHi(), message, ` ${exampleValueOf(fcx, ty)}`, "HasPlaceholders", "verbose");
}

export function explainReturnWithoutValue(fcx: FnCtxt, diagnostic: Diagnostic): void {
  const output = fcx.frame.decl?.output;
  if (output !== undefined)
    diagnostic.label(output.span, `expected \`${output.span.snippet}\` because of this return type`);
}

export function returnOutsideFn(fcx: FnCtxt, { span }: Expr): Diagnostic {
  const diagnostic = error(span, "return statement outside of function body", "E0572");
  let item: Node | undefined = fcx.frame.node;
  while (item !== undefined && item.node !== "item") item = fcx.parentOf(item);
  if (item?.kind !== "fn" || item.body === undefined) return diagnostic;
  const { body } = fcx.frame;
  return diagnostic
    .label(body.span, "the return is part of this body...")
    .label(item.span, "...not the enclosing function body");
}
