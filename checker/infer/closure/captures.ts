/**
 * What each closure captures and how, which settles whether it is `Fn`, `FnMut` or `FnOnce` and which auto traits it has.
 *
 * Closures are analysed from the inside out, so that the captures of an inner one count as uses by the outer.
 */

import { lendingClosureError } from "../../explain/index.js";
import type { Def } from "../../resolve/def.js";
import type { Local } from "../../resolve/resolutions.js";
import type { Obligation } from "../../solve/index.js";
import type { FulfillmentError } from "../../solve/obligation.js";
import type { Span } from "../../source/span.js";
import { mentions } from "../../types/fold.js";
import { selfTyOf } from "../../types/generics.js";
import { CLOSURE_KIND_TYS, type ClosureKind, closureParts, coroutineParts, isTyVar } from "../../types/inspect.js";
import { ERASED, ERROR_TY, mkRef, mkTuple } from "../../types/make.js";
import type { Ty } from "../../types/terms.js";
import { blameArguments } from "../blame/index.js";
import type { FnCtxt } from "../context.js";
import type { PendingClosure } from "../frame.js";
import type { BindingMode, Capture, Place } from "../results.js";
import { withEntry } from "../results.js";
import { isFnOrFnMut } from "./signature.js";
import { heldAcrossAwait } from "./suspension.js";
import { placeTy, tyBefore, UseWalker } from "./uses.js";

interface Use {
  readonly place: Place;
  readonly mode: BindingMode;
  readonly span: Span;
}

const STRENGTH: Readonly<Record<BindingMode, number>> = { ref: 0, refMut: 1, move: 2 };
const KIND_FOR: Readonly<Record<BindingMode, ClosureKind>> = { ref: "Fn", refMut: "FnMut", move: "FnOnce" };

export function analyzeClosures(fcx: FnCtxt): void {
  for (const closure of fcx.deferred.closures) analyze(fcx, closure);
}

function analyze(fcx: FnCtxt, closure: PendingClosure): void {
  const { def, ty, node, body } = closure;
  const uses = usesOfUpvars(fcx, closure);
  const isMove = "isMove" in node && node.isMove;
  const captures = minimalCaptures(uses.map((use) => (isMove ? asMoved(use) : withoutMoveOutOfPointer(use))));
  fcx.results.captures = withEntry(fcx.results.captures, def, captures);
  const stored = captures.map((capture) => capture.ty);
  for (const { ty: captured, span } of captures)
    fcx.requireSized(captured, span, { kind: "sizedClosureCapture", closure: def });

  if (ty.kind === "coroutine") {
    const params =
      node.node === "item" && node.kind === "fn"
        ? node.sig.decl.params
        : node.node === "expr" && node.kind === "closure"
          ? node.decl.params
          : [];
    const held = heldAcrossAwait(fcx, body, params);
    fcx.results.heldAcrossAwait = withEntry(fcx.results.heldAcrossAwait, def, held);
    const all = [...stored, ...params.map((param) => fcx.typeOf(param) ?? ERROR_TY), ...held.map((value) => value.ty)];
    fcx.demandSuptype(
      body.span,
      coroutineParts(ty).upvars,
      mkTuple([...new Set(all)].filter((each) => !mentions(each, fcx.resolveVars(ty)))),
    );
  } else if (ty.kind === "closure") {
    const { kindTy, upvars } = closureParts(ty);
    if (isTyVar(fcx.resolveVars(kindTy))) {
      const isAsync = node.node === "expr" && node.kind === "closure" && node.isAsync;
      // A future that consumes anything of an `async move` closure takes all of it.
      const made = isAsync && isMove && uses.some(({ mode }) => mode === "move") ? uses.map(asMoved) : uses;
      const kind = closure.expectedKind ?? inferKind(fcx, def, made);
      if (isAsync && kind !== "FnOnce" && made.some((use) => lendsToFuture(use, isMove)))
        refuseAsPlainClosure(fcx, def, kind);
      fcx.demandEq(body.span, CLOSURE_KIND_TYS[kind], kindTy);
    }
    fcx.demandSuptype(body.span, upvars, mkTuple(stored));
    for (const finishCall of fcx.deferred.calls.get(def) ?? []) finishCall();
  }
}

/** The most demanding use decides, and is noted for errors. */
function inferKind({ results }: FnCtxt, closure: Def, uses: readonly Use[]): ClosureKind {
  const strongest = uses.reduce<Use | undefined>(
    (best, use) => (STRENGTH[use.mode] > STRENGTH[best?.mode ?? "ref"] ? use : best),
    undefined,
  );
  if (strongest === undefined) return "Fn";
  const origin = { span: strongest.span, place: describePlace(strongest.place) };
  results.closureKindOrigins = withEntry(results.closureKindOrigins, closure, origin);
  return KIND_FOR[strongest.mode];
}

/** Whether the future of an async closure borrows from the closure itself, and not merely from what that refers to. */
function lendsToFuture({ place, mode }: Use, isMove: boolean): boolean {
  if (mode !== "ref") return mode === "refMut";
  const isShared = (ty: Ty): boolean => ty.kind === "ref" && !ty.isMutable;
  return isMove && !place.projections.some(({ kind }, index) => kind === "deref" && isShared(tyBefore(place, index)));
}

/** The result of an `Fn` or an `FnMut` cannot borrow from it. A goal that asks too much of `kind` fails by itself. */
function refuseAsPlainClosure(fcx: FnCtxt, closure: Def, kind: ClosureKind): void {
  const asksForPlain = ({ predicate }: Obligation): boolean => {
    if (predicate.kind !== "trait" || !isFnOrFnMut(predicate.def)) return false;
    const callee = fcx.resolveVars(selfTyOf(predicate));
    return callee.kind === "closure" && callee.def === closure && (kind === "Fn" || predicate.def.name === kind);
  };
  const failures = fcx.goals
    .pending()
    .filter(asksForPlain)
    .map(
      (obligation): FulfillmentError => ({
        obligation,
        root: obligation,
        code: { kind: "select", error: { kind: "unimplemented" } },
      }),
    );
  for (const { obligation } of blameArguments(fcx, failures))
    fcx.report(lendingClosureError(fcx.ecx, closure, obligation));
}

function usesOfUpvars(fcx: FnCtxt, { node, body }: PendingClosure): Use[] {
  if (node.node !== "expr") return [];
  const upvars = fcx.tcx.resolutions.upvarsOf(node);
  if (upvars.length === 0) return [];
  const isPrecise = node.span.edition >= 2021;
  const whole = (local: Local): Place => ({
    local,
    localTy: fcx.resolveVars(fcx.locals.get(local) ?? ERROR_TY),
    projections: [],
  });
  // Before 2021, a variable that is so much as mentioned is captured whole.
  const uses: Use[] = isPrecise ? [] : upvars.map(({ local, span }) => ({ place: whole(local), mode: "ref", span }));
  const locals = new Set(upvars.map(({ local }) => local));
  new UseWalker(fcx, {
    use: (place, mode, span) => {
      if (!locals.has(place.local)) return;
      const isBehindRaw = place.projections.some((_, index) => tyBefore(place, index).kind === "ptr");
      const captured = isPrecise ? capturablePart(fcx, place, mode) : whole(place.local);
      uses.push({ place: captured, mode: isBehindRaw && mode === "refMut" ? "ref" : mode, span });
    },
  }).consume(body);
  return uses;
}

function truncated(place: Place, length: number): Place {
  return length === -1 ? place : { ...place, projections: place.projections.slice(0, length) };
}

/** A capture stops before an index, a raw pointer, and the fields of a union or a packed struct. */
function capturablePart(fcx: FnCtxt, place: Place, mode: BindingMode): Place {
  const end = place.projections.findIndex(({ kind }, index) => {
    const before = tyBefore(place, index);
    if (kind === "index" || before.kind === "ptr") return true;
    if (kind !== "field" || before.kind !== "adt") return false;
    const { def } = before;
    if (def.kind === "union") return true;
    return mode === "move"
      ? fcx.tcx.implsWithHead(fcx.tcx.langItem("drop"), def).length > 0
      : def.flags.repr?.includes("packed") === true;
  });
  const part = truncated(place, end);
  // Nothing is gained by borrowing less than all that a shared reference points to.
  const lastDeref = part.projections.findLastIndex(({ kind }) => kind === "deref");
  const pointer = lastDeref === -1 ? undefined : tyBefore(part, lastDeref);
  return pointer?.kind === "ref" && !pointer.isMutable ? truncated(part, lastDeref + 1) : part;
}

function beforeFirstDeref(place: Place): Place {
  return truncated(
    place,
    place.projections.findIndex(({ kind }) => kind === "deref"),
  );
}

function asMoved(use: Use): Use {
  return { ...use, place: beforeFirstDeref(use.place), mode: "move" };
}

function withoutMoveOutOfPointer(use: Use): Use {
  return use.mode === "move" ? { ...use, place: beforeFirstDeref(use.place) } : use;
}

function isPrefixOf(a: Place, b: Place): boolean {
  return (
    a.local === b.local &&
    a.projections.length <= b.projections.length &&
    a.projections.every(
      ({ kind, name }, index) => kind === b.projections[index].kind && name === b.projections[index].name,
    )
  );
}

/** Of two places of which one contains the other, the outer is captured, in the stronger of their modes. */
function minimalCaptures(uses: readonly Use[]): Capture[] {
  const keptByLocal = new Map<Local, Use[]>();
  for (const use of uses) {
    const kept = keptByLocal.get(use.place.local) ?? [];
    const related = kept.filter(({ place }) => isPrefixOf(place, use.place) || isPrefixOf(use.place, place));
    const merged = related.reduce(
      (a, b) => ({
        ...(STRENGTH[a.mode] > STRENGTH[b.mode] ? a : b),
        place: a.place.projections.length < b.place.projections.length ? a.place : b.place,
      }),
      use,
    );
    keptByLocal.set(
      use.place.local,
      related.length === 0
        ? [...kept, merged]
        : kept.flatMap((each) => (each === related[0] ? [merged] : related.includes(each) ? [] : [each])),
    );
  }
  return [...keptByLocal.values()].flat().map((use) => ({
    ...use,
    ty: use.mode === "move" ? placeTy(use.place) : mkRef(ERASED, placeTy(use.place), use.mode === "refMut"),
  }));
}

function describePlace({ local, projections }: Place): string {
  return projections.reduce(
    (text, { kind, name }) => (kind === "deref" ? `*${text}` : `${text}.${name}`),
    local.ident.name,
  );
}
