/** The wording for casts that are not allowed: E0054, E0604 to E0607, E0620, E0641 and E0804. */
import { type Diagnostic, error } from "../../diagnostics/diagnostic.js";
import { list, plural, quoted } from "../../diagnostics/wording.js";
import type { Def } from "../../resolve/def.js";
import { assertNever } from "../../source/assert.js";
import { isLibraryAdt, isNumeric, peelRefs } from "../../types/inspect.js";
import { BOOL, ERASED, INTS, mkRef } from "../../types/make.js";
import { printDefPath } from "../../types/print.js";
import type { Ty } from "../../types/terms.js";
import { mayCoerce } from "../coerce/coerce.js";
import type { FnCtxt } from "../context.js";
import type { PendingCast } from "../frame.js";
import { insertAfter, insertBefore } from "../suggest/common.js";
import { Precedence, precedenceOf } from "../syntax.js";

export type CastError =
  | {
      readonly kind:
        | "nonScalar"
        | "illegal"
        | "toBool"
        | "toChar"
        | "thinToWide"
        | "differentMetadata"
        | "unknownMetadata"
        | "differentVtables"
        | "foreignNonExhaustive"
        | "enumWithDrop";
    }
  | { readonly kind: "needsDeref" | "needsInteger" | "needsRawPointer" | "needsThinPointer" }
  | { readonly kind: "unknownPointer"; readonly side: "from" | "to" }
  | { readonly kind: "intToWide"; readonly metadata: string | undefined; readonly param: string | undefined }
  | { readonly kind: "addsAutoTraits"; readonly added: readonly Def[] };

export function castToUnsized(fcx: FnCtxt, { expr, from, to }: PendingCast): Diagnostic {
  const target = fcx.show(to);
  const diagnostic = error(expr.span, `cast to unsized type: \`${fcx.show(from)}\` as \`${target}\``, "E0620");
  if (from.kind === "ref") {
    const prefix = from.isMutable ? "&mut " : "&";
    return diagnostic.suggestEdits(
      "consider casting to a reference instead",
      [insertBefore(expr.ty, prefix)],
      "MachineApplicable",
    );
  }
  if (isLibraryAdt(from, "owned_box")) {
    return diagnostic.suggestEdits(
      "you can cast to a `Box` instead",
      [insertBefore(expr.ty, "Box<"), insertAfter(expr.ty, ">")],
      "MachineApplicable",
    );
  }
  return diagnostic.help("consider using a box or reference as appropriate", expr.operand.span);
}

export function invalidCast(fcx: FnCtxt, cast: PendingCast, failure: CastError): Diagnostic {
  const { expr } = cast;
  const { span, operand } = expr;
  const [from, to] = [fcx.show(cast.from), fcx.show(cast.to)];
  const invalid = (): Diagnostic => error(span, `casting \`${from}\` as \`${to}\` is invalid`, "E0606");
  switch (failure.kind) {
    case "illegal":
      return invalid();
    case "needsDeref":
      if (operand.kind === "borrow") {
        return invalid().suggest(
          operand.span.until(operand.operand.span),
          "remove the unneeded borrow",
          "",
          "MachineApplicable",
          "verbose",
        );
      }
      return invalid().suggestEdits("dereference the expression", [insertBefore(operand, "*")], "MachineApplicable");
    case "needsInteger":
      return invalid().help("cast through an integer first");
    case "needsRawPointer":
      if (cast.to === BOOL) return suggestIsEmpty(fcx, invalid(), cast);
      return cast.to.kind === "int" ? invalid().help("cast through a raw pointer first") : invalid();
    case "needsThinPointer":
      return invalid().help("cast through a thin pointer first");
    case "differentMetadata":
      return invalid().note("the pointers have different metadata");
    case "differentVtables":
      return invalid().note("the trait objects may have different vtables");
    case "unknownMetadata":
      return invalid().note("the pointers may have different metadata");
    case "foreignNonExhaustive":
      return invalid().note("cannot cast an enum with a non-exhaustive variant when it's defined in another crate");
    case "enumWithDrop":
      return error(span, `cannot cast enum \`${from}\` into integer \`${to}\` because it implements \`Drop\``);
    case "thinToWide":
      return error(span, `cannot cast thin pointer \`${from}\` to wide pointer \`${to}\``, "E0607");
    case "toBool": {
      const diagnostic = error(span, `cannot cast \`${from}\` as \`bool\``, "E0054");
      if (!isNumeric(cast.from)) return diagnostic.label(span, "unsupported cast");
      return diagnostic.suggest(
        span.withLo(operand.span.hi),
        "compare with zero instead",
        " != 0",
        "MachineApplicable",
        "verbose",
      );
    }
    case "toChar":
      return castToChar(cast, from);
    case "nonScalar":
      return nonPrimitiveCast(fcx, cast);
    case "unknownPointer": {
      const message = `cannot cast ${failure.side} a pointer of an unknown kind`;
      const note = "the type information given here is insufficient to check whether the pointer cast is valid";
      if (failure.side === "from") return error(expr.ty.span, message, "E0641").label(span, note);
      return error(expr.ty.span, message, "E0641").label(expr.ty.span, "needs more type information").note(note);
    }
    case "intToWide": {
      const { metadata, param } = failure;
      const message = `cannot cast \`${from}\` to a pointer that ${metadata === undefined ? "may be" : "is"} wide`;
      const diagnostic = error(expr.ty.span, message, "E0606");
      if (param !== undefined)
        diagnostic.note(`the type parameter \`${param}\` is not known to be \`Sized\`, so this pointer may be wide`);
      return diagnostic
        .label(
          expr.ty.span,
          `creating a \`${to}\` requires both an address and ${metadata ?? "type-specific metadata"}`,
        )
        .label(
          operand.span.ancestorInside(span) ?? operand.span,
          "consider casting this expression to `*const ()`, then using `core::ptr::from_raw_parts`",
        );
    }
    case "addsAutoTraits": {
      const names = failure.added.map((def) => quoted(printDefPath(fcx.tcx, def))).sort();
      return error(
        span,
        `cannot add auto trait${plural(names.length)} ${list(names)} to dyn bound via pointer cast`,
        "E0804",
      )
        .label(span, "unsupported cast")
        .note("this could allow UB elsewhere")
        .help("use `transmute` if you're sure this is sound");
    }
    default:
      return assertNever(failure);
  }
}

function castToChar({ expr, from }: PendingCast, shown: string): Diagnostic {
  const { span, operand } = expr;
  const diagnostic = error(span, `only \`u8\` can be cast as \`char\`, not \`${shown}\``, "E0604").label(
    span,
    "invalid cast",
  );
  if (from === INTS.u32) {
    const edits = [
      insertBefore(operand, "char::from_u32("),
      { span: operand.span.shrinkToHi().to(expr.ty.span), text: ")" },
    ];
    diagnostic.suggestEdits("consider using `char::from_u32` instead", edits, "MachineApplicable");
  } else if (from === INTS.i8) diagnostic.help("consider casting from `u8` instead", span);
  else if (isNumeric(from)) diagnostic.help("consider using `char::from_u32` instead (via a `u32`)", span);
  return diagnostic;
}

function nonPrimitiveCast(fcx: FnCtxt, cast: PendingCast): Diagnostic {
  const { expr, from, to } = cast;
  const { span, operand } = expr;
  const diagnostic = error(span, `non-primitive cast: \`${fcx.show(from)}\` as \`${fcx.show(to)}\``, "E0605");
  const tail = operand.span.shrinkToHi().to(expr.ty.span);
  if (operand.kind === "borrow" && operand.span.snippet !== undefined)
    diagnostic.note(`casting reference expression \`${operand.span.snippet}\` because \`&\` binds tighter than \`as\``);
  if (
    from.kind === "ref" &&
    to.kind === "ref" &&
    to.isMutable &&
    !from.isMutable &&
    mayCoerce(fcx, mkRef(ERASED, from.pointee, true), to)
  ) {
    return diagnostic
      .label(span, "invalid cast")
      .note("this reference is immutable", operand.span)
      .note("trying to cast to a mutable reference type", expr.ty.span);
  }
  const borrow = borrowThatFits(fcx, from, to);
  if (borrow !== undefined) {
    const needsParens = precedenceOf(operand) < Precedence.prefix && !/^\(.*\)$/s.test(operand.span.snippet ?? "");
    const written = { span: operand.span.ancestorInside(span) ?? operand.span };
    const edits = [
      insertBefore(written, borrow + (needsParens ? "(" : "")),
      ...(needsParens ? [insertAfter(written, ")")] : []),
    ];
    if (from.kind === "ptr" && to.kind === "ref" && from.pointee === to.pointee) edits.push({ span: tail, text: "" });
    return diagnostic
      .label(span, "invalid cast")
      .suggestEdits("consider borrowing the value", edits, "MachineApplicable");
  }
  if (to.kind !== "ref" && to.kind !== "ptr" && fcx.implements(to, fcx.tcx.diagnosticItem("From"), from)) {
    const name = to.kind === "adt" ? fcx.show(to).replace("<", "::<") : fcx.show(to);
    const edits = [insertBefore(operand, `${name}::from(`), { span: tail, text: ")" }];
    diagnostic.suggestEdits("consider using the `From` trait instead", edits, "MaybeIncorrect");
  }
  if (to.kind === "fnPtr") diagnostic.label(span, "invalid cast");
  else if (from.kind === "adt" && from.def.kind === "enum" && isNumeric(to)) {
    diagnostic
      .label(
        span,
        "an `as` expression can be used to convert enum types to numeric types only if the enum type is unit-only or field-less",
      )
      .note("see https://doc.rust-lang.org/reference/items/enumerations.html#casting for more information");
  } else {
    diagnostic.label(
      span,
      "an `as` expression can only be used to convert between primitive types or to coerce to a specific trait object",
    );
  }
  return to === BOOL ? suggestIsEmpty(fcx, diagnostic, cast) : diagnostic;
}

/** A string or a slice that is cast to `bool` was meant to be tested for contents. */
function suggestIsEmpty(fcx: FnCtxt, diagnostic: Diagnostic, { expr, from }: PendingCast): Diagnostic {
  const { operand, span } = expr;
  const target = [...fcx.autoderef(operand.span, from)].find(({ kind }) => kind === "str" || kind === "slice");
  if (target === undefined) return diagnostic;
  if (target !== peelRefs(from))
    diagnostic.note(
      `this expression \`Deref\`s to \`${fcx.show(target)}\` which implements \`is_empty\``,
      operand.span,
    );
  const whole = operand.span.ancestorInside(span) ?? operand.span;
  return diagnostic.suggestEdits(
    `consider using the \`is_empty\` method on \`${fcx.show(from)}\` to determine if it contains anything`,
    [insertBefore({ span: whole }, "!"), { span: span.withLo(whole.hi), text: ".is_empty()" }],
    "MaybeIncorrect",
  );
}

function borrowThatFits(fcx: FnCtxt, from: Ty, to: Ty): string | undefined {
  if (to.kind !== "ref" && to.kind !== "ptr") return undefined;
  const prefix = to.isMutable ? "&mut " : "&";
  if (to.kind === "ref" && from.kind === "ptr" && mayCoerce(fcx, mkRef(ERASED, from.pointee, to.isMutable), to))
    return `${prefix}*`;
  return mayCoerce(fcx, mkRef(ERASED, from, to.isMutable), to) ? prefix : undefined;
}
