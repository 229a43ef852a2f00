/** The wording for patterns that cannot match their value: E0029, E0033, E0527 to E0529, E0730, and additions to E0308. */

import { type Diagnostic, error } from "../../diagnostics/diagnostic.js";
import { counted } from "../../diagnostics/wording.js";
import { type Def, describeDef } from "../../resolve/def.js";
import type { Local } from "../../resolve/resolutions.js";
import type { Span } from "../../source/span.js";
import type { Pat, PatOf } from "../../syntax/ast.js";
import { lastSegment } from "../../syntax/paths.js";
import { hasError, isLibraryAdt, peelRefs } from "../../types/inspect.js";
import { printTerm } from "../../types/print.js";
import type { Ty } from "../../types/terms.js";
import type { FnCtxt } from "../context.js";
import type { Scrutinee } from "../pat/matcher.js";
import { insertAfter, insertBefore, payloadOf } from "../suggest/common.js";

export interface RangeEnd {
  readonly span: Span;
  readonly ty: Ty;
}

export function explainRangeEnd(fcx: FnCtxt, diagnostic: Diagnostic, other: RangeEnd | undefined): void {
  if (other !== undefined && !hasError(other.ty))
    diagnostic.label(other.span, `this is of type \`${printTerm(fcx.tcx, other.ty)}\``);
}

export function badRangeEnds(fcx: FnCtxt, span: Span, ends: readonly RangeEnd[], bad: readonly RangeEnd[]): Diagnostic {
  const diagnostic = error(
    bad.length === 2 ? span : bad[0].span,
    "only `char` and numeric types are allowed in range patterns",
    "E0029",
  );
  for (const end of ends) {
    if (bad.includes(end))
      diagnostic.label(end.span, `this is of type \`${fcx.show(end.ty)}\` but it should be \`char\` or numeric`);
    else explainRangeEnd(fcx, diagnostic, end);
  }
  return diagnostic;
}

export function cannotDerefPattern(fcx: FnCtxt, span: Span, ty: Ty): Diagnostic {
  const message = `type \`${fcx.show(ty)}\` cannot be dereferenced`;
  return error(span, message, "E0033").label(span, message);
}

export function selfIsNoPattern(span: Span, expected: string, found: string, code: string): Diagnostic {
  return error(span, `expected ${expected}, found ${found} \`Self\``, code).label(span, `not a ${expected}`);
}

export function arrayLengthMismatch(span: Span, written: number, length: bigint, hasRest: boolean): Diagnostic {
  const elements = counted(Number(length), "element");
  if (!hasRest)
    return error(span, `pattern requires ${counted(written, "element")} but array has ${length}`, "E0527").label(
      span,
      `expected ${elements}`,
    );
  const message = `pattern requires at least ${counted(written, "element")} but array has ${length}`;
  return error(span, message, "E0528").label(span, `pattern cannot match array of ${elements}`);
}

export function unknownArrayLength(span: Span): Diagnostic {
  return error(span, "cannot pattern-match on an array without a fixed length", "E0730");
}

export function notASlice(fcx: FnCtxt, span: Span, ty: Ty, { origin, span: valueSpan }: Scrutinee): Diagnostic {
  const shown = fcx.show(ty);
  const diagnostic = error(span, `expected an array or slice, found \`${shown}\``, "E0529").label(
    span,
    `pattern cannot match with input type \`${shown}\``,
  );
  const whole = origin && fcx.typeOf(origin);
  if (whole === undefined || valueSpan === undefined) return diagnostic;
  if (ty.kind === "ref" && (ty.pointee.kind === "array" || ty.pointee.kind === "slice")) return diagnostic;
  const isSequence = (each: Ty): boolean => isLibraryAdt(each, "Vec") || each.kind === "slice" || each.kind === "array";
  if (![...fcx.autoderef(span, ty)].some(({ kind }) => kind === "slice" || kind === "array")) return diagnostic;
  if (payloadOf(peelRefs(whole)) !== undefined) {
    diagnostic.suggestEdits(
      "consider using `as_deref` here",
      [insertAfter({ span: valueSpan }, ".as_deref()")],
      "MaybeIncorrect",
    );
  } else if (isSequence(peelRefs(whole)))
    diagnostic.suggestEdits("consider slicing here", [insertAfter({ span: valueSpan }, "[..]")], "MachineApplicable");
  return diagnostic;
}

export function explainAlternativeBinding(fcx: FnCtxt, diagnostic: Diagnostic, pat: Local, first: Local): void {
  const [expected, found] = [first, pat].map((local) => fcx.resolveVars(fcx.locals.get(local) ?? fcx.taint()));
  diagnostic.label(first.span, `first introduced with type \`${fcx.show(expected)}\` here`);
  let holder = fcx.parentOf(pat);
  while (holder?.node === "pat" || holder?.node === "patField") holder = fcx.parentOf(holder);
  diagnostic.note(
    `${holder?.node === "arm" ? "in the same arm, " : ""}a binding must have the same type in all alternatives`,
  );
  if (!pat.byRef && expected.kind === "ref" && fcx.canEq(expected.pointee, found)) {
    diagnostic.suggestEdits("consider adding `ref`", [insertBefore(pat, "ref ")], "MaybeIncorrect");
  } else if (pat.byRef && !pat.mutable && found.kind === "ref" && fcx.canEq(expected, found.pointee)) {
    diagnostic.suggest(
      pat.span.withHi(pat.span.lo + "ref ".length),
      "consider removing `ref`",
      "",
      "MaybeIncorrect",
      "verbose",
    );
  }
}

/** `&x` against a value that is no reference. */
export function explainBorrowPattern(fcx: FnCtxt, diagnostic: Diagnostic, pat: PatOf<"ref">): void {
  const binding = pat.pat;
  if (binding.kind !== "ident" || fcx.tcx.resolutions.resOfIdentPat(binding).kind !== "local") return;
  const parent = fcx.parentOf(pat);
  const { name } = binding.ident;
  const prefix = pat.span.until(binding.span);
  const closing = pat.span.withLo(binding.span.hi);
  const removals = [prefix, ...(closing.isEmpty ? [] : [closing])].map((span) => ({ span, text: "" }));
  const operator = pat.mutable ? "&mut " : "&";
  const noun =
    parent?.node === "param"
      ? "parameter"
      : parent?.node === "stmt"
        ? "variable"
        : parent?.node === "arm" || (parent?.node === "pat" && parent.kind !== "ref")
          ? "binding"
          : undefined;
  const mutableHint = pat.mutable && noun !== undefined ? `to declare a mutable ${noun} use` : undefined;
  if (parent?.node === "param" && parent.ty.kind !== "infer") {
    const edits = [{ span: prefix, text: "" }, insertBefore(parent.ty, operator)];
    diagnostic.suggestEdits(
      `to take parameter \`${name}\` by reference, move \`${operator.trim()}\` to the type`,
      edits,
      "MachineApplicable",
    );
  } else if (parent?.node === "param" || parent?.node === "arm" || parent?.node === "pat") {
    diagnostic.suggestEdits(`consider removing \`${operator.trim()}\` from the pattern`, removals, "MaybeIncorrect");
  } else {
    if (mutableHint !== undefined) diagnostic.suggest(pat.span, mutableHint, `mut ${name}`, "MachineApplicable");
    return;
  }
  if (mutableHint !== undefined) diagnostic.note(`${mutableHint}: \`mut ${name}\``, pat.span);
}

/** A name that was meant to bind a variable is that of a constant or a unit struct. */
export function explainConstantPattern(fcx: FnCtxt, diagnostic: Diagnostic, pat: Pat, def: Def, ty: Ty): void {
  if (!fcx.tcx.isLocal(def)) return;
  const what = describeDef(def);
  diagnostic.label(def.span, `${what} defined here`);
  const isRelative = pat.kind === "path" && fcx.tcx.resolutions.resOf(pat.path).unresolved > 0;
  const ident =
    pat.kind === "ident"
      ? pat.ident
      : pat.kind === "path" && (isRelative || pat.path.segments.length === 1)
        ? lastSegment(pat.path).ident
        : undefined;
  if (ident === undefined) return;
  diagnostic.label(
    pat.span,
    `\`${ident.name}\` is interpreted as ${/^[aeio]/.test(what) ? "an" : "a"} ${what}, not a new binding`,
  );
  const other = `other_${ident.name.toLowerCase()}`;
  const parent = fcx.parentOf(pat);
  // The pattern of a `for` is a field of the `Some` that the loop matches on.
  if (parent?.node === "patField" || (parent?.node === "expr" && parent.kind === "for")) {
    diagnostic.suggestEdits(
      "bind the struct field to a different name instead",
      [insertAfter(ident, `: ${other}`)],
      "HasPlaceholders",
    );
  } else if (ty.kind !== "adt" || !/^Range(Full|From|To|Inclusive|ToInclusive)?$/.test(ty.def.flags.langItem ?? "")) {
    diagnostic.suggest(ident.span, "introduce a new binding instead", other, "HasPlaceholders");
  } else if (def.node?.node === "item" && def.node.kind === "const" && def.node.value?.kind === "range") {
    diagnostic.suggest(
      ident.span,
      "you may want to move the range into the match block",
      def.node.value.span.snippet ?? "",
      "MachineApplicable",
      "verbose",
    );
  } else {
    diagnostic.note(
      "constants only support matching by type, if you meant to match against a range of values, consider using a range pattern like `min ..= max` in the match block",
    );
  }
}
