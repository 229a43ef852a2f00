/** A `use<..>` bound lists lifetimes first, each parameter once, and all that the opaque type cannot do without. */
import type { Def } from "../../resolve/def.js";
import type { Span } from "../../source/span.js";
import type { Lifetime, Path } from "../../syntax/ast.js";
import { walk } from "../../syntax/walk.js";
import { aliasOfOpaque } from "../../types/print/aliased.js";
import type { Tcx } from "../../types/tcx.js";
import {
  capturedTwice,
  lifetimeAfterType,
  lifetimeNotListed,
  notALifetimeParam,
  paramNotListed,
  selfAliasCaptured,
  traitLifetimeNotListed,
} from "../errors/precise-captures.js";
import { implTraitNodeOf } from "../impl-trait-sites.js";
import { ownLifetimesOf } from "../lifetimes.js";
import { fnOfOpaque } from "../opaque.js";

/** The parameters that are listed. A trait stands for its `Self`. */
function listedParams(tcx: Tcx, args: readonly (Lifetime | Path)[]): Set<Def> {
  const { sess, resolutions } = tcx;
  const listed = new Set<Def>();
  const seen = new Map<string, Span>();
  let firstType: Span | undefined;
  for (const arg of args) {
    const { name, span } = arg.node === "lifetime" ? arg.ident : arg.segments[0].ident;
    const res = arg.node === "lifetime" ? resolutions.lifetimeOf(arg) : resolutions.resOf(arg).res;
    if (res.kind === "param" || res.kind === "def") listed.add(res.def);
    else if (res.kind === "selfParam") listed.add(res.trait);
    if (arg.node === "path") firstType ??= span;
    else if (firstType !== undefined) sess.report(lifetimeAfterType(span, name, firstType));
    const earlier = seen.get(name);
    if (earlier !== undefined) sess.report(capturedTwice(earlier, name, span));
    seen.set(name, span);
  }
  return listed;
}

/** What is wrong in a `use<..>` bound by its names alone. It is found with the signature, and the rest with the type. */
export function checkCapturedNames({ sess, resolutions }: Tcx, opaque: Def): void {
  for (const arg of implTraitNodeOf(opaque)?.bounds.find((each) => each.kind === "use")?.args ?? []) {
    const res = arg.node === "lifetime" ? resolutions.lifetimeOf(arg) : resolutions.resOf(arg).res;
    if (res.kind === "static") sess.report(notALifetimeParam(arg.span, "'static"));
    else if (res.kind === "selfAlias") sess.report(selfAliasCaptured(arg.span, res.owner));
  }
}

export function checkPreciseCaptures(tcx: Tcx, opaque: Def): void {
  const node = implTraitNodeOf(opaque);
  const bound = node?.bounds.find((each) => each.kind === "use");
  if (node === undefined || bound === undefined) return;
  const listed = listedParams(tcx, bound.args);
  for (const param of tcx.genericsOf(aliasOfOpaque(opaque) ?? fnOfOpaque(opaque)).all) {
    if (listed.has(param.def ?? param.owner)) continue;
    if (param.sort !== "region") tcx.sess.report(paramNotListed(node.span, param));
    else if (param.owner.kind === "trait" && param.def) tcx.sess.report(traitLifetimeNotListed(node.span, param.def));
  }
  const own = tcx.genericsOf(opaque).own.map(({ def }) => def);
  walk(node, (each) => {
    ownLifetimesOf(tcx, each, (res, span) => {
      if (res.kind !== "param" || listed.has(res.def) || !own.includes(res.def)) return;
      listed.add(res.def);
      if (res.def.parent?.kind !== "trait") tcx.sess.report(lifetimeNotListed(node.span, res.def, span));
    });
    return true;
  });
}
