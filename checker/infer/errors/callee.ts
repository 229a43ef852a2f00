/** The wording for what cannot be called, or not in that way: E0059, E0593, E0617 and E0618. */
import { type Diagnostic, error } from "../../diagnostics/diagnostic.js";
import { closureArgCountError } from "../../explain/index.js";
import { moduleOf } from "../../resolve/def.js";
import type { Span } from "../../source/span.js";
import type { Expr, ExprOf, PathSegment } from "../../syntax/ast.js";
import { hasError, isTyVar } from "../../types/inspect.js";
import { ERASED, mkRef } from "../../types/make.js";
import { printDefPath } from "../../types/print.js";
import type { Ty } from "../../types/terms.js";
import { callableInfo } from "../call/callable.js";
import type { ExpectedSig } from "../closure/signature.js";
import type { FnCtxt } from "../context.js";
import { probeMethod } from "../method/search.js";
import { insertAfter, insertBefore } from "../suggest/common.js";
import { Precedence, precedenceOf } from "../syntax.js";

export function notATuple(span: Span): Diagnostic {
  return error(
    span,
    "cannot use call notation; the first type parameter for the function trait is neither a tuple nor unit",
    "E0059",
  );
}

export function closureArityMismatch(fcx: FnCtxt, closure: ExprOf<"closure">, { sig, span }: ExpectedSig): Diagnostic {
  return closureArgCountError(fcx.ecx, span ?? closure.headSpan, closure, sig.inputs);
}

// biome-ignore format: a table
const PROMOTIONS: Readonly<Record<string, string>> = {
  f32: "c_double", i8: "c_int", i16: "c_int", bool: "c_int", u8: "c_uint", u16: "c_uint",
};

/** C widens small arguments that it passes through `...`, and Rust wants that written out. */
export function checkVariadicArgument(fcx: FnCtxt, arg: Expr, ty: Ty): void {
  const { span } = arg;
  if (ty.kind === "fnDef") {
    const pointer = fcx.show(fcx.tcx.fnSigOf(ty.def, ty.args));
    fcx.report(
      error(span, "can't pass a function item to a variadic function", "E0617")
        .help("a function item is zero-sized and needs to be cast into a function pointer to be used in FFI")
        .note(
          "for more information on function items, visit https://doc.rust-lang.org/reference/types/function-item.html",
        )
        .suggestEdits("use a function pointer instead", [insertAfter(arg, ` as ${pointer}`)], "MachineApplicable"),
    );
    return;
  }
  const promoted = PROMOTIONS[ty.kind === "int" || ty.kind === "float" ? ty.name : ty.kind];
  if (promoted === undefined) return;
  const diagnostic = error(span, `can't pass \`${fcx.show(ty)}\` to variadic function`, "E0617");
  fcx.report(
    diagnostic.suggestEdits(
      `cast the value to \`${promoted}\``,
      [insertAfter(arg, ` as ${promoted}`)],
      "MachineApplicable",
    ),
  );
}

export function notCallable(fcx: FnCtxt, call: ExprOf<"call">, calleeTy: Ty): Diagnostic {
  const { callee, args, span } = call;
  const ty = fcx.resolveVars(calleeTy);
  const def = callee.kind === "path" ? fcx.defNamedBy(callee) : undefined;
  const unitKind =
    def?.kind === "ctor" && args.length === 0
      ? def.parent?.kind === "variant"
        ? "enum variant"
        : "struct"
      : undefined;
  const path = callee.span.snippet?.replace(/^<([\w:]+)>/, "$1").replaceAll("::<", "<");
  const diagnostic = error(
    callee.span,
    `expected function, found ${unitKind === undefined ? `\`${fcx.show(ty)}\`` : `${unitKind} \`${path}\``}`,
    "E0618",
  );
  const parent = fcx.parentExprOf(call);
  if (callee.kind === "block" && parent?.kind === "closure" && parent.body === call) {
    const message =
      "if you meant to create this closure and immediately call it, surround the closure with parentheses";
    diagnostic.suggestEdits(message, [insertBefore(parent, "("), insertAfter(callee, ")")], "MaybeIncorrect");
  }
  const callable = callableInfo(fcx, ty);
  const lacksComma = callee.kind === "tuple" && parent?.kind === "array" && args.length === callee.elements.length;
  if (lacksComma) {
    diagnostic.suggest(
      callee.span.shrinkToHi(),
      "consider separating array elements with a comma",
      ",",
      "MaybeIncorrect",
    );
  } else if (callable !== undefined && !fcx.isSized(callable.output)) {
    diagnostic.label(
      callee.span,
      `this ${callable.name} returns an unsized value \`${fcx.show(callable.output)}\`, so it cannot be called`,
    );
    if (callable.def !== undefined && fcx.tcx.isLocal(callable.def))
      diagnostic.label(callable.def.span, "the callable type is defined here");
  } else diagnostic.label(span, "call expression requires function");
  if (unitKind !== undefined) {
    const message = `\`${path}\` is a unit ${unitKind}, and does not take parentheses to be constructed`;
    diagnostic.suggest(span.withLo(callee.span.hi), message, "", "MachineApplicable", "verbose");
  }
  const inner = callee.kind === "call" ? callee.callee : callee;
  if (!lacksComma && span.context === callee.span.context && span.withLo(callee.span.hi).isMultiline) {
    diagnostic.suggest(
      callee.span.shrinkToHi(),
      "consider using a semicolon here to finish the statement",
      ";",
      "MaybeIncorrect",
    );
  }
  labelDefinition(fcx, diagnostic, inner, inner !== callee, unitKind, ty);
  return diagnostic;
}

function labelDefinition(
  fcx: FnCtxt,
  diagnostic: Diagnostic,
  path: Expr,
  isCalled: boolean,
  unitKind: string | undefined,
  ty: Ty,
): void {
  const [local, def] = [fcx.localNamedBy(path), path.kind === "path" ? fcx.defNamedBy(path) : undefined];
  const span = local?.span ?? (def !== undefined && fcx.tcx.isLocal(def) ? def.span : undefined);
  if (span === undefined) return;
  const [name, shown] = [local?.ident.name ?? path.span.snippet, fcx.show(ty)];
  if (unitKind !== undefined) diagnostic.label(span, `${unitKind} \`${name}\` defined here`);
  else if (isCalled && (local !== undefined || !fcx.results.resolvedDefs.has(path)))
    diagnostic.label(span, `\`${name}\` defined here returns \`${shown}\``);
  else if (local !== undefined) {
    const shadowed = fcx.tcx.resolutions
      .exportsOf(moduleOf(fcx.owner))
      .find((each) => each.name === name && each.def.kind === "fn");
    if (shadowed !== undefined && fcx.tcx.isLocal(shadowed.def)) {
      diagnostic.label(
        shadowed.def.span,
        "this function of the same name is available here, but it's shadowed by the local binding",
      );
    }
    diagnostic.label(span, `\`${name}\` has type \`${shown}\``);
  } else if (def !== undefined && name !== "Self") {
    diagnostic.label(span, `\`${printDefPath(fcx.tcx, def)}\` defined here`);
  }
}

/** `len(text)` for `text.len()`. It adds to the error that name resolution left for the missing function. */
export function suggestMethodForCall(
  fcx: FnCtxt,
  diagnostic: Diagnostic,
  call: ExprOf<"call">,
  segment: PathSegment,
  expected: Ty | undefined,
): void {
  const [receiver, second] = call.args;
  const ty = receiver && fcx.typeOf(receiver);
  const found =
    ty === undefined || hasError(ty) || isTyVar(ty)
      ? undefined
      : probeMethod(fcx, ty, segment.ident, "allTraits", expected);
  if (ty === undefined || found === undefined || receiver.span.ancestorInside(call.span) === undefined) return;
  const span = receiver.span.ancestorInside(call.span) ?? receiver.span;
  const needsParens = precedenceOf(receiver) < Precedence.unambiguous && span === receiver.span;
  const edits = [
    { span: call.span.withHi(span.lo), text: needsParens ? "(" : "" },
    {
      span: call.span.withLo(span.hi).withHi(second?.span.ancestorInside(call.span)?.lo ?? call.span.hi),
      text: `${needsParens ? ")" : ""}.${segment.span.snippet}(${second === undefined ? ")" : ""}`,
    },
  ];
  const steps = [...fcx.autoderef(span, ty)];
  const target = steps[Math.min(found.derefs, steps.length - 1)];
  const selfTy =
    found.finish === "borrow" || found.finish === "borrowMut"
      ? mkRef(ERASED, target, found.finish === "borrowMut")
      : target;
  diagnostic.suggestEdits(
    `use the \`.\` operator to call the method \`${found.item.parent?.kind === "trait" ? `${found.item.parent.name}::` : ""}${segment.ident.name}\` on \`${fcx.show(selfTy)}\``,
    edits,
    "MaybeIncorrect",
  );
}
