/** Wording for impls that conflict, and for impls of the traits that the compiler treats specially. */

import { type Diagnostic, error } from "../../diagnostics/diagnostic.js";
import { higherLimitHelp } from "../../diagnostics/gates.js";
import type { Def } from "../../resolve/def.js";
import type { AmbiguityCause, Overlap } from "../../solve/index.js";
import type { Span } from "../../source/span.js";
import { selfTyOf } from "../../types/generics.js";
import {
  FULL_PATHS,
  printDefPath,
  printImplHeader,
  printTerm,
  printTraitPath,
  printTraitSugared,
} from "../../types/print.js";
import type { Tcx } from "../../types/tcx.js";
import type { TraitPredicate, Ty } from "../../types/terms.js";
import { selfTySpanOf } from "../syntax.js";

/** A self type that is still a variable is not worth naming. */
function forType(tcx: Tcx, selfTy: Ty, lead: string): string {
  return selfTy.kind === "infer" || selfTy.kind === "param" ? "" : ` ${lead} \`${printTerm(tcx, selfTy)}\``;
}

export function conflictingImpls(tcx: Tcx, impl: Def, other: Def, overlap: Overlap): Diagnostic {
  const { traitRef, selfTy } = overlap;
  const trait = traitRef && printTraitSugared(tcx, asPositive(traitRef));
  const diagnostic = error(
    impl.span,
    `conflicting implementations of trait \`${trait}\`${forType(tcx, selfTy, "for type")}`,
  );
  if (tcx.isLocal(other)) {
    diagnostic.label(other.span, "first implementation here");
    diagnostic.label(impl.span, `conflicting implementation${forType(tcx, selfTy, "for")}`);
  } else
    diagnostic.note(`conflicting implementation in crate \`${other.crate.name}\`:\n- ${printImplHeader(tcx, other)}`);
  return explainOverlap(tcx, diagnostic, overlap);
}

function asPositive({ def, args }: TraitPredicate) {
  return { def, args };
}

function explainOverlap(
  tcx: Tcx,
  diagnostic: Diagnostic,
  { ambiguityCauses, involvesPlaceholder, overflowingPredicates }: Overlap,
): Diagnostic {
  for (const note of new Set(ambiguityCauses.map((cause) => describeAmbiguityCause(tcx, cause)))) diagnostic.note(note);
  if (involvesPlaceholder)
    diagnostic.note("this behavior recently changed as a result of a bug fix; see rust-lang/rust#56105 for details");
  for (const predicate of overflowingPredicates) {
    diagnostic
      .note(`overflow evaluating the requirement \`${printTerm(tcx, predicate)}\``)
      .help(higherLimitHelp(tcx.sess));
  }
  return diagnostic;
}

export function describeAmbiguityCause(tcx: Tcx, cause: AmbiguityCause): string {
  if (cause.kind === "reservationImpl") return cause.message;
  const selfTy = selfTyOf(cause.traitRef);
  const type = selfTy.kind === "infer" ? "" : ` for type \`${printTerm(tcx, selfTy, FULL_PATHS)}\``;
  const impl = `trait \`${printTraitSugared(tcx, cause.traitRef, FULL_PATHS)}\`${type}`;
  if (cause.kind === "downstream") return `downstream crates may implement ${impl}`;
  return `upstream crates may add a new impl of ${impl} in future versions`;
}

export function positiveAndNegativeImpls(tcx: Tcx, impl: Def, other: Def, overlap: Overlap): Diagnostic {
  const { traitRef, selfTy } = overlap;
  const trait = traitRef && printTraitPath(tcx, traitRef);
  const message = `found both positive and negative implementation of trait \`${trait}\`${forType(tcx, selfTy, "for type")}:`;
  const diagnostic = error(impl.span, message, "E0751");
  for (const each of impl.flags.isNegative ? [impl, other] : [other, impl]) {
    const which = `${each.flags.isNegative ? "negative" : "positive"} implementation`;
    if (tcx.isLocal(each)) diagnostic.label(each.span, `${which} here`);
    else diagnostic.note(`${which} in crate \`${each.crate.name}\``);
  }
  return explainOverlap(tcx, diagnostic, overlap);
}

export function duplicateDefinitions(tcx: Tcx, item: Def, other: Def, overlap?: Overlap): Diagnostic {
  const { name, span } = item;
  const diagnostic = error(span, `duplicate definitions with name \`${name}\``, "E0592")
    .label(span, `duplicate definitions for \`${name}\``)
    .label(other.span, `other definition for \`${name}\``);
  return overlap === undefined ? diagnostic : explainOverlap(tcx, diagnostic, overlap);
}

export function explicitImplDenied({ span }: Def, { name, flags }: Def): Diagnostic {
  const code = flags.langItem === "unsize" ? "E0328" : "E0322";
  return error(span, `explicit impls for the \`${name}\` trait are not permitted`, code).label(
    span,
    `impl of \`${name}\` not allowed`,
  );
}

export function specializationTraitImpl({ span }: Def): Diagnostic {
  return error(span, "implementing `rustc_specialization_trait` traits is unstable").help(
    "add `#![feature(min_specialization)]` to the crate attributes to enable",
  );
}

export function objectImplements(tcx: Tcx, { span }: Def, traitRef: TraitPredicate): Diagnostic {
  const [object, trait] = [printTerm(tcx, selfTyOf(traitRef)), printDefPath(tcx, traitRef.def)];
  return error(span, `the object type \`${object}\` automatically implements the trait \`${trait}\``, "E0371").label(
    span,
    `\`${object}\` automatically implements trait \`${trait}\``,
  );
}

function traitNameOf(tcx: Tcx, impl: Def): string | undefined {
  const traitRef = tcx.implTraitRefOf(impl);
  return traitRef && printTraitSugared(tcx, traitRef);
}

export function needlessUnsafe(tcx: Tcx, impl: Def): Diagnostic {
  const keyword = impl.span.withHi(Math.min(impl.span.hi, impl.span.lo + "unsafe ".length));
  const diagnostic = error(impl.span, `implementing the trait \`${traitNameOf(tcx, impl)}\` is not unsafe`, "E0199");
  return diagnostic.suggest(
    keyword,
    "remove `unsafe` from this trait implementation",
    "",
    "MachineApplicable",
    "verbose",
  );
}

export function missingUnsafe(tcx: Tcx, impl: Def): Diagnostic {
  const trait = traitNameOf(tcx, impl);
  return error(impl.span, `the trait \`${trait}\` requires an \`unsafe impl\` declaration`, "E0200")
    .note(
      `the trait \`${trait}\` enforces invariants that the compiler can't check. Review the trait documentation and make sure this implementation upholds those invariants before adding the \`unsafe\` keyword`,
    )
    .suggest(
      impl.span.shrinkToLo(),
      "add `unsafe` to this trait implementation",
      "unsafe ",
      "MaybeIncorrect",
      "verbose",
    );
}

export function dropOnWrongType(impl: Def): Diagnostic {
  const span = selfTySpanOf(impl);
  return error(span, "the `Drop` trait may only be implemented for local structs, enums, and unions", "E0120").label(
    span,
    "must be a struct, enum, or union in the current crate",
  );
}

export function unsupportedDropImpl({ span }: Def): Diagnostic {
  return error(span, "negative `Drop` impls are not supported");
}

/** `Drop` or `!Send`. */
function signedTraitName(tcx: Tcx, impl: Def): string {
  return `${impl.flags.isNegative ? "!" : ""}${tcx.implTraitRefOf(impl)?.def.name}`;
}

export function specializedImpl(tcx: Tcx, impl: Def, adt: Def, arg: string, isRepeated: boolean): Diagnostic {
  return error(impl.span, `\`${signedTraitName(tcx, impl)}\` impls cannot be specialized`, "E0366")
    .note(`\`${arg}\` ${isRepeated ? "is mentioned multiple times" : "is not a generic parameter"}`)
    .note(
      `use the same sequence of generic lifetime, type and const parameters as the ${adt.kind} definition`,
      adt.span,
    );
}

export function conditionalImpl(tcx: Tcx, impl: Def, adt: Def, span: Span, requirement: string): Diagnostic {
  const message = `\`${signedTraitName(tcx, impl)}\` impl requires \`${requirement}\` but the ${adt.kind} it is implemented for does not`;
  return error(span, message, "E0367").note("the implementor must specify the same requirement", adt.span);
}

export function coercionBetweenOthers(tcx: Tcx, impl: Def, trait: Def, structs?: readonly [Def, Def]): Diagnostic {
  const message = `the trait \`${trait.name}\` may only be implemented for a coercion between structures`;
  const diagnostic = error(impl.span, message, "E0377");
  if (structs === undefined) return diagnostic;
  const [source, target] = structs.map((def) => printDefPath(tcx, def));
  return diagnostic.note(`expected coercion between the same definition; expected \`${source}\`, found \`${target}\``);
}

export function noFieldCoerced(impl: Def, trait: Def): Diagnostic {
  return error(impl.span, `implementing \`${trait.name}\` requires a field to be coerced`, "E0374").note(
    "expected a single field to be coerced, none found",
  );
}

export function severalFieldsCoerced(span: Span, trait: Def, fields: readonly Def[]): Diagnostic {
  return error(span, `implementing \`${trait.name}\` does not allow multiple fields to be coerced`, "E0375").note(
    `the trait \`${trait.name}\` may only be implemented when a single field is being coerced`,
    fields.map((field) => field.span),
  );
}

export function dispatchWithRepr(impl: Def): Diagnostic {
  const message = "structs implementing `DispatchFromDyn` may not have `#[repr(packed)]` or `#[repr(C)]`";
  return error(impl.span, message, "E0378");
}

export function dispatchWithExtraField(tcx: Tcx, impl: Def, field: Def, ty: Ty): Diagnostic {
  const message =
    "the trait `DispatchFromDyn` may only be implemented for structs containing the field being coerced, ZST fields with 1 byte alignment that don't mention type/const generics, and nothing else";
  return error(impl.span, message, "E0378").note(
    `extra field \`${field.name}\` of type \`${printTerm(tcx, ty)}\` is not allowed`,
  );
}
