/** What each kind of item must show of the types that it mentions. */

import { variantsOf } from "../../resolve/def.js";
import { structTail, traitWfObligations } from "../../solve/index.js";
import { liberate } from "../../types/binders.js";
import { selfTyOf } from "../../types/generics.js";
import { parentOf } from "../../types/tcx.js";
import type { FnPtrTy, TraitPredicate, Ty } from "../../types/terms.js";
import { rustCallWithoutTuple } from "../errors/items.js";
import { isEvidentImplHeader, isEvidentlySized, isEvidentlyWellFormed } from "../evident.js";
import { needsDrop } from "../layout.js";
import { fieldNodeOf, itemOf, selfTySpanOf, spanOfTy, traitPathOf } from "../syntax.js";
import type { WfChecker } from "./checker.js";
import { checkWhereClauses } from "./clauses.js";
import { checkReceiver } from "./receivers.js";

export function poseAdt(wf: WfChecker): undefined {
  const { tcx, def } = wf;
  const adtKind = def.kind === "enum" || def.kind === "union" ? def.kind : "struct";
  for (const { members: fields } of variantsOf(def)) {
    for (const field of fields) {
      const span = spanOfTy(fieldNodeOf(field).ty);
      wf.requireWellFormed(span, wf.normalize(span, tcx.typeOf(field)), { item: field });
    }
    for (const field of fields) {
      const isLast = field === fields.at(-1);
      const ty = tcx.typeOf(field);
      // A packed field is moved to an aligned place to be dropped, which takes a size.
      if (isLast && adtKind === "struct" && !(def.flags.repr?.includes("packed") && needsDrop(tcx, def, ty))) continue;
      const span = spanOfTy(fieldNodeOf(field).ty);
      wf.requireSized(span, { kind: "fieldSized", adtKind, span, isLast }, wf.normalize(span, ty));
    }
  }
  checkWhereClauses(wf);
}

export function poseConst(wf: WfChecker): undefined {
  const span = spanOfTy(itemOf(wf.def, "const").ty);
  wf.requireSized(span, { kind: "sizedConstOrStatic" }, wf.checkTy(span, wf.tcx.typeOf(wf.def), wf.def));
}

/** `ty` is given, since a static whose type fails these goals has none. */
export function poseStaticTy(wf: WfChecker, written: Ty): undefined {
  const { tcx, def } = wf;
  const ty = wf.checkTy(spanOfTy(itemOf(def, "static").ty), written, def);
  if (!def.flags.isForeign || structTail(tcx, ty).kind !== "foreign")
    wf.requireSized(def.span, { kind: "sizedConstOrStatic" }, ty);
}

export function poseStatic(wf: WfChecker): undefined {
  const { tcx, def } = wf;
  const span = spanOfTy(itemOf(def, "static").ty);
  poseStaticTy(wf, tcx.typeOf(def));
  if (!def.flags.isForeign && !def.flags.isMutable)
    wf.requireLangTrait(span, { kind: "sharedStatic" }, wf.normalize(span, tcx.typeOf(def), { item: def }), "sync");
}

function isEvidentSignature({ tcx, env }: WfChecker, sig: FnPtrTy, hasBody: boolean): boolean {
  for (const ty of sig.inputs) if (!isEvidentlyWellFormed(tcx, env, ty, true)) return false;
  const { output, abi } = sig;
  return (
    abi !== "rust-call" &&
    isEvidentlyWellFormed(tcx, env, output, true) &&
    (!hasBody || (output.escapes === 0 ? isEvidentlySized(tcx, env, output) : output.kind === "ref"))
  );
}

export function poseFn(wf: WfChecker): undefined {
  const { tcx, def } = wf;
  const { sig: written, body } = itemOf(def, "fn");
  if (isEvidentSignature(wf, tcx.fnSigOf(def), body !== undefined)) return checkWhereClauses(wf);
  const sig = liberate(tcx.fnSigOf(def), def);
  const outputSpan = written.decl.output === undefined ? written.decl.outputSpan : spanOfTy(written.decl.output);
  const spanAt = (index: number) => (index < sig.inputs.length ? spanOfTy(written.decl.params[index].ty) : outputSpan);
  const tys = [...sig.inputs, sig.output].map((ty, paramIndex) =>
    wf.normalize(spanAt(paramIndex), ty, { item: def, paramIndex }),
  );
  for (const [paramIndex, ty] of tys.entries()) wf.requireWellFormed(spanAt(paramIndex), ty, { item: def, paramIndex });
  checkWhereClauses(wf);
  if (sig.abi === "rust-call") poseRustCall(wf, tys.slice(0, -1));
  if (body !== undefined)
    wf.requireSized(
      written.decl.output === undefined ? body.span : outputSpan,
      { kind: "sizedReturnType" },
      tys[tys.length - 1],
    );
}

function poseRustCall(wf: WfChecker, inputs: readonly Ty[]): void {
  const { params } = itemOf(wf.def, "fn").sig.decl;
  const hasImplicitSelf = params[0]?.selfKind === "value" || params[0]?.selfKind === "ref";
  const rest = inputs.slice(hasImplicitSelf ? 1 : 0);
  if (rest.length > 0) {
    wf.requireLangTrait(wf.def.span, { kind: "rustCall" }, rest[0], "tuple_trait");
    wf.requireSized(wf.def.span, { kind: "rustCall" }, rest[0]);
  }
  if (rest.length !== 1) wf.cx.fail(rustCallWithoutTuple(params.at(-1)?.ty.span ?? wf.def.span));
}

export function poseImpl(wf: WfChecker): boolean {
  const { tcx, def } = wf;
  const traitRef = tcx.implTraitRefOf(def);
  if (traitRef !== undefined) {
    // Overlapping impls would make every goal about the trait ambiguous.
    if (!wf.cx.isCoherent(traitRef.def)) return false;
    // A trait that is its own supertrait is met again here, even where the header needs no proof.
    if (tcx.sess.hasErrorsBesideLints) tcx.impliedClausesOf(traitRef.def);
    if (!isEvidentImplHeader(tcx, wf.env, def, traitRef)) poseTraitRef(wf, traitRef);
  } else if (!def.flags.isTraitImpl) {
    const { span, selfTy } = itemOf(def, "impl");
    wf.requireWellFormed(spanOfTy(selfTy), wf.normalize(span, tcx.typeOf(def), { item: def }), { item: def });
  }
  checkWhereClauses(wf);
  return true;
}

function poseTraitRef(wf: WfChecker, written: TraitPredicate): void {
  const { def, goals } = wf;
  const traitSpan = traitPathOf(def).span;
  const traitRef = wf.normalize(traitSpan, written, { item: def });
  for (const obligation of traitWfObligations(goals.infcx, wf.env, def, traitRef, traitSpan, def)) {
    const { predicate, cause } = obligation;
    const isAboutSelf =
      (predicate.kind === "trait" || predicate.kind === "projects") && selfTyOf(predicate) === selfTyOf(traitRef);
    const span = isAboutSelf && cause.span.equals(traitSpan) ? selfTySpanOf(def) : cause.span;
    goals.register({ ...obligation, cause: { ...cause, span } });
  }
}

export function poseAssociatedItem(wf: WfChecker): boolean {
  const { tcx, def } = wf;
  const container = parentOf(def);
  const traitItem = container.flags.isTraitImpl ? tcx.traitItemOf(def) : def;
  if (traitItem === undefined || !wf.cx.isCoherent(parentOf(traitItem))) return false;
  if (def.kind === "assocFn") {
    poseFn(wf);
    return !def.flags.hasSelf || checkReceiver(wf);
  }
  if (def.kind === "assocConst") {
    const ty = wf.checkTy(def.span, tcx.typeOf(def), def);
    if (def.flags.hasValue) wf.requireSized(def.span, { kind: "sizedConstOrStatic" }, ty);
    return true;
  }
  if (container.kind === "trait") wf.requireWellFormedClauses(tcx.itemBoundsOf(def));
  if (def.flags.hasValue && !def.flags.isSynthetic) wf.checkTy(def.span, tcx.typeOf(def), def);
  return true;
}
