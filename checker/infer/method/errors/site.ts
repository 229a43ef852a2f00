import type { Span } from "../../../source/span.js";
import type { Expr, Pat, PathSegment } from "../../../syntax/ast.js";
import { findSubterm } from "../../../types/fold.js";
import type { Term, Ty } from "../../../types/terms.js";
import type { FnCtxt } from "../../context.js";
import type { Found, Lookup } from "../probe.js";
import { probeMethod } from "../search.js";

export interface Site {
  readonly fcx: FnCtxt;
  readonly lookup: Lookup;
  /** The method call, or the expression or pattern whose path is looked up. */
  readonly node: Expr | Pat;
  readonly segment: PathSegment;
  /** Of a method call. */
  readonly receiver?: Expr;
  /** Of the type before the last segment of a path. */
  readonly selfTySpan?: Span;
  /** Absent if the item is not called. */
  readonly args?: readonly Expr[];
  readonly expected?: Ty;
  /** Of the whole call. */
  readonly span: Span;
}

export function selfTyAt({ fcx, lookup }: Site): Ty {
  return fcx.resolveVars(lookup.selfTy);
}

/** What the same call would find on another receiver, among the traits in scope. */
export function retryInScope({ fcx, lookup, segment }: Site, selfTy: Ty, returning?: Ty): Found | undefined {
  return probeMethod(fcx, selfTy, lookup.name, segment, returning);
}

/** The same among all traits, keeping to the type that the call should have. */
export function retryAnywhere({ fcx, lookup, expected }: Site, selfTy: Ty): Found | undefined {
  return probeMethod(fcx, selfTy, lookup.name, "allTraits", expected);
}

/** From 2021 on, rustc takes `<dyn Trait>::name` for the name of an item of the trait. */
export function namesItemOfTrait(site: Site): boolean {
  return site.receiver === undefined && selfTyAt(site).kind === "dyn" && site.lookup.name.span.edition >= 2021;
}

/** What rustc calls the item that was looked for. */
export function describeSought(site: Site): string {
  if (site.receiver !== undefined) return "method";
  const selfTy = selfTyAt(site);
  if (selfTy.kind === "adt" && selfTy.def.kind === "enum") return "variant or associated item";
  return /^\p{Lowercase}/u.test(site.lookup.name.name) ? "function or associated item" : "associated item";
}

/**
 * Whether a type from an unmet bound is the receiver's. rustc compares variables by identity here, so a type differs
 * from itself if a part of it is unknown, or is the number type that several literals share.
 */
export function isReceiverTy(site: Site, ty: Ty): boolean {
  const isRenamed = (term: Term): boolean =>
    term.kind === "infer" && (term.flavor === "general" || site.fcx.infcx.isSharedNumber(term));
  return ty === selfTyAt(site) && findSubterm(ty, isRenamed) === undefined;
}
