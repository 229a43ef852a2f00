/** A closure's signature and kind, from what it says itself and from the type or the bounds that it is expected to fit. */

import type { Def } from "../../resolve/def.js";
import { elaborate, itemBounds, normalize } from "../../solve/index.js";
import type { Span } from "../../source/span.js";
import type { ExprOf } from "../../syntax/ast.js";
import { bindRegions, liberate } from "../../types/binders.js";
import { foldBottomUp, mentions } from "../../types/fold.js";
import { selfTyOf, tyAt } from "../../types/generics.js";
import { CLOSURE_KINDS, type ClosureKind, isTyVar } from "../../types/inspect.js";
import { Has } from "../../types/intern.js";
import { ANONYMOUS_VAR, ERROR_TY, mkDyn, mkFnPtr, mkRef, UNIT } from "../../types/make.js";
import { dynBoundFor } from "../../types/predicates.js";
import type { FnPtrTy, Predicate, ProjectionPredicate, Region, Term, Ty } from "../../types/terms.js";
import type { FnCtxt } from "../context.js";
import { closureArityMismatch } from "../errors/callee.js";
import { goalsAboutVariable } from "../pending.js";

export interface ExpectedSig {
  readonly sig: FnPtrTy;
  /** Where it is asked for. */
  readonly span: Span | undefined;
}

export interface Deduced {
  sig?: ExpectedSig;
  kind?: ClosureKind;
  /** Whether it must be an `Fn` or `FnMut`, rather than one of the `AsyncFn` traits. */
  isCalledAgain?: boolean;
}

// biome-ignore format: a table
const KINDS: Readonly<Record<string, ClosureKind>> = {
  fn: "Fn", fn_mut: "FnMut", fn_once: "FnOnce", async_fn: "Fn", async_fn_mut: "FnMut", async_fn_once: "FnOnce",
};

function kindOfTrait({ flags }: Def): ClosureKind | undefined {
  return flags.langItem === undefined ? undefined : KINDS[flags.langItem];
}

export function isFnOrFnMut({ flags }: Def): boolean {
  return flags.langItem === "fn" || flags.langItem === "fn_mut";
}

export function deduceFromExpected(fcx: FnCtxt, expected: Ty, isAsync: boolean): Deduced {
  const { tcx } = fcx;
  if (expected.kind === "fnPtr")
    return isAsync
      ? {}
      : { sig: { sig: mkFnPtr(expected.inputs, expected.output, expected.vars), span: undefined }, kind: "Fn" };
  let bounds: { predicate: Predicate; span: Span | undefined }[] = [];
  if (expected.kind === "dyn")
    bounds = expected.bounds.map((bound) => ({ predicate: dynBoundFor(bound, UNIT), span: undefined }));
  else if (expected.kind === "opaque")
    bounds = itemBounds(tcx, expected).map((predicate) => ({ predicate, span: undefined }));
  else if (isTyVar(expected)) {
    bounds = goalsAboutVariable(fcx, expected).flatMap(({ predicate, cause }) =>
      elaborate(tcx, [predicate]).map((each) => ({ predicate: each, span: cause.span })),
    );
  }
  const deduced: Deduced = {};
  for (const { predicate, span } of bounds) {
    if (predicate.kind !== "trait" && predicate.kind !== "projects") continue;
    if (isTyVar(expected) && fcx.infcx.shallowResolve(selfTyOf(predicate)) !== expected) continue;
    const trait = predicate.kind === "trait" ? predicate.def : predicate.def.parent;
    const kind = trait && kindOfTrait(trait);
    if (kind === undefined) continue;
    deduced.isCalledAgain ||= trait !== undefined && isFnOrFnMut(trait);
    if (deduced.kind === undefined || CLOSURE_KINDS.indexOf(kind) < CLOSURE_KINDS.indexOf(deduced.kind))
      deduced.kind = kind;
    if (predicate.kind !== "projects" || deduced.sig !== undefined) continue;
    const sig = signatureFrom(fcx, span === undefined ? predicate : fcx.normalize(span, predicate), isAsync);
    // A bound such as `F: FnOnce(F)` cannot be the closure's signature, which would then contain itself.
    if (sig !== undefined && !(isTyVar(expected) && mentions(sig, expected))) deduced.sig = { sig, span };
  }
  return deduced;
}

function signatureFrom(fcx: FnCtxt, projection: ProjectionPredicate, isAsync: boolean): FnPtrTy | undefined {
  const { def, args, ty, vars } = fcx.resolveVars(projection);
  const inputs = tyAt(args, 1);
  if (inputs.kind !== "tuple" || def.name !== "Output") return undefined;
  const isAsyncBound = def.parent?.flags.langItem === "async_fn_once";
  if (isAsyncBound === isAsync) return mkFnPtr(inputs.elements, ty, vars);
  return isAsync ? mkFnPtr(inputs.elements, fcx.newVar(fcx.owner.span), vars) : undefined;
}

export function signatureOf(fcx: FnCtxt, closure: ExprOf<"closure">, expected: ExpectedSig | undefined): FnPtrTy {
  const { decl, span } = closure;
  const { infcx } = fcx;
  const supplied = fcx.normalize(span, bindElidedLifetimes(fcx.lowerer.lowerClosureSig(closure)));
  if (expected === undefined) return supplied;
  const { sig } = expected;
  if (sig.inputs.length !== decl.params.length) {
    fcx.report(closureArityMismatch(fcx, closure, expected));
    return mkFnPtr(
      decl.params.map(() => ERROR_TY),
      ERROR_TY,
    );
  }
  // The expected signature is kept if the annotations agree with it, since it alone may be higher-ranked.
  const at = fcx.at(fcx.cause(span));
  const agrees = infcx.commitIf(
    () => {
      const own = infcx.instantiateWithFresh(span, supplied);
      const wanted = liberate(sig, fcx.tcx.resolutions.defOf(closure));
      const normalized = normalize(infcx, at, wanted);
      return own.parts.every((part, index) => infcx.eq(at, normalized.parts[index], part) === undefined);
    },
    (isOk) => isOk,
  );
  if (!agrees) return supplied;
  fcx.registerAll(at.obligations);
  return sig;
}

/** A lifetime that a parameter's type leaves out stands for every lifetime, as in a function. That of a `dyn` is its reference's, or else inferred. */
function bindElidedLifetimes(written: FnPtrTy): FnPtrTy {
  if (!(written.flags & Has.regionVar)) return written;
  const sig = foldBottomUp(written, Has.regionVar, (term) => {
    if (term.kind !== "ref" || term.pointee.kind !== "dyn" || term.pointee.region.kind !== "regionVar") return term;
    return mkRef(term.region, mkDyn(term.pointee.bounds, term.region), term.isMutable);
  });
  const elided = new Set<Region>();
  const visit = (term: Term): void => {
    if (term.kind === "regionVar") elided.add(term);
    else for (const part of term.kind === "dyn" ? term.bounds : term.parts) visit(part);
  };
  for (const input of sig.inputs) visit(input);
  return bindRegions(
    sig,
    [...elided],
    Array.from(elided, () => ANONYMOUS_VAR),
  );
}
