/** The wording for a field that cannot be reached: E0609, E0610, E0615 and E0616. */

import { type Diagnostic, error, MultiSpan } from "../../diagnostics/diagnostic.js";
import { explainGate } from "../../diagnostics/gates.js";
import { findBestMatch } from "../../diagnostics/similar-names.js";
import { agree, plural, quoted } from "../../diagnostics/wording.js";
import { futureOutputOf } from "../../explain/mismatch/index.js";
import { type Def, describeDef } from "../../resolve/def.js";
import { isUsable } from "../../resolve/stability.js";
import type { Span } from "../../source/span.js";
import type { Expr, ExprOf, Ident } from "../../syntax/ast.js";
import { labelMacroVariable } from "../../syntax/errors/macro-variable.js";
import { tyAt } from "../../types/generics.js";
import { isLibraryAdt, isNumeric, peelRefs } from "../../types/inspect.js";
import { printDefPath, printDefPathWithArgs } from "../../types/print.js";
import { parentOf } from "../../types/tcx.js";
import type { Ty } from "../../types/terms.js";
import type { FnCtxt } from "../context.js";
import { fieldsThroughAutoderef, nestedFieldPaths } from "../fields.js";
import { probeMethod } from "../method/search.js";
import { suggestFnCall } from "../suggest/calls.js";
import { insertAfter, insertBefore } from "../suggest/common.js";

type FieldExpr = ExprOf<"field">;

/** "`a`, `b`, `c`", cut short after five unless only one more is left. */
export function listNames(names: readonly string[]): string {
  const shown = names.length === 6 ? 6 : 5;
  const rest = names.length > shown ? ` ... and ${names.length - shown} others` : "";
  return names.slice(0, shown).map(quoted).join(", ") + rest;
}

export function isSuggestableField(fcx: FnCtxt, field: Def, span: Span): boolean {
  return (
    fcx.canAccess(field) && isUsable(fcx.sess, field, span) && (fcx.tcx.isLocal(field) || !field.flags.isDocHidden)
  );
}

export function unknownOffsetField(fcx: FnCtxt, ident: Ident, ty: Ty): Diagnostic {
  const diagnostic = noSuchField(fcx, ident, ty);
  suggestOtherFields(fcx, diagnostic, ident, ty, false);
  return diagnostic;
}

export function offsetInEnum(fcx: FnCtxt, { span }: Ident): Diagnostic {
  return explainGate(
    fcx.sess,
    error(span, "using enums in offset_of is experimental", "E0658"),
    "offset_of_enum",
    120141,
  );
}

export function unknownOffsetVariant(fcx: FnCtxt, { name, span }: Ident, ty: Ty): Diagnostic {
  return error(span, `no variant named \`${name}\` found for enum \`${fcx.show(ty)}\``, "E0599").label(
    span,
    "variant not found",
  );
}

/** The variant is followed by no field, or by one that it lacks. */
export function badVariantOffset(fcx: FnCtxt, { name, span }: Ident, field: Ident | undefined, ty: Ty): Diagnostic {
  if (field === undefined)
    return error(span, `\`${name}\` is an enum variant; expected field at end of \`offset_of\``, "E0795").label(
      span,
      "enum variant",
    );
  return error(span, `no field named \`${field.name}\` on enum variant \`${fcx.show(ty)}::${name}\``, "E0609")
    .label(span, "this enum variant...")
    .label(field.span, "...does not have this field");
}

function noSuchField(fcx: FnCtxt, { name, span }: Ident, ty: Ty): Diagnostic {
  return error(span, `no field \`${name}\` on type \`${fcx.show(ty)}\``, "E0609");
}

function methodNamed(fcx: FnCtxt, ty: Ty, ident: Ident, returning: Ty | undefined): Def | undefined {
  const method = probeMethod(fcx, ty, ident, "allTraits", returning)?.item;
  if (method === undefined || !method.flags.hasSelf) return undefined;
  return method;
}

function suggestMethodCall(
  fcx: FnCtxt,
  diagnostic: Diagnostic,
  message: string,
  callee: Ident | Expr,
  method: Def,
): void {
  const count = fcx.tcx.fnSigOf(method).inputs.length - 1;
  const args = `(${Array(count).fill("_").join(", ")})`;
  diagnostic.suggestEdits(message, [insertAfter(callee, args)], count === 0 ? "MachineApplicable" : "HasPlaceholders");
}

function isAssignedTo(fcx: FnCtxt, expr: Expr): boolean {
  const parent = fcx.parentExprOf(expr);
  return parent?.kind === "assign" && parent.left === expr;
}

export function privateField(
  fcx: FnCtxt,
  ident: Ident,
  owner: Def,
  use?: { expr: Expr; baseTy: Ty; wanted: Ty | undefined },
): Diagnostic {
  const message = `field \`${ident.name}\` of ${describeDef(owner)} \`${printDefPath(fcx.tcx, owner)}\` is private`;
  const diagnostic = error(ident.span, message, "E0616").label(ident.span, "private field");
  const method = use && !isAssignedTo(fcx, use.expr) ? methodNamed(fcx, use.baseTy, ident, use.wanted) : undefined;
  if (method !== undefined) {
    suggestMethodCall(
      fcx,
      diagnostic,
      `a method \`${ident.name}\` also exists, call it with parentheses`,
      use?.expr ?? ident,
      method,
    );
  }
  return diagnostic;
}

export function missingField(fcx: FnCtxt, expr: FieldExpr, ty: Ty): Diagnostic {
  const method = methodNamed(fcx, ty, expr.ident, undefined);
  if (method !== undefined) return methodAsField(fcx, expr, ty, method);
  return isNumeric(ty) || ty.kind === "bool" || ty.kind === "char" || ty.kind === "str"
    ? fieldOfPrimitive(fcx, expr, ty)
    : unknownField(fcx, expr, ty);
}

function methodAsField(fcx: FnCtxt, expr: FieldExpr, ty: Ty, method: Def): Diagnostic {
  const { ident, span } = expr;
  const diagnostic = error(
    ident.span,
    `attempted to take value of method \`${ident.name}\` on type \`${fcx.show(ty)}\``,
    "E0615",
  );
  diagnostic.label(ident.span, "method, not a field");
  const parent = fcx.parentExprOf(expr);
  if (parent?.kind === "call" && parent.callee === expr && /^\(.*\)$/s.test(span.snippet ?? "")) {
    const edits = [span.withHi(span.lo + 1), span.withLo(span.hi - 1)].map((paren) => ({ span: paren, text: "" }));
    return diagnostic.suggestEdits("remove wrapping parentheses to call the method", edits, "MachineApplicable");
  }
  if (isAssignedTo(fcx, expr)) {
    const pointee = ty.kind === "ptr" ? ty.pointee : undefined;
    if (pointee?.kind !== "adt" || !pointee.def.members.some(({ name }) => name === ident.name)) {
      return diagnostic.help("methods are immutable and cannot be assigned to");
    }
    const edits = [insertBefore(expr.base, "(*"), insertAfter(expr.base, ")")];
    return diagnostic.suggestEdits("to access the field, dereference first", edits, "MaybeIncorrect");
  }
  suggestMethodCall(
    fcx,
    diagnostic,
    "use parentheses to call the method",
    span.contains(ident.span) ? ident : expr,
    method,
  );
  return diagnostic;
}

function fieldOfPrimitive(fcx: FnCtxt, { base, ident }: FieldExpr, ty: Ty): Diagnostic {
  const diagnostic = error(
    ident.span,
    `\`${fcx.show(ty)}\` is a primitive type and therefore doesn't have fields`,
    "E0610",
  );
  const isBareInteger =
    ty.kind === "infer" && base.kind === "literal" && base.literal.kind === "int" && !base.span.fromExpansion;
  if (!isBareInteger) return diagnostic;
  const intro = "if intended to be a floating point literal, consider adding a `0` after the period";
  if (/^(f32|f64|[eE]\d*(f32|f64)?)$/.test(ident.name) && !/^[eE]f/.test(ident.name)) {
    diagnostic.suggestEdits(intro, [insertBefore(ident, "0")], "MaybeIncorrect");
  } else if (/^[fl]/i.test(ident.name) && /^[fl]\d*$/i.test(ident.name)) {
    const lower = ident.name.toLowerCase();
    const suffix = "f32".startsWith(lower) ? "f32" : lower === "l" || "f64".startsWith(lower) ? "f64" : undefined;
    if (suffix !== undefined)
      diagnostic.suggest(ident.span, `${intro} and a \`${suffix}\` suffix`, `0${suffix}`, "MaybeIncorrect", "verbose");
  }
  return diagnostic;
}

function unknownField(fcx: FnCtxt, expr: FieldExpr, ty: Ty): Diagnostic {
  const { base, ident } = expr;
  const diagnostic = noSuchField(fcx, ident, ty);
  labelMacroVariable(diagnostic, expr.ident.span, expr.span);
  if (!suggestAssociatedFunction(fcx, diagnostic, expr, ty))
    suggestOtherFields(fcx, diagnostic, ident, ty, ident.span.fromExpansion && !base.span.fromExpansion);
  const inner = peelRefs(ty);
  if (inner.kind === "ptr") {
    diagnostic.label(ident.span, "unknown field");
    const message = `\`${base.span.snippet ?? "the value"}\` is a raw pointer; try dereferencing it`;
    diagnostic.suggestEdits(message, [insertBefore(base, "(*"), insertAfter(base, ")")], "MaybeIncorrect");
  } else if (inner.kind === "opaque") suggestAwait(fcx, diagnostic, expr, inner);
  else diagnostic.label(ident.span, "unknown field");
  if (inner.kind === "array" && inner.length.kind === "value" && /^\d+$/.test(ident.name)) {
    const edits = [{ span: base.span.between(ident.span), text: "[" }, insertAfter(ident, "]")];
    const isInBounds = BigInt(ident.name) < inner.length.value;
    diagnostic.suggestEdits(
      "instead of using tuple indexing, use array indexing",
      edits,
      isInBounds ? "MachineApplicable" : "MaybeIncorrect",
    );
  } else if (inner.kind === "param") {
    const param = fcx.tcx.genericsOf(fcx.owner).all[inner.index];
    if (param.def !== undefined && !param.name.startsWith("impl "))
      diagnostic.label(param.def.span, `type parameter '${param.name}' declared here`);
  }
  suggestFnCall(
    fcx,
    diagnostic,
    base,
    ty,
    (output) => fieldsThroughAutoderef(fcx, ident.span, output)[0]?.some(({ name }) => name === ident.name) === true,
  );
  if (ident.name === "await") {
    diagnostic.note("to `.await` a `Future`, switch to Rust 2018 or later");
    diagnostic
      .help("pass `--edition 2024` to `rustc`")
      .note("for more on editions, read https://doc.rust-lang.org/edition-guide");
  }
  return diagnostic;
}

function suggestAwait(fcx: FnCtxt, diagnostic: Diagnostic, { base, ident }: FieldExpr, ty: Ty): void {
  const output = futureOutputOf(fcx.ecx, ty);
  if (
    output?.kind !== "adt" ||
    output.def.kind === "enum" ||
    !output.def.members.some(({ name }) => name === ident.name)
  ) {
    diagnostic.label(ident.span, "unknown field");
    return;
  }
  diagnostic.label(ident.span, "field not available in `impl Future`, but it is available in its `Output`");
  if (!fcx.frame.isAsync) {
    const place = new MultiSpan(base.span).label(fcx.frame.def.span, "this is not `async`");
    diagnostic.note(
      "this implements `Future` and its output type has the field, but the future cannot be awaited in a synchronous function",
      place,
    );
    return;
  }
  diagnostic.suggestEdits(
    "consider `await`ing on the `Future` to access the field",
    [insertAfter(base, ".await")],
    "MaybeIncorrect",
  );
}

function suggestOtherFields(fcx: FnCtxt, diagnostic: Diagnostic, ident: Ident, baseTy: Ty, isFromMacro: boolean): void {
  const { span } = ident;
  const wraps = baseTy.kind === "adt" && (isLibraryAdt(baseTy, "Option") || isLibraryAdt(baseTy, "Result"));
  const payload = wraps ? tyAt(baseTy.args, 0) : undefined;
  const [ty, unwrap] = payload === undefined ? [baseTy, ""] : [payload, "unwrap()."];
  for (const fields of fieldsThroughAutoderef(fcx, span, ty)) {
    const paths = nestedFieldPaths(fcx, span, fields, ({ name }) => name === ident.name)
      .map(
        (path) =>
          unwrap +
          path
            .slice(0, -1)
            .map((name) => `${name}.`)
            .join(""),
      )
      .sort();
    const names = fields
      .filter(({ def }) => def === undefined || isSuggestableField(fcx, def, span))
      .map(({ name }) => name);
    const similar = findBestMatch(names, ident.name);
    if (paths.length > 0) {
      const message = `${agree(paths.length, "one", "some")} of the expressions' fields ${agree(paths.length, "has", "have")} a field of the same name`;
      diagnostic.suggestAlternatives(
        message,
        paths.map((path) => [insertBefore(ident, path)]),
        "MaybeIncorrect",
      );
    } else if (similar !== undefined && !(/^\d+$/.test(ident.name) && /^\d+$/.test(similar))) {
      diagnostic.suggest(span, "a field with a similar name exists", unwrap + similar, "MaybeIncorrect", "verbose");
    } else if (names.length > 0 && !isFromMacro) {
      diagnostic.note(
        `available field${plural(names.length)} ${agree(names.length, "is", "are")}: ${listNames(names)}`,
      );
    }
  }
}

function suggestAssociatedFunction(
  fcx: FnCtxt,
  diagnostic: Diagnostic,
  { ident, span }: FieldExpr,
  baseTy: Ty,
): boolean {
  const ty = peelRefs(baseTy);
  const items = ty.kind === "adt" ? fcx.tcx.inherentImplsOf(ty.def).flatMap(({ members }) => members) : [];
  const item = items.find(({ kind, name, flags }) => kind === "assocFn" && name === ident.name && !flags.hasSelf);
  if (item === undefined || ty.kind !== "adt") return false;
  diagnostic
    .label(ident.span, "this is an associated function, not a method")
    .note("found the following associated function; to be used as method, it must have a `self` parameter")
    .note(
      `the candidate is defined in an impl for the type \`${fcx.show(fcx.tcx.typeOf(parentOf(item)))}\``,
      item.span,
    );
  const path = `${printDefPathWithArgs(fcx.tcx, ty.def, ty.args).replace("<", "::<")}::${ident.name}`;
  diagnostic.suggest(span, "use associated function syntax instead", path, "MachineApplicable", "verbose");
  return true;
}

export function implicitDerefOfUnionField(span: Span): Diagnostic {
  return error(span, "not automatically applying `DerefMut` on `ManuallyDrop` union field")
    .help("writing to this reference calls the destructor for the old value")
    .help("add an explicit `*` if that is desired, or call `ptr::write` to not run the destructor");
}
