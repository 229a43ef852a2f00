/** Mismatches that come of a slip in writing a literal, a tuple or a length. */

import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { fullDef } from "../../resolve/resolutions.js";
import type { Cause } from "../../solve/cause.js";
import type { TypeMismatch } from "../../solve/obligation.js";
import type { Node, TyNode } from "../../syntax/ast.js";
import { BOOL, CHAR, INTS, STR, UNIT } from "../../types/make.js";
import type { Ty } from "../../types/terms.js";
import type { ExplainCtxt } from "../context.js";
import { endPoint, findExpr, parentNode, wrap } from "../syntax.js";
import { sameTypeModuloInfer } from "./compare.js";
import type { TyPair } from "./index.js";

function isStrRef(ty: Ty): boolean {
  return ty.kind === "ref" && ty.pointee === STR;
}

export function suggestLiteralFix(
  ecx: ExplainCtxt,
  diagnostic: Diagnostic,
  cause: Cause,
  { expected, found }: TyPair,
  error: TypeMismatch,
): void {
  const { span } = cause;
  const code = span.snippet ?? "";
  const replace = (message: string, text: string): unknown =>
    diagnostic.suggest(span, message, text, "MachineApplicable", "verbose");
  if (expected.kind === "tuple" && found.kind !== "tuple") {
    if (expected.elements.length !== 1 || !sameTypeModuloInfer(ecx, expected.elements[0], found)) return;
    const edits = /^\(.*\)$/s.test(code) ? [{ span: endPoint(span).shrinkToLo(), text: "," }] : wrap(span, "(", ",)");
    diagnostic.suggestEdits("use a trailing comma to create a tuple with one element", edits, "MachineApplicable");
  } else if (expected === INTS.u8 && found === CHAR) {
    if (/^'(?!\\u)[ -~].*'$/.test(code)) replace("if you meant to write a byte literal, prefix with `b`", `b${code}`);
  } else if (expected === CHAR && isStrRef(found)) {
    const char = /^"(.)"$/su.exec(code)?.[1];
    if (char !== undefined)
      replace("if you meant to write a `char` literal, use single quotes", `'${char === "'" ? "\\'" : char}'`);
  } else if (isStrRef(expected) && found === CHAR) {
    if (!/^'.*'$/s.test(code)) return;
    const quotes = [span.withHi(span.lo + 1), endPoint(span)].map((quote) => ({ span: quote, text: '"' }));
    diagnostic.suggestEdits("if you meant to write a string literal, use double quotes", quotes, "MachineApplicable");
  } else if (expected === BOOL && found === UNIT) {
    if (isPatternWithoutLet(ecx, cause))
      diagnostic.suggest(span.shrinkToLo(), "consider adding `let`", "let ", "MachineApplicable", "verbose");
  } else if (expected.kind === "array" && error.kind === "arraySize" && error.found.kind === "value") {
    const length = declaredTyOf(ecx, cause);
    if (length?.kind !== "array") return;
    const message = "consider specifying the actual array length";
    diagnostic.suggest(length.length.span, message, `${error.found.value}`, "MaybeIncorrect");
  }
}

/** `if Some(x) = y`. */
function isPatternWithoutLet({ tcx }: ExplainCtxt, { body, span }: Cause): boolean {
  const expr = findExpr(body, span);
  if (expr?.kind !== "assign") return false;
  const { left } = expr;
  const isUnit = left.kind === "path" && fullDef(tcx.resolutions.resOf(left.path))?.kind === "ctor";
  if (!isUnit && !["call", "tuple", "array", "struct", "underscore"].includes(left.kind)) return false;
  for (let node: Node | undefined = expr; node?.node === "expr"; ) {
    const parent = parentNode(tcx, node);
    if (parent?.node === "expr" && (parent.kind === "if" || parent.kind === "while")) return parent.condition === node;
    node = parent;
  }
  return false;
}

/** The type written on the `let` or the constant whose value is at fault, without its references. */
function declaredTyOf({ tcx }: ExplainCtxt, { body, span }: Cause): TyNode | undefined {
  const expr = findExpr(body, span);
  const parent = expr && parentNode(tcx, expr);
  const item = body?.node?.node === "item" && body.node.kind === "const" ? body.node : undefined;
  let ty = parent?.node === "stmt" && parent.kind === "let" ? parent.ty : item?.ty;
  while (ty?.kind === "ref") ty = ty.ty;
  return ty;
}
