/** Suggests a method call or another path that gives the expected type. */

import { type Diagnostic, MultiSpan } from "../../diagnostics/diagnostic.js";
import { peelBlocks } from "../../explain/syntax.js";
import { describeDef } from "../../resolve/def.js";
import { lastSegment } from "../../syntax/paths.js";
import { tyAt } from "../../types/generics.js";
import { closureParts, isLibraryAdt, isScalar, peelRefs } from "../../types/inspect.js";
import { ERASED, mkRef, UNIT } from "../../types/make.js";
import { printDefPathWithArgs } from "../../types/print.js";
import { headOf } from "../../types/signatures.js";
import type { Ty } from "../../types/terms.js";
import { mayCoerce } from "../coerce/coerce.js";
import type { FnCtxt } from "../context.js";
import { inherentItemsNamed } from "../method/candidates.js";
import { probeMethod } from "../method/search.js";
import { peelBorrows } from "../syntax.js";
import { suggestBorrowOrDeref } from "./borrows.js";
import { suggestFnCall } from "./calls.js";
import { appendPostfix, derefStepsBetween, insertAfter, type Mismatch, payloadOf, postfixText } from "./common.js";
import { suggestNumericConversion } from "./numbers.js";

export function suggestConversion(fcx: FnCtxt, diagnostic: Diagnostic, whole: Mismatch): boolean {
  const mismatch = { ...whole, expr: peelBlocks(whole.expr) };
  return [
    suggestBorrowOrDeref,
    suggestLazyVariant,
    suggestCalling,
    suggestNumericConversion,
    suggestConversionMethod,
    suggestAsRef,
  ].some((suggest) => suggest(fcx, diagnostic, mismatch));
}

/** `unwrap_or(|| ..)` for `unwrap_or_else`. */
function suggestLazyVariant(fcx: FnCtxt, diagnostic: Diagnostic, { expr, found, expected }: Mismatch): boolean {
  const call = fcx.parentExprOf(expr);
  if (found.kind !== "closure" || call?.kind !== "methodCall" || !call.args.includes(expr)) return false;
  const { ident } = call.segment;
  const receiver = fcx.typeOf(call.receiver);
  const name = `${ident.name}_else`;
  const method = receiver && probeMethod(fcx, receiver, { ...ident, name }, "allTraits");
  if (method === undefined || !mayCoerce(fcx, closureParts(found).sig.output, expected)) return false;
  diagnostic.suggest(ident.span, `try calling \`${name}\` instead`, name, "MaybeIncorrect", "verbose");
  return true;
}

function suggestCalling(fcx: FnCtxt, diagnostic: Diagnostic, { expr, found, expected }: Mismatch): boolean {
  if (!suggestFnCall(fcx, diagnostic, expr, found, (output) => mayCoerce(fcx, output, expected))) return false;
  if (found.kind !== "fnDef" || !fcx.tcx.isLocal(found.def)) return false;
  const { def } = found;
  if (def.kind !== "ctor") diagnostic.label(def.span, `${describeDef(def)} \`${def.name}\` defined here`);
  else {
    const what = def.parent?.kind === "struct" ? "a struct" : "an enum variant";
    diagnostic.label(def.span, `\`${def.name}\` defines ${what} constructor here, which should be called`);
  }
  return true;
}

/** Only the library can mark a method as a conversion, and it marks methods of these names. */
const CONVERSION_NAMES = ["into_vec", "to_path_buf", "to_string", "to_vec"];

function suggestConversionMethod(fcx: FnCtxt, diagnostic: Diagnostic, { expr, found, expected }: Mismatch): boolean {
  const isConversion = (name: string): boolean =>
    probeMethod(fcx, found, { name, span: expr.span }, "allTraits", expected)?.item.flags.internal
      ?.rustc_conversion_suggestion !== undefined;
  const last = expr.kind === "methodCall" ? expr.segment.ident : undefined;
  const alternatives = CONVERSION_NAMES.filter((name) => name !== last?.name && isConversion(name)).map((name) =>
    last?.name === "clone" && name.startsWith("to_")
      ? [{ span: last.span, text: name }]
      : appendPostfix(fcx, expr, `.${name}()`),
  );
  diagnostic.suggestAlternatives("try using a conversion method", alternatives, "MaybeIncorrect");
  return alternatives.length > 0;
}

/** From `Option<T>` or `&Option<T>` to `Option<&T>`, and likewise for `Result`. */
function suggestAsRef(fcx: FnCtxt, diagnostic: Diagnostic, { expr, found, expected }: Mismatch): boolean {
  const source = peelRefs(found);
  const [inner, wanted] = [payloadOf(source), payloadOf(expected)];
  if (source.kind !== "adt" || expected.kind !== "adt" || source.def !== expected.def) return false;
  if (inner === undefined || wanted?.kind !== "ref" || wanted.isMutable) return false;
  const operand = peelBorrows(expr);
  const errorsFit = (adapt: (ty: Ty) => Ty): boolean =>
    source.args.length < 2 || fcx.canEq(adapt(tyAt(source.args, 1)), tyAt(expected.args, 1));
  if (
    inner.kind === "ref" &&
    isLibraryAdt(inner.pointee, "String") &&
    wanted.pointee.kind === "str" &&
    errorsFit((ty) => ty)
  ) {
    diagnostic.suggestEdits(
      "try converting the passed type into a `&str`",
      [insertAfter(expr, postfixText(fcx, expr, ".map(|x| x.as_str())"))],
      "MachineApplicable",
    );
    return true;
  }
  const steps = derefStepsBetween(fcx, inner, wanted.pointee);
  if (steps === undefined || !errorsFit((ty) => mkRef(ERASED, ty))) return false;
  const call = postfixText(fcx, expr, [".as_ref()", ".as_deref()"][steps] ?? `.map(|v| &${"*".repeat(steps)}v)`);
  const edits = [
    insertAfter(operand, call),
    ...(operand === expr ? [] : [{ span: expr.span.until(operand.span), text: "" }]),
  ];
  diagnostic.suggestEdits(
    `try using \`${call}\` to convert \`${fcx.show(found)}\` to \`${fcx.show(expected)}\``,
    edits,
    "MachineApplicable",
  );
  return true;
}

export function suggestRemovingLastCall(fcx: FnCtxt, diagnostic: Diagnostic, { expr, expected }: Mismatch): boolean {
  if (expr.kind !== "methodCall" || expr.args.length > 0) return false;
  const receiver = fcx.typeOf(expr.receiver);
  if (
    receiver === undefined ||
    !mayCoerce(fcx, receiver, expected) ||
    !/^(to_|as_|into$)/.test(expr.segment.ident.name)
  )
    return false;
  const inner = expr.receiver.span.ancestorInside(expr.span) ?? expr.receiver.span;
  diagnostic.suggest(expr.span.withLo(inner.hi), "try removing the method call", "", "MachineApplicable", "verbose");
  return true;
}

/** `u32::max` for `u32::MAX`. */
export function suggestAssociatedConst(fcx: FnCtxt, diagnostic: Diagnostic, { expr, expected }: Mismatch): boolean {
  const def = fcx.results.resolvedDefs.get(expr);
  if (expr.kind !== "path" || def?.kind !== "assocFn") return false;
  const { ident } = lastSegment(expr.path);
  const name = ident.name.toUpperCase();
  const selfTy =
    def.parent?.kind === "impl"
      ? fcx.tcx.typeOf(def.parent)
      : fcx.resolveVars(tyAt(fcx.results.nodeArgs.get(expr) ?? [UNIT], 0));
  const head = headOf(selfTy);
  const constant = head && inherentItemsNamed(fcx.tcx, head, name).find(({ kind }) => kind === "assocConst");
  if (!constant || fcx.tcx.typeOf(constant) !== expected) return false;
  diagnostic.suggest(
    ident.span,
    `try referring to the associated const \`${name}\` instead`,
    name,
    "MachineApplicable",
    "verbose",
  );
  return true;
}

export function suggestClone(fcx: FnCtxt, diagnostic: Diagnostic, { expr, found, expected }: Mismatch): boolean {
  if (found.kind !== "ref" || found.isMutable || found.pointee !== expected) return false;
  if (!fcx.implements(expected, fcx.tcx.langItem("clone"))) return false;
  diagnostic.suggestEdits(
    "consider using clone here",
    [insertAfter({ span: expr.span.sourceCallSite }, postfixText(fcx, expr, ".clone()"))],
    "MachineApplicable",
  );
  return true;
}

export function suggestInto(fcx: FnCtxt, diagnostic: Diagnostic, { expr: whole, found, expected }: Mismatch): boolean {
  const expr = peelBlocks(whole);
  if ((isScalar(found) && isScalar(expected)) || expr.kind === "block" || expr.span.expansion?.kind === "derive")
    return false;

  if (!fcx.implements(found, fcx.tcx.diagnosticItem("Into"), expected)) return false;
  const message = `call \`Into::into\` on this expression to convert \`${fcx.show(found)}\` into \`${fcx.show(expected)}\``;
  diagnostic.suggestEdits(message, appendPostfix(fcx, expr, ".into()"), "MaybeIncorrect");
  return true;
}

/** A closure that captures cannot be a function pointer. */
export function explainCapturingClosure(fcx: FnCtxt, diagnostic: Diagnostic, { expected, found }: Mismatch): boolean {
  if (expected.kind !== "fnPtr" || found.kind !== "closure" || found.def.node?.node !== "expr") return false;
  const upvars = fcx.tcx.homeOf(found.def).resolutions.upvarsOf(found.def.node).slice(0, 4);
  if (upvars.length === 0) return false;
  const place = new MultiSpan(upvars.map(({ span }) => span));
  for (const { local, span } of upvars) place.label(span, `\`${local.ident.name}\` captured here`);
  diagnostic.note("closures can only be coerced to `fn` types if they do not capture any variables", place);
  return true;
}

/** `Self { .. }` has the impl's arguments, where the type's name would have left them to inference. */
export function explainSelfLiteral(fcx: FnCtxt, diagnostic: Diagnostic, { expr, expected, found }: Mismatch): void {
  if (expr.kind !== "struct") return;
  const { res, unresolved } = fcx.tcx.resolutions.resOf(expr.path);
  const impl = res.kind === "selfAlias" ? res.owner : undefined;
  if (unresolved > 0 || impl?.node?.node !== "item" || impl.node.kind !== "impl") return;
  diagnostic.label(impl.node.selfTy.span, "this is the type of the `Self` literal");
  if (expected.kind !== "adt" || found.kind !== "adt" || expected.def !== found.def) return;
  diagnostic.suggest(
    expr.path.span,
    "use the type name directly",
    printDefPathWithArgs(fcx.tcx, expected.def, expected.args).replace("<", "::<"),
    "MaybeIncorrect",
    "verbose",
  );
}
