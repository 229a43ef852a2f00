/** The wording for casts that are not allowed: E0054, E0604 to E0607, E0620, E0641 and E0804. */
import { type Diagnostic, error } from "../../diagnostics/diagnostic.js";
import { list, plural, quoted } from "../../diagnostics/wording.js";
import type { Def } from "../../resolve/def.js";
import { assertNever } from "../../source/assert.js";
import { isLibraryAdt, isNumeric } from "../../types/inspect.js";
import { ERASED, INTS, mkRef } from "../../types/make.js";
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
        | "foreignNonExhaustive"
        | "enumWithDrop";
    }
  | { readonly kind: "needsDeref" | "needsInteger" | "needsRawPointer" | "needsThinPointer" }
  | { readonly kind: "unknownPointer"; readonly side: "from" | "to" }
  | { readonly kind: "intToWide"; readonly metadata: string | undefined }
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
      return cast.to.kind === "int" ? invalid().help("cast through a raw pointer first") : invalid();
    case "needsThinPointer":
      return invalid().help("cast through a thin pointer first");
    case "differentMetadata":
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
      if (failure.side === "from") return error(span, message, "E0641").label(span, note);
      return error(expr.ty.span, message, "E0641").label(expr.ty.span, "needs more type information").note(note);
    }
    case "intToWide": {
      const { metadata } = failure;
      const message = `cannot cast \`${from}\` to a pointer that ${metadata === undefined ? "may be" : "is"} wide`;
      return error(expr.ty.span, message, "E0606")
        .label(
          expr.ty.span,
          `creating a \`${to}\` requires both an address and ${metadata ?? "type-specific metadata"}`,
        )
        .label(operand.span, "consider casting this expression to `*const ()`, then using `core::ptr::from_raw_parts`");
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

function nonPrimitiveCast(fcx: FnCtxt, { expr, from, to }: PendingCast): Diagnostic {
  const { span, operand } = expr;
  const diagnostic = error(span, `non-primitive cast: \`${fcx.show(from)}\` as \`${fcx.show(to)}\``, "E0605");
  const borrow = borrowThatFits(fcx, from, to);
  if (borrow !== undefined) {
    const needsParens = precedenceOf(operand) < Precedence.prefix;
    const edits = [
      insertBefore(operand, borrow + (needsParens ? "(" : "")),
      ...(needsParens ? [insertAfter(operand, ")")] : []),
    ];
    if (to.kind === "ref" && mayCoerce(fcx, to, mkRef(ERASED, from, to.isMutable)))
      edits.push({ span: operand.span.shrinkToHi().to(expr.ty.span), text: "" });
    return diagnostic
      .label(span, "invalid cast")
      .suggestEdits("consider borrowing the value", edits, "MachineApplicable");
  }
  const converts = to.kind !== "ref" && to.kind !== "ptr" && fcx.implements(to, fcx.tcx.diagnosticItem("From"), from);
  if (converts) {
    const name =
      to.kind === "adt" && to.args.length > 0 && expr.ty.span.snippet !== undefined
        ? expr.ty.span.snippet.replace(/^([\w:]+?)(::)?</, "$1::<")
        : fcx.show(to);
    const edits = [
      insertBefore(operand, `${name}::from(`),
      { span: operand.span.shrinkToHi().to(expr.ty.span), text: ")" },
    ];
    diagnostic.suggestEdits("consider using the `From` trait instead", edits, "MaybeIncorrect");
  }
  const isEnumToNumber = from.kind === "adt" && from.def.kind === "enum" && isNumeric(to);
  const message = isEnumToNumber
    ? "an `as` expression can be used to convert enum types to numeric types only if the enum type is unit-only or field-less"
    : "an `as` expression can only be used to convert between primitive types or to coerce to a specific trait object";
  if (from.kind === "fnDef" || from.kind === "closure" || to.kind === "fnPtr")
    return diagnostic.label(span, "invalid cast");
  if (converts) diagnostic.note(message);
  else diagnostic.label(span, message);
  if (isEnumToNumber)
    diagnostic.note("see https://doc.rust-lang.org/reference/items/enumerations.html#casting for more information");
  return diagnostic;
}

function borrowThatFits(fcx: FnCtxt, from: Ty, to: Ty): string | undefined {
  if (to.kind !== "ref" && to.kind !== "ptr") return undefined;
  const prefix = to.isMutable ? "&mut " : "&";
  if (to.kind === "ref" && from.kind === "ptr" && mayCoerce(fcx, mkRef(ERASED, from.pointee, to.isMutable), to))
    return `${prefix}*`;
  return mayCoerce(fcx, mkRef(ERASED, from, to.isMutable), to) ? prefix : undefined;
}
