/** Wording a mismatch between two types, signatures or trait references: rustc's `note_type_err`. */
import { type Diagnostic, error as newError } from "../../diagnostics/diagnostic.js";
import type { Cause } from "../../solve/cause.js";
import type { TypeMismatch } from "../../solve/obligation.js";
import type { Span } from "../../source/span.js";
import { eraseRegions } from "../../types/fold.js";
import { FORCE_TRIMMED } from "../../types/print.js";
import type { Term, Ty } from "../../types/terms.js";
import type { ExplainCtxt } from "../context.js";
import { noteShadowedImpl } from "./associated.js";
import { sameTypeModuloInfer } from "./compare.js";
import { describeTypeError, sortString } from "./describe.js";
import { explainKinds } from "./kinds.js";
import { suggestLiteralFix } from "./literals.js";
import { noteOrigin } from "./origin.js";
import { suggestForTypes } from "./suggest.js";
import { isSimpleText, labelUnnameable, noteValues, printValues } from "./values.js";

export { considerReturningBinding, couldRemoveSemicolon, suggestRemovingSemicolon, valueSpanOf } from "./blocks.js";
export { futureOutputOf, sameTypeModuloInfer } from "./compare.js";
export { prefixString, sortString } from "./describe.js";
export { diffTypes, noteExpectedFound } from "./diff.js";

export interface MismatchValues {
  readonly expected: Term;
  readonly found: Term;
  /** Whether the two `fnPtr`s stand for signatures. */
  readonly isSignature?: boolean;
}

export interface TyPair {
  readonly expected: Ty;
  readonly found: Ty;
}

export interface NoteOptions {
  /** With `swap`, the mismatch is described there, and `text` goes at the error's own place. */
  readonly secondary?: { readonly span: Span; readonly text: string; readonly swap?: boolean };
  /** Whether a simple mismatch is a label even where it is not at the error's own place. */
  readonly preferLabel?: boolean;
  readonly overrideSpan?: Span;
}

function headline({ code }: Cause, error: TypeMismatch): readonly [message: string, code: string] {
  switch (code.kind) {
    case "compareImplItem": {
      const { kind } = code.implItem;
      return [
        `${kind === "assocFn" ? "method" : kind === "assocTy" ? "associated type" : "const"} not compatible with trait`,
        "E0308",
      ];
    }
    case "matchArm":
      return ["`match` arms have incompatible types", "E0308"];
    case "ifExpression":
      return ["`if` and `else` have incompatible types", "E0308"];
    case "ifWithoutElse":
      return ["`if` may be missing an `else` clause", "E0317"];
    case "letElse":
      return ["`else` clause of `let...else` does not diverge", "E0308"];
    case "mainFunctionType":
      return ["`main` function has wrong type", "E0580"];
    case "methodReceiver":
      return ["mismatched `self` parameter type", "E0308"];
    default:
      if (code.kind === "blockTail" && code.isTryDesugaring) return ["`?` operator has incompatible types", "E0308"];
      if (error.kind === "cyclicTy" && (error.ty.kind === "closure" || error.ty.kind === "coroutine")) {
        return ["closure/coroutine type that references itself", "E0644"];
      }
      return [
        error.kind === "intrinsicCast" ? "cannot coerce intrinsics to function pointers" : "mismatched types",
        "E0308",
      ];
  }
}

function resolveValues({ infcx }: ExplainCtxt, values: MismatchValues): MismatchValues {
  return { ...values, expected: infcx.resolve(values.expected), found: infcx.resolve(values.found) };
}

function tysOf({ expected, found, isSignature }: MismatchValues): TyPair | undefined {
  return expected.sort === "ty" && found.sort === "ty" && !isSignature ? { expected, found } : undefined;
}

/** The diagnostic is not yet reported. It should not be if either value has an error in it. */
export function reportMismatch(ecx: ExplainCtxt, cause: Cause, given: MismatchValues, error: TypeMismatch): Diagnostic {
  const diagnostic = newError(cause.span, ...headline(cause, error));
  const values = resolveValues(ecx, given);
  const tys = tysOf(values);
  if (tys !== undefined) suggestLiteralFix(ecx, diagnostic, cause, tys, error);
  if (cause.code.kind === "blockTail" && cause.code.isTryDesugaring) {
    const [expected, found] = printValues(ecx, values);
    diagnostic.note(`\`?\` operator cannot convert from \`${found}\` to \`${expected}\``);
  }
  noteTypeError(ecx, diagnostic, cause, values, error);
  if (tys !== undefined) noteShadowedImpl(ecx, diagnostic, tys);
  return diagnostic;
}

export function noteTypeError(
  ecx: ExplainCtxt,
  diagnostic: Diagnostic,
  cause: Cause,
  given: MismatchValues | undefined,
  error: TypeMismatch,
  options: NoteOptions = {},
): void {
  const span = options.overrideSpan ?? cause.span;
  const values = given === undefined || error.kind === "cyclicTy" ? undefined : resolveValues(ecx, given);
  const whole = values && tysOf(values);
  if (values?.expected.sort === "ty") labelUnnameable(ecx, diagnostic, values, span);
  labelMismatch(ecx, diagnostic, span, whole, error, options);
  if (values !== undefined) noteValues(ecx, diagnostic, values, whole, error);

  // Within a pattern, the error knows better than the values which type was expected.
  const tys = error.kind === "sorts" && error.found === whole?.found ? error : whole;
  const { code } = cause;
  if (tys !== undefined && error.kind !== "regionsInsufficientlyPolymorphic") {
    if (code.kind !== "pattern" || sameTypeModuloInfer(ecx, code.rootTy, tys.expected))
      suggestForTypes(ecx, diagnostic, cause, span, tys, error);
  }
  if (error.kind === "sorts" || error.kind === "argumentSorts") explainKinds(ecx, diagnostic, cause, span, error);
  if (error.kind === "cyclicTy" && (error.ty.kind === "closure" || error.ty.kind === "coroutine")) {
    diagnostic.note(
      "closures cannot capture themselves or take themselves as argument;\nthis error may be the result of a recent compiler bug-fix,\nsee issue #46062 <https://github.com/rust-lang/rust/issues/46062>\nfor more information",
    );
  }
  if (tys !== undefined && !(error.kind === "sorts" && error.expected === tys.expected && error.found === tys.found)) {
    explainKinds(ecx, diagnostic, cause, span, tys);
  }
  const selfTy = values?.expected.kind === "trait" ? values.expected.args[0] : undefined;
  if (selfTy?.kind === "closure" && error.kind.startsWith("regions")) {
    diagnostic.note("this closure does not fulfill the lifetime requirements", selfTy.def.span);
  }
  noteOrigin(ecx, diagnostic, cause, tys, error);
}

function labelMismatch(
  ecx: ExplainCtxt,
  diagnostic: Diagnostic,
  span: Span,
  tys: TyPair | undefined,
  error: TypeMismatch,
  { secondary, preferLabel }: NoteOptions,
): void {
  const isSimple = tys !== undefined && isSimpleText(tys.expected) && isSimpleText(tys.found);
  const say = (at: Span, text: string): void => {
    const { primary } = diagnostic.spans;
    if ((preferLabel && isSimple) || (primary.length === 1 && primary[0].equals(at))) diagnostic.label(at, text);
    else diagnostic.note(text, at);
  };
  const described = describeTypeError(ecx, error);
  if (secondary?.swap) {
    say(secondary.span, tys === undefined ? described : `expected this to be \`${ecx.print(tys.expected)}\``);
    say(span, secondary.text);
  } else if (secondary !== undefined) {
    say(span, described);
    say(secondary.span, secondary.text);
  } else if (tys !== undefined && (error.kind === "sorts" || error.kind === "argumentSorts")) {
    const [expected, found] = [tys.expected, tys.found].map((ty) =>
      sortString(ecx.tcx, eraseRegions(ty), FORCE_TRIMMED),
    );
    say(span, expected === found ? described : `expected ${expected}, found ${found}`);
  } else say(span, described);
}
