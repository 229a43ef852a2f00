/** E0631 and E0525: a closure or function that is callable, but not in the way that its bound asks. */

import { type Diagnostic, type Edit, error, MultiSpan } from "../../diagnostics/diagnostic.js";
import type { Def } from "../../resolve/def.js";
import { canEq, type Obligation, peelDerives, type SelectionError } from "../../solve/index.js";
import type { Span } from "../../source/span.js";
import type { FnDecl, TyNode } from "../../syntax/ast.js";
import { anonymizeBinders, bindRegions } from "../../types/binders.js";
import { eraseRegions, subterms } from "../../types/fold.js";
import { selfTyOf, tyAt } from "../../types/generics.js";
import { CLOSURE_KINDS, closureKindOf, closureParts, hasError, hasInfer, peelRefs } from "../../types/inspect.js";
import { mkFnPtr } from "../../types/make.js";
import type { FnPtrTy, TraitPredicate, Ty } from "../../types/terms.js";
import type { ExplainCtxt } from "../context.js";
import { diffTypes, noteExpectedFound, reportMismatch } from "../mismatch/index.js";
import { closureExprOf, fnDeclOf, wrap } from "../syntax.js";
import { argCountError, type FoundCallable, shapeOfClosure, shapeOfTy, shapesOfDecl } from "./arg-count.js";
import { closureKindRank, isAsyncCallTrait, isCallTrait } from "./failure.js";
import { noteObligationCause } from "./notes/cause.js";
import { placeKey, reportedIn } from "./reported.js";

type Mismatch = Extract<SelectionError, { kind: "signatureMismatch" }>;

function inputsOf({ args }: TraitPredicate): readonly Ty[] {
  const inputs = tyAt(args, 1);
  return inputs.kind === "tuple" ? inputs.elements : [inputs];
}

export function signatureMismatchError(
  ecx: ExplainCtxt,
  obligation: Obligation,
  mismatch: Mismatch,
): Diagnostic | undefined {
  const { cause } = obligation;
  const [expected, found] = [ecx.infcx.resolve(mismatch.expected), ecx.infcx.resolve(mismatch.found)];
  const callee = selfTyOf(found);
  if (hasError(expected) || hasError(found)) return undefined;
  if (mismatch.error.kind === "cyclicTy" && callee.kind === "closure") {
    return reportMismatch(ecx, cause, { expected, found }, { kind: "cyclicTy", ty: callee });
  }
  const def = callee.kind === "closure" || callee.kind === "fnDef" ? callee.def : undefined;
  const local = def !== undefined && ecx.tcx.isLocal(def) ? def : undefined;
  const { signatureMismatches } = reportedIn(ecx.infcx);
  const key = `${placeKey(cause.span)} ${local?.id}`;
  if (signatureMismatches.has(key)) return undefined;
  signatureMismatches.add(key);

  if (expected.args[1].kind !== "tuple") return reportMismatch(ecx, cause, { expected, found }, { kind: "mismatch" });
  const [wanted, taken] = [inputsOf(expected), inputsOf(found)];
  if (wanted.length !== taken.length) {
    const shapes = wanted.map((ty) => shapeOfTy(ecx, ty));
    return argCountError(cause.span, shapeOfCallee(local, taken), shapes);
  }
  return argumentMismatchError(ecx, obligation, local, expected, found);
}

function shapeOfCallee(def: Def | undefined, inputs: readonly Ty[]): FoundCallable {
  const closure = closureExprOf(def);
  if (closure !== undefined) return shapeOfClosure(closure);
  const decl = fnDeclOf(def);
  return { span: def?.span, args: decl === undefined ? inputs.map(() => ({ text: "_" })) : shapesOfDecl(decl) };
}

function argumentMismatchError(
  ecx: ExplainCtxt,
  obligation: Obligation,
  def: Def | undefined,
  expected: TraitPredicate,
  found: TraitPredicate,
): Diagnostic {
  const { span } = obligation.cause;
  const kind = selfTyOf(expected).kind === "closure" ? "closure" : "function";
  const diagnostic = error(span, `type mismatch in ${kind} arguments`, "E0631").label(span, "expected due to this");
  diagnostic.label(def?.span ?? span, "found signature defined here");
  const output = ecx.infcx.newTyVar(span);
  // The arguments of an `AsyncFn` are shown as the one tuple that the trait takes.
  const shown = (goal: TraitPredicate): readonly Ty[] =>
    isCallTrait(goal.def) ? inputsOf(goal) : [tyAt(goal.args, 1)];
  const inputs = [shown(expected), shown(found)] as const;
  const [wanted, taken] = inputs.map((each) => bindPlaceholders(mkFnPtr(each, output)));
  const [wantedText, takenText] = diffTypes(ecx, wanted, taken);
  noteExpectedFound(diagnostic, `${kind} signature`, wantedText, `${kind} signature`, takenText);
  noteConflictingBounds(ecx, diagnostic, obligation);

  suggestWrappingInClosure(ecx, diagnostic, obligation, ...inputs);
  const decl = fnDeclOf(def);
  if (decl !== undefined) suggestBorrowingParams(ecx, diagnostic, obligation, decl, ...inputs);
  return diagnostic;
}

/** The lifetimes that stood for any in proving the goal are shown as `for<'a>` again. */
export function bindPlaceholders<T extends FnPtrTy | TraitPredicate>(sig: T): T {
  const placeholders = subterms(sig).filter((term) => term.kind === "placeholder");
  return bindRegions(
    sig,
    placeholders,
    placeholders.map(({ variable }) => variable),
  );
}

function mutabilitiesOf(ty: Ty): boolean[] {
  return ty.kind === "ref" ? [ty.isMutable, ...mutabilitiesOf(ty.pointee)] : [];
}

function borrowsFor(mutabilities: readonly boolean[]): string {
  return mutabilities.map((isMutable) => (isMutable ? "&mut " : "&")).join("");
}

function suggestWrappingInClosure(
  ecx: ExplainCtxt,
  diagnostic: Diagnostic,
  { cause: { code }, env }: Obligation,
  wanted: readonly Ty[],
  taken: readonly Ty[],
): void {
  if (code.kind !== "functionArg" || code.arg.kind !== "path") return;
  const callee = ecx.typeOf(code.arg);
  const isAlike = wanted.map((ty, index) => canEq(ecx.infcx, env, peelRefs(taken[index]), peelRefs(ty)));
  const decl = callee?.kind === "fnDef" && !isAlike.includes(false) ? fnDeclOf(callee.def) : undefined;
  const names = wanted.map((_, index) => {
    const pat = decl?.params[index]?.pat;
    return pat?.kind === "ident" && pat.ident.name !== "self" ? pat.ident.name : `arg${index}`;
  });
  const params = wanted.map((ty, index) => (hasInfer(ty) ? names[index] : `${names[index]}: ${ecx.print(ty)}`));
  const args = taken.map((ty, index) =>
    isAlike[index] ? adapterBetween(wanted[index], ty) + names[index] : `/* ${ecx.print(eraseRegions(ty))} */`,
  );
  const edits = wrap(code.arg.span, `|${params.join(", ")}| `, `(${args.join(", ")})`);
  diagnostic.suggestEdits("consider wrapping the function in a closure", edits, "MaybeIncorrect");
}

/** The `&`s and `*`s that make a value of one type into another with other references around it. */
function adapterBetween(given: Ty, needed: Ty): string {
  const [from, to] = [mutabilitiesOf(given), mutabilitiesOf(needed)];
  const extra = to.length - from.length;
  if (extra < 0) return "*".repeat(-extra);
  const agrees = from.every((isMutable, index) => isMutable === to[index]);
  if (extra > 0) return borrowsFor(to.slice(0, extra)) + (agrees ? "" : "*");
  return agrees ? "" : borrowsFor(to) + "*".repeat(to.length);
}

function suggestBorrowingParams(
  ecx: ExplainCtxt,
  diagnostic: Diagnostic,
  { env }: Obligation,
  decl: FnDecl,
  wanted: readonly Ty[],
  taken: readonly Ty[],
): void {
  const toBorrow: Edit[] = [];
  const toRemove: Edit[] = [];
  for (const [index, { ty }] of decl.params.slice(0, taken.length).entries()) {
    if (!canEq(ecx.infcx, env, peelRefs(taken[index]), peelRefs(wanted[index]))) continue;
    const expectedRefs = mutabilitiesOf(wanted[index]);
    const missing = expectedRefs.length - mutabilitiesOf(taken[index]).length;
    if (missing > 0) toBorrow.push({ span: ty.span.shrinkToLo(), text: borrowsFor(expectedRefs.slice(0, missing)) });
    let inner: TyNode = ty;
    for (let extra = -missing; extra > 0 && inner.kind === "ref"; extra--) inner = inner.ty;
    if (inner !== ty) toRemove.push({ span: ty.span.until(inner.span), text: "" });
  }
  for (const [edits, verb] of [
    [toBorrow, "borrows"],
    [toRemove, "does not borrow"],
  ] as const) {
    if (edits.length === 0) continue;
    const noun = edits.length === 1 ? "argument" : "arguments";
    diagnostic.suggestEdits(`consider adjusting the signature so it ${verb} its ${noun}`, edits, "MaybeIncorrect");
  }
}

/** A closure takes its signature from the first `Fn` bound on it, which may be at odds with a second. */
function noteConflictingBounds(ecx: ExplainCtxt, diagnostic: Diagnostic, { cause, predicate }: Obligation): void {
  const code = peelDerives(cause.code);
  if (code.kind !== "whereClause" || code.index === undefined || predicate.kind !== "trait") return;
  if (ecx.infcx.resolve(selfTyOf(predicate)).kind !== "closure") return;
  const clauses = ecx.tcx.clausesOf(code.item);
  const failed = clauses.at(code.index)?.predicate;
  if (failed?.kind !== "trait" || !isCallTrait(failed.def)) return;
  const other = clauses.find(
    ({ predicate: each }) =>
      each.kind === "trait" &&
      isCallTrait(each.def) &&
      each.args[0] === failed.args[0] &&
      anonymizeBinders(each).args[1] !== anonymizeBinders(failed).args[1],
  );
  if (other !== undefined)
    diagnostic.note("closure inferred to have a different signature due to this bound", other.span);
}

/** Absent unless the goal fails because the closure changes or consumes what it captures. */
export function closureKindError(
  ecx: ExplainCtxt,
  obligation: Obligation,
  goal: TraitPredicate,
): Diagnostic | undefined {
  const closure = selfTyOf(goal);
  if (closure.kind !== "closure" || !(isCallTrait(goal.def) || isAsyncCallTrait(goal.def))) return undefined;
  const prefix = isAsyncCallTrait(goal.def) ? "Async" : "";
  const wanted = goal.def.name.slice(prefix.length);
  const found = closureKindOf(closureParts(closure).kindTy);
  if (found === undefined || CLOSURE_KINDS.indexOf(found) <= closureKindRank(goal.def)) {
    return undefined;
  }
  const span: Span = closure.def.span;
  const spans = new MultiSpan(span)
    .label(span, `this closure implements \`${prefix}${found}\`, not \`${prefix}${wanted}\``)
    .label(obligation.cause.span, `the requirement to implement \`${prefix}${wanted}\` derives from here`);
  const origin = ecx.body?.closureKindOrigins.get(closure.def);
  if (origin !== undefined) {
    const use =
      found === "FnOnce"
        ? `moves the variable \`${origin.place}\` out of its environment`
        : `mutates the variable \`${origin.place}\` here`;
    spans.label(origin.span, `closure is \`${prefix}${found}\` because it ${use}`);
  }
  return error(
    spans,
    `expected a closure that implements the \`${prefix}${wanted}\` trait, but this closure only implements \`${prefix}${found}\``,
    "E0525",
  );
}

export function lendingClosureError(ecx: ExplainCtxt, closure: Def, obligation: Obligation): Diagnostic {
  const trait = obligation.predicate.kind === "trait" ? obligation.predicate.def.name : "Fn";
  const diagnostic = error(
    closure.span,
    `async closure does not implement \`${trait}\` because it captures state from its environment`,
  );
  noteObligationCause(ecx, diagnostic, obligation);
  return diagnostic;
}
