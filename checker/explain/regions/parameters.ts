/** E0621 and E0623: conflicts between lifetimes that the types of a function's parameters mention. */

import { type Diagnostic, error } from "../../diagnostics/diagnostic.js";
import type { Def } from "../../resolve/def.js";
import { type RegionConstraint, type RegionError, spanOfOrigin } from "../../solve/index.js";
import type { Span } from "../../source/span.js";
import { liberate } from "../../types/binders.js";
import { findSubterm, foldFreeRegions } from "../../types/fold.js";
import type { Tcx } from "../../types/tcx.js";
import type { Region, Term, Ty } from "../../types/terms.js";
import type { ExplainCtxt } from "../context.js";
import { fnItemOf } from "../syntax.js";
import { declarationOf, nameOfRegion, parameterTypeWith } from "./describe.js";

/** The first parameter whose type has a lifetime. */
interface Mention {
  readonly fn: Def;
  readonly lifetime: Def;
  readonly index: number;
  /** Absent for a pattern that is more than a name. */
  readonly name: string | undefined;
  readonly ty: Ty;
  readonly span: Span;
}

function mentionOf(tcx: Tcx, scope: Def, region: Region): Mention | undefined {
  const lifetime = declarationOf(tcx, scope, region);
  const fn = region.kind === "late" ? region.scope : region.kind === "early" ? lifetime?.parent : undefined;
  const item = fn && tcx.isLocal(fn) ? fnItemOf(fn) : undefined;
  if (fn === undefined || lifetime === undefined || item?.body === undefined) return undefined;
  const { inputs } = liberate(tcx.fnSigOf(fn), fn);
  // A trait's parameter may stand at the same position under another name.
  const index = inputs.findIndex((input) => findSubterm(input, (term) => isSameRegion(term, region)) !== undefined);
  if (index === -1) return undefined;
  const { pat, ty } = item.sig.decl.params[index];
  return {
    fn,
    lifetime,
    index,
    name: pat.kind === "ident" ? pat.ident.name : undefined,
    ty: inputs[index],
    span: ty.span,
  };
}

function isSameRegion(term: Term, region: Region): boolean {
  return term === region || (term.kind === "early" && region.kind === "early" && term.index === region.index);
}

function constraintOf(failure: RegionError): RegionConstraint | undefined {
  if (failure.kind !== "conflict") return failure.kind === "concrete" ? failure : undefined;
  const { lower, upper } = failure;
  return lower && { origin: lower.origin, sub: lower.region, sup: upper.region };
}

/** An elided lifetime has to be a named one. */
export function explicitLifetimeRequired(ecx: ExplainCtxt, scope: Def, failure: RegionError): Diagnostic | undefined {
  const constraint = constraintOf(failure);
  if (constraint === undefined) return undefined;
  const { sub, sup, origin } = constraint;
  const [named, elided] = nameOfRegion(sub) === undefined ? [sup, sub] : [sub, sup];
  const name = nameOfRegion(named);
  if (name === undefined || named.kind === "static" || nameOfRegion(elided) !== undefined) return undefined;
  const mention = mentionOf(ecx.tcx, scope, elided);
  if (mention === undefined) return undefined;
  const { fn, index } = mention;
  if (index === 0 && (fn.flags.hasSelf || fn.parent?.flags.isTraitImpl)) return undefined;
  const span = spanOfOrigin(origin);
  const place = mention.name === undefined ? undefined : `the type of \`${mention.name}\``;
  const mended = foldFreeRegions(mention.ty, (region) => (region === elided ? named : region));
  return error(span, `explicit lifetime required in ${place ?? "parameter type"}`, "E0621")
    .label(span, `lifetime \`${name}\` required`)
    .suggest(
      mention.span,
      `add explicit lifetime \`${name}\` to ${place ?? "type"}`,
      ecx.print(mended),
      "Unspecified",
      "verbose",
    );
}

/** Data flows between two parameters, or from one to the result. */
export function differentLifetimes({ tcx }: ExplainCtxt, scope: Def, failure: RegionError): Diagnostic | undefined {
  const constraint = constraintOf(failure);
  if (constraint === undefined || (failure.kind === "concrete" && failure.origin.kind === "referenceOutlivesReferent"))
    return undefined;
  const [from, into] = [constraint.sup, constraint.sub].map((region) => mentionOf(tcx, scope, region));
  if (from === undefined || into === undefined) return undefined;
  const [fromTy, intoTy] = [from, into].map(({ lifetime }) => parameterTypeWith(tcx, lifetime));
  if (fromTy === undefined || intoTy === undefined) return undefined;
  const span = spanOfOrigin(constraint.origin);
  const diagnostic = error(span, "lifetime mismatch", "E0623");
  const side = (word: string, { name }: Mention): string => (name === undefined ? "" : ` ${word} \`${name}\``);
  const returnsFrom = returnedAt(tcx, from);
  const returned = returnsFrom ?? returnedAt(tcx, into);
  if (returned !== undefined)
    return diagnostic
      .label(
        (returnsFrom === undefined ? fromTy : intoTy).span,
        "this parameter and the return type are declared with different lifetimes...",
      )
      .label(returned, "")
      .label(span, `...but data${side("from", from)} is returned here`);
  const [declared, flows] =
    fromTy === intoTy
      ? ["this type is declared with multiple", "with one lifetime flows into the other"]
      : ["these two types are declared with different", `${side("from", from)} flows${side("into", into)}`.trimStart()];
  return diagnostic
    .label(fromTy.span, `${declared} lifetimes...`)
    .label(intoTy.span, "")
    .label(span, `...but data ${flows} here`);
}

/** The return type, if it has the lifetime and the function binds that lifetime late. */
function returnedAt(tcx: Tcx, { fn, lifetime }: Mention): Span | undefined {
  const bound = findSubterm(tcx.fnSigOf(fn).output, (term) => term.kind === "bound" && term.variable.def === lifetime);
  return bound && fnItemOf(fn)?.sig.decl.outputSpan;
}
