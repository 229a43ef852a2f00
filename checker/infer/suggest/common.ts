/** What many suggestions share: building edits, and asking what a type could be turned into. */
import type { Edit } from "../../diagnostics/diagnostic.js";
import { tailOf } from "../../explain/syntax.js";
import type { TypeMismatch } from "../../solve/obligation.js";
import { Span } from "../../source/span.js";
import type { Block, Expr, ExprOf, Node } from "../../syntax/ast.js";
import { tyAt } from "../../types/generics.js";
import { isLibraryAdt } from "../../types/inspect.js";
import type { Ty } from "../../types/terms.js";
import type { FnCtxt } from "../context.js";
import { Precedence, precedenceOf } from "../syntax.js";

/** An expression that does not have the type it should. Both types are resolved. */
export interface Mismatch {
  readonly expr: Expr;
  readonly expected: Ty;
  readonly found: Ty;
  readonly error?: TypeMismatch;
  /** The expression whose type is the expected one. */
  readonly expectedFrom?: Expr;
}

interface Spanned {
  readonly span: Span;
}

export function insertBefore({ span }: Spanned, text: string): Edit {
  return { span: span.shrinkToLo(), text };
}

export function insertAfter({ span }: Spanned, text: string): Edit {
  return { span: span.shrinkToHi(), text };
}

/** The `name: ` that a shorthand field needs once its value is more than the name. */
export function shorthandPrefix(fcx: FnCtxt, expr: Expr): string {
  const parent = fcx.parentOf(expr);
  return parent?.node === "exprField" && parent.isShorthand ? `${parent.ident.name}: ` : "";
}

/** The expression as the user wrote it, outside the macros of other crates. */
export function writtenSpan(span: Span): Span {
  return span.inExternalMacro && span.expansion !== undefined ? writtenSpan(span.expansion.callSite) : span;
}

/** What to write after an expression to append `call` to it, with no parentheses. A shorthand field is spelt out. */
export function postfixText(fcx: FnCtxt, expr: Expr, call: string): string {
  const parent = fcx.parentOf(expr);
  return parent?.node === "exprField" && parent.isShorthand ? `: ${parent.ident.name}${call}` : call;
}

/** Appends a method call or a field to an expression, with parentheses where it needs them. */
export function appendPostfix(fcx: FnCtxt, expr: Expr, text: string): Edit[] {
  const span = writtenSpan(expr.span);
  const needsParens = precedenceOf(expr) < Precedence.unambiguous && span === expr.span;
  const before = shorthandPrefix(fcx, expr) + (needsParens ? "(" : "");
  return [
    ...(before === "" ? [] : [insertBefore({ span }, before)]),
    insertAfter({ span }, (needsParens ? ")" : "") + text),
  ];
}

/** What a mutable pointer points to. */
export function derefOnceMutably(fcx: FnCtxt, ty: Ty): Ty | undefined {
  const [, target] = fcx.autoderef(Span.DUMMY, ty);
  return target !== undefined && fcx.mayImplement(ty, fcx.tcx.langItem("deref_mut")) ? target : undefined;
}

/** How many `*` turn `from` into `to`. */
export function derefStepsBetween(fcx: FnCtxt, from: Ty, to: Ty): number | undefined {
  const steps = [...fcx.autoderef(Span.DUMMY, from)].findIndex((ty) => fcx.canEq(ty, to));
  return steps === -1 ? undefined : steps;
}

/** The `T` of an `Option<T>` or a `Result<T, E>`. */
export function payloadOf(ty: Ty): Ty | undefined {
  return ty.kind === "adt" && (isLibraryAdt(ty, "Option") || isLibraryAdt(ty, "Result")) ? tyAt(ty.args, 0) : undefined;
}

/** Whether the code is evaluated at compile time, where trait methods cannot be called. */
export function isConstContext({ owner, frame }: FnCtxt): boolean {
  if (frame.node.node === "expr") return frame.node.kind === "constBlock";
  return (owner.kind !== "fn" && owner.kind !== "assocFn") || owner.flags.isConst === true;
}

/** Whether evaluating it could do more than produce a value, so that discarding the value could make sense. */
export function canHaveSideEffects(fcx: FnCtxt, expr: Expr): boolean {
  const any = (exprs: readonly (Expr | undefined)[]): boolean =>
    exprs.some((each) => each !== undefined && canHaveSideEffects(fcx, each));
  switch (expr.kind) {
    case "path":
    case "literal":
    case "offsetOf":
      return false;
    case "unary":
    case "borrow":
    case "cast":
      return any([expr.operand]);
    case "range":
      return (expr.isInclusive && expr.start !== undefined) || any([expr.start, expr.end]);
    case "binary":
      return any([expr.left, expr.right]);
    case "field":
    case "index":
      return any([expr.base]);
    case "struct":
      return any([...expr.fields.map((field) => field.expr), expr.base]);
    case "array":
    case "tuple":
      return any(expr.elements);
    case "call":
      return (
        fcx.defNamedBy(expr.callee)?.kind !== "ctor" || fcx.results.resolvedDefs.has(expr.callee) || any(expr.args)
      );
    default:
      return true;
  }
}

/** From the parent up to the item whose body is being checked, which is left out. */
export function ancestorsOf(fcx: FnCtxt, node: Node): Node[] {
  const ancestors: Node[] = [];
  for (let at = fcx.parentOf(node); at !== undefined && at.node !== "item"; at = fcx.parentOf(at)) ancestors.push(at);
  return ancestors;
}

export function isLoop(node: Node): node is ExprOf<"loop" | "while" | "for"> {
  return node.node === "expr" && (node.kind === "loop" || node.kind === "while" || node.kind === "for");
}

/** The block whose value the expression is. */
export function blockEndingIn(fcx: FnCtxt, expr: Node): Block | undefined {
  const stmt = fcx.parentOf(expr);
  const block = stmt && fcx.parentOf(stmt);
  return block?.node === "block" && tailOf(block) === expr ? block : undefined;
}
