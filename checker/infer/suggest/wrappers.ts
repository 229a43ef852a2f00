/** Suggests putting a value into an `Option`, a `Result` or another enum, or taking it out of one. */

import type { Diagnostic, Edit } from "../../diagnostics/diagnostic.js";
import { tailOf } from "../../explain/syntax.js";
import { type Def, variantsOf } from "../../resolve/def.js";
import { isUsable } from "../../resolve/stability.js";
import type { Expr, ExprOf } from "../../syntax/ast.js";
import { tyAt, tysOf } from "../../types/generics.js";
import { isLibraryAdt, peelRefs } from "../../types/inspect.js";
import { BOOL, mkRef, mkSlice, mkUsize, STATIC, UNIT } from "../../types/make.js";
import { FULL_PATHS, printDefPath } from "../../types/print.js";
import type { TermOf, Ty } from "../../types/terms.js";
import { mayCoerce } from "../coerce/coerce.js";
import type { FnCtxt } from "../context.js";
import {
  insertAfter,
  insertBefore,
  isConstContext,
  type Mismatch,
  payloadOf,
  postfixText,
  shorthandPrefix,
  writtenSpan,
} from "./common.js";
import { isReturned } from "./returns.js";

export function suggestUnwrapping(fcx: FnCtxt, diagnostic: Diagnostic, { expr, expected, found }: Mismatch): boolean {
  const payload = payloadOf(found);
  if (payload === undefined || found.kind !== "adt" || isConstContext(fcx)) return false;
  const head = expr.kind === "call" ? expr.callee : expr;
  const isConstructed = fcx.defNamedBy(head)?.kind === "ctor" && !fcx.results.resolvedDefs.has(head);
  if (isConstructed || !mayCoerce(fcx, payload, expected)) return false;
  const [name, failure] = isLibraryAdt(found, "Option")
    ? ["Option", "an `Option::None`"]
    : ["Result", "a `Result::Err`"];
  const { returns, decl } = fcx.frame;
  const returned = decl?.output && returns && fcx.resolveVars(returns.expected);
  const shown = fcx.show(found);
  const [message, text] =
    returned?.kind === "adt" && returned.def === found.def
      ? [`use the \`?\` operator to extract the \`${shown}\` value, propagating ${failure} value to the caller`, "?"]
      : [
          `consider using \`${name}::expect\` to unwrap the \`${shown}\` value, panicking if the value is ${failure}`,
          '.expect("REASON")',
        ];
  const prefix = shorthandPrefix(fcx, expr);
  const edit = insertAfter({ span: writtenSpan(expr.span) }, prefix === "" ? text : `: ${prefix.slice(0, -2)}${text}`);
  diagnostic.suggestEdits(message, [edit], "HasPlaceholders");
  return true;
}

export function suggestIsSome(fcx: FnCtxt, diagnostic: Diagnostic, { expr, expected, found }: Mismatch): boolean {
  if (expected !== BOOL || !isLibraryAdt(peelRefs(found), "Option")) return false;
  const parent = fcx.parentExprOf(expr);
  if (parent?.kind === "binary" && parent.operator === "&&" && fcx.parentExprOf(parent)?.kind === "let") return false;
  diagnostic.suggestEdits(
    "use `Option::is_some` to test if the `Option` has a value",
    [insertAfter(expr, postfixText(fcx, expr, ".is_some()"))],
    "MachineApplicable",
  );
  return true;
}

/** A `()` where `Result<(), E>` is expected is more likely a statement than a value to wrap. */
function suggestUnitVariantAfter(fcx: FnCtxt, diagnostic: Diagnostic, expr: Expr, expected: TermOf<"adt">): boolean {
  const stmt = fcx.parentOf(expr);
  const block = stmt && fcx.parentOf(stmt);
  if (block?.node !== "block" || tailOf(block) !== expr || payloadOf(expected) === undefined) return false;
  if (!tysOf(expected.args).some((ty) => fcx.canEq(ty, UNIT)) && isLibraryAdt(expected, "Result")) return true;
  const span = writtenSpan(expr.span);
  const values = isLibraryAdt(expected, "Result") ? ["Ok(())"] : ["None", "Some(())"];
  const semicolon = span.snippet?.endsWith("}") ? "" : ";";
  const alternatives = values.map((value) => [insertAfter({ span }, `${semicolon}\n${span.indentation}${value}`)]);
  diagnostic.suggestAlternatives("try adding an expression at the end of the block", alternatives, "MaybeIncorrect");
  return true;
}

export function suggestWrappingInVariant(
  fcx: FnCtxt,
  diagnostic: Diagnostic,
  { expr, expected, found }: Mismatch,
): boolean {
  if (expected.kind !== "adt" || expr.span.inExternalMacro || expr.kind === "range") return false;
  if (suggestRemovingField(fcx, diagnostic, expr, expected)) return true;
  if (found === UNIT && suggestUnitVariantAfter(fcx, diagnostic, expr, expected)) return true;
  const fitting = variantsOf(expected.def).filter(({ members }) => {
    const [field] = members;
    if (
      members.length !== 1 ||
      !(fcx.tcx.isLocal(field) || (fcx.canAccess(field) && isUsable(fcx.sess, field, expr.span)))
    )
      return false;
    return mayCoerce(fcx, found, fcx.tcx.typeOf(field, expected.args));
  });
  const nameOf = (variant: Def): string =>
    printDefPath(fcx.tcx, variant, FULL_PATHS).replace(/^std::prelude::\w+::/, "");
  const editsFor = (variant: Def): Edit[] => {
    const [open, close] = variant.flags.shape === "tuple" ? ["(", ")"] : [` { ${variant.members[0].name}: `, " }"];
    let inner: Expr = expr;
    while (inner.kind === "block" && tailOf(inner.block)?.span.context === inner.span.context)
      inner = tailOf(inner.block) ?? inner;
    return [insertBefore(inner, shorthandPrefix(fcx, expr) + nameOf(variant) + open), insertAfter(inner, close)];
  };
  if (fitting.length === 1) {
    const [variant] = fitting;
    const note = fcx.canAccess(variant.members[0])
      ? ""
      : " (its field is private, but it's local to this crate and its privacy can be changed)";
    diagnostic.suggestEdits(
      `try wrapping the expression in \`${nameOf(variant)}\`${note}`,
      editsFor(variant),
      "MaybeIncorrect",
    );
  } else {
    const message = `try wrapping the expression in a variant of \`${printDefPath(fcx.tcx, expected.def)}\``;
    diagnostic.suggestAlternatives(message, fitting.map(editsFor), "MaybeIncorrect");
  }
  return fitting.length > 0;
}

export function suggestCopiedOrCloned(
  fcx: FnCtxt,
  diagnostic: Diagnostic,
  { expr, expected, found }: Mismatch,
): boolean {
  const [inner, wanted] = [payloadOf(found), payloadOf(expected)];
  if (found.kind !== "adt" || expected.kind !== "adt" || found.def !== expected.def) return false;
  if (inner?.kind !== "ref" || wanted === undefined || !fcx.canEq(inner.pointee, wanted)) return false;
  if (found.args.length > 1 && !fcx.canEq(tyAt(found.args, 1), tyAt(expected.args, 1))) return false;
  const [method, verb] = fcx.isCopy(inner.pointee) ? ["copied", "copy"] : ["cloned", "clone"];
  if (!fcx.implements(inner.pointee, fcx.tcx.langItem("clone"))) return false;
  const name = printDefPath(fcx.tcx, found.def);
  diagnostic.suggestEdits(
    `use \`${name}::${method}\` to ${verb} the value inside the \`${name}\``,
    [insertAfter(expr, `.${method}()`)],
    "MachineApplicable",
  );
  return true;
}

/** A returned `Result` whose error type converts to the expected one. */
export function suggestTryOperator(fcx: FnCtxt, diagnostic: Diagnostic, { expr, expected, found }: Mismatch): boolean {
  if (!isResult(expected) || !isResult(found) || !isReturned(fcx, expr)) return false;
  if (!fcx.canEq(tyAt(found.args, 0), tyAt(expected.args, 0))) return false;
  if (!fcx.implements(tyAt(found.args, 1), fcx.tcx.diagnosticItem("Into"), tyAt(expected.args, 1))) return false;
  const message =
    "use `?` to coerce and return an appropriate `Err`, and wrap the resulting value in `Ok` so the expression remains of type `Result`";
  diagnostic.suggestEdits(message, [insertBefore(expr, "Ok("), insertAfter(expr, "?)")], "MaybeIncorrect");
  return true;
}

function isResult(ty: Ty): ty is TermOf<"adt"> {
  return isLibraryAdt(ty, "Result");
}

/** `option.unwrap_or(&[])`, where the default is what the contents would coerce to. */
export function suggestMapOr(
  fcx: FnCtxt,
  diagnostic: Diagnostic,
  call: ExprOf<"methodCall">,
  { expr, expected, found }: Mismatch,
): void {
  const { ident } = call.segment;
  const receiver = peelRefs(fcx.typeOf(call.receiver) ?? UNIT);
  if (
    ident.name !== "unwrap_or" ||
    receiver.kind !== "adt" ||
    payloadOf(receiver) === undefined ||
    found.kind !== "ref"
  )
    return;
  const { pointee } = found;
  const isEmptyArray = pointee.kind === "array" && pointee.length === mkUsize(0);
  if (!mayCoerce(fcx, expected, isEmptyArray ? mkRef(STATIC, mkSlice(pointee.element)) : found)) return;
  const { name } = receiver.def;
  const edits = [{ span: ident.span, text: "map_or" }, insertAfter(expr, ", |v| v")];
  diagnostic.suggestEdits(`use \`${name}::map_or\` to deref inner value of \`${name}\``, edits, "MachineApplicable");
}

/** `wrapper.0` where the wrapper itself is wanted. */
function suggestRemovingField(fcx: FnCtxt, diagnostic: Diagnostic, expr: Expr, expected: Ty): boolean {
  if (expr.kind !== "field") return false;
  const [baseTy, base] = [fcx.typeOf(expr.base), expr.base.span.ancestorInside(expr.span)];
  if (baseTy === undefined || base === undefined || !fcx.canEq(baseTy, expected)) return false;
  diagnostic.suggest(
    expr.span.withLo(base.hi),
    `consider removing the tuple struct field \`${expr.ident.name}\``,
    "",
    "MaybeIncorrect",
    "verbose",
  );
  return true;
}
