/** Wording for a member of an impl whose type does not fit the trait's. */

import { type Diagnostic, error, warning } from "../../diagnostics/diagnostic.js";
import { ExplainCtxt } from "../../explain/context.js";
import { noteTypeError } from "../../explain/mismatch/index.js";
import type { Def } from "../../resolve/def.js";
import type { Cause, InferCtxt, TypeMismatch } from "../../solve/index.js";
import type { Span } from "../../source/span.js";
import { subst } from "../../types/fold.js";
import { selfTyOf } from "../../types/generics.js";
import { FULL_PATHS, printTerm } from "../../types/print.js";
import type { Tcx } from "../../types/tcx.js";
import type { FnPtrTy, Region, Ty } from "../../types/terms.js";
import { comparisonCause, type MemberPair } from "../compare/pair.js";
import { itemOf, spanOfTy } from "../syntax.js";
import { printReceiver } from "./member-shape.js";

function signatureSpan(fn: Def, index: number): Span {
  const { params, output, outputSpan } = itemOf(fn, "fn").sig.decl;
  const ty = params.at(index)?.ty ?? output;
  return ty === undefined ? outputSpan : spanOfTy(ty);
}

export function incompatibleMethod(
  infcx: InferCtxt,
  pair: MemberPair,
  cause: Cause,
  expected: FnPtrTy,
  found: FnPtrTy,
  mismatch: TypeMismatch,
): Diagnostic {
  const { implItem, traitItem } = pair;
  const ecx = new ExplainCtxt(infcx);
  const index = "index" in mismatch ? mismatch.index : undefined;
  const span = index === undefined ? cause.span : signatureSpan(implItem, index);
  const diagnostic = error(span, `method \`${traitItem.name}\` has an incompatible type for trait`, "E0053");
  if (index !== undefined) suggestTraitType(ecx, diagnostic, pair, expected, index);
  const secondary = ecx.tcx.isLocal(traitItem)
    ? { span: index === undefined ? traitItem.span : signatureSpan(traitItem, index), text: "type in trait" }
    : undefined;
  noteTypeError(ecx, diagnostic, { ...cause, span }, { expected, found, isSignature: true }, mismatch, { secondary });
  return diagnostic;
}

function suggestTraitType(
  ecx: ExplainCtxt,
  diagnostic: Diagnostic,
  pair: MemberPair,
  sig: FnPtrTy,
  index: number,
): void {
  const { params, output } = itemOf(pair.implItem, "fn").sig.decl;
  const suggest = (span: Span, what: string, text: string) =>
    diagnostic.suggest(span, `change the ${what} type to match the trait`, text, "MachineApplicable", "verbose");
  if (index === 0 && pair.traitItem.flags.hasSelf) {
    const { pat, ty } = params[0];
    const start = pat.kind === "ident" ? pat.ident.span : pat.span;
    suggest(start.to(ty.span), "self-receiver", printReceiver(ecx.tcx, sig.inputs[0], selfTyOf(pair.traitRef)));
  } else if (index < params.length) suggest(spanOfTy(params[index].ty), "parameter", ecx.print(sig.inputs[index]));
  else if (!pair.implItem.flags.isAsync)
    suggest(signatureSpan(pair.implItem, index), "output", `${output ? "" : " -> "}${ecx.print(sig.output)}`);
}

export function incompatibleReturnType(
  infcx: InferCtxt,
  { traitItem }: MemberPair,
  cause: Cause,
  expected: Ty,
  found: Ty,
  mismatch: TypeMismatch,
): Diagnostic {
  const diagnostic = error(
    cause.span,
    `method \`${traitItem.name}\` has an incompatible return type for trait`,
    "E0053",
  );
  // rustc points at the impl's return type here, whatever its label says.
  const secondary = { span: cause.span, text: "return type in trait" };
  noteTypeError(new ExplainCtxt(infcx), diagnostic, cause, { expected, found }, mismatch, { secondary });
  return diagnostic;
}

export function incompatibleConst(
  infcx: InferCtxt,
  pair: MemberPair,
  expected: Ty,
  found: Ty,
  mismatch: TypeMismatch,
): Diagnostic {
  const { implItem, traitItem } = pair;
  const span = spanOfTy(itemOf(implItem, "const").ty);
  const diagnostic = error(span, `implemented const \`${traitItem.name}\` has an incompatible type for trait`, "E0326");
  const secondary = infcx.tcx.isLocal(traitItem)
    ? { span: spanOfTy(itemOf(traitItem, "const").ty), text: "type in trait" }
    : undefined;
  noteTypeError(new ExplainCtxt(infcx), diagnostic, comparisonCause(pair, span), { expected, found }, mismatch, {
    secondary,
  });
  return diagnostic;
}

export function methodShouldBeAsync(tcx: Tcx, { implItem, traitItem }: MemberPair): Diagnostic {
  const diagnostic = error(implItem.span, "method should be `async` or return a future, but it is synchronous");
  if (!tcx.isLocal(traitItem)) return diagnostic;
  return diagnostic.note("this method is `async` so it expects a future to be returned", traitItem.span);
}

export function capturesTooMuch(tcx: Tcx, fn: Def, declared: Def, ty: Ty, region: Region): Diagnostic {
  const { outputSpan } = itemOf(fn, "fn").sig.decl;
  const diagnostic = error(outputSpan, "return type captures more lifetimes than trait definition");
  const param = region.kind === "early" ? tcx.genericsOf(fn).all[region.index].def : undefined;
  const lifetime = region.kind === "late" ? region.variable.def : param;
  if (lifetime !== undefined) diagnostic.label(lifetime.span, "this lifetime was captured");
  return diagnostic
    .note("hidden type must only reference lifetimes captured by this impl trait", declared.span)
    .note(`hidden type inferred to be \`${printTerm(tcx, ty)}\``);
}

/** The type that a future's bounds say it resolves to. */
export function futureOutputOf(tcx: Tcx, ty: Ty): Ty {
  if (ty.kind !== "projection" && ty.kind !== "opaque") return ty;
  const output = tcx.itemBoundsOf(ty.def).find(({ predicate }) => predicate.kind === "projects")?.predicate;
  return output?.kind === "projects" ? subst(output.ty, ty.args) : ty;
}

export function refinedReturnType(
  tcx: Tcx,
  { implItem, traitItem }: MemberPair,
  declared: Ty,
  bound: Span | undefined,
): Diagnostic {
  const { output, outputSpan } = itemOf(implItem, "fn").sig.decl;
  const diagnostic = warning(
    bound ?? output?.span ?? implItem.span,
    "impl trait in impl method signature does not match trait method signature",
  );
  if (tcx.isLocal(traitItem)) {
    diagnostic.label(
      itemOf(traitItem, "fn").sig.decl.output?.span ?? traitItem.span,
      "return type from trait method defined here",
    );
  }
  if (bound !== undefined) diagnostic.label(bound, "this bound is stronger than that defined on the trait");
  const ty = printTerm(
    tcx,
    implItem.flags.isAsync && traitItem.flags.isAsync ? futureOutputOf(tcx, declared) : declared,
    FULL_PATHS,
  );
  return diagnostic
    .note("add `#[allow(refining_impl_trait)]` if it is intended for this to be part of the public API of this crate")
    .note(
      "we are soliciting feedback, see issue #121718 <https://github.com/rust-lang/rust/issues/121718> for more information",
    )
    .suggest(
      outputSpan,
      "replace the return type so that it matches the trait",
      output ? ty : `-> ${ty} `,
      "MaybeIncorrect",
      "verbose",
    );
}
