/** The wording for `break` and `return` without the value they need, and for `return` outside a function. */
import { type Diagnostic, error } from "../../diagnostics/diagnostic.js";
import type { Span } from "../../source/span.js";
import type { Expr, ExprOf, Node } from "../../syntax/ast.js";
import { tyAt } from "../../types/generics.js";
import { isLibraryAdt } from "../../types/inspect.js";
import type { Ty } from "../../types/terms.js";
import type { FnCtxt } from "../context.js";
import { insertAfter } from "../suggest/common.js";
import { explainBreakTarget } from "../suggest/origins.js";

const ANY_VALUE = "/* value */";

/** Some expression of the type, to stand in a suggestion. */
function exampleValueOf(fcx: FnCtxt, given: Ty): string | undefined {
  const ty = fcx.resolveVars(given);
  const around = (before: string, inner: Ty, after = ""): string | undefined => {
    const value = exampleValueOf(fcx, inner);
    return value && before + value + after;
  };
  switch (ty.kind) {
    case "never":
    case "error":
      return undefined;
    case "bool":
      return "false";
    case "char":
      return "'x'";
    case "int":
      return "42";
    case "float":
      return "3.14159";
    case "slice":
      return "[]";
    case "ref":
      return ty.pointee.kind === "str" && !ty.isMutable ? '""' : around(ty.isMutable ? "&mut " : "&", ty.pointee);
    case "array":
      if (ty.length.kind !== "value") return ANY_VALUE;
      if (ty.length.value === 0n) return "[]";
      return ty.length.value === 1n || fcx.isCopy(ty.element)
        ? around("[", ty.element, `; ${ty.length.value}]`)
        : ANY_VALUE;
    case "tuple": {
      const values = ty.elements.map((each) => exampleValueOf(fcx, each));
      return values.includes(undefined) ? undefined : `(${values.join(", ")}${values.length === 1 ? "," : ""})`;
    }
    case "adt":
      if (isLibraryAdt(ty, "Vec")) return "vec![]";
      if (isLibraryAdt(ty, "String")) return "String::new()";
      if (isLibraryAdt(ty, "owned_box")) return around("Box::new(", tyAt(ty.args, 0), ")");
      if (isLibraryAdt(ty, "Option")) return "None";
      if (isLibraryAdt(ty, "Result")) return around("Ok(", tyAt(ty.args, 0), ")");
      return fcx.implements(ty, fcx.tcx.diagnosticItem("Default")) ? "Default::default()" : ANY_VALUE;
    default:
      return ANY_VALUE;
  }
}

export function suggestValueFor(
  fcx: FnCtxt,
  diagnostic: Diagnostic,
  jump: "break" | "return",
  span: Span,
  ty: Ty,
): void {
  const value = exampleValueOf(fcx, ty);
  if (value === undefined) return;
  const message = `give the \`${jump}\` a value of the expected type`;
  diagnostic.suggestEdits(message, [insertAfter({ span }, ` ${value}`)], "HasPlaceholders");
}

export function explainBreakWithoutValue(
  fcx: FnCtxt,
  diagnostic: Diagnostic,
  expr: ExprOf<"break">,
  expected: Ty,
): void {
  const ty = fcx.resolveVars(expected);

  explainBreakTarget(fcx, diagnostic, expr, ty);
  suggestValueFor(fcx, diagnostic, "break", expr.span, ty);
}

export function explainReturnWithoutValue(fcx: FnCtxt, diagnostic: Diagnostic): void {
  const span = fcx.frame.decl?.outputSpan;
  if (span !== undefined) diagnostic.label(span, `expected \`${span.snippet}\` because of this return type`);
}

export function returnOutsideFn(fcx: FnCtxt, { span }: Pick<Expr, "span">): Diagnostic {
  const diagnostic = error(span, "return statement outside of function body", "E0572");
  let item: Node | undefined = fcx.frame.node;
  while (item !== undefined && item.node !== "item") item = fcx.parentOf(item);
  if (item?.kind !== "fn" || item.body === undefined) return diagnostic;
  const { body } = fcx.frame;
  return diagnostic
    .label(body.span, "the return is part of this body...")
    .label(item.span, "...not the enclosing function body");
}
