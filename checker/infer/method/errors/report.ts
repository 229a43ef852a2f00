/** Each way in which a lookup fails, and the error for it. */

import { type Diagnostic, error } from "../../../diagnostics/diagnostic.js";
import { agree } from "../../../diagnostics/wording.js";
import { needTypeInfo } from "../../../explain/index.js";
import { type Def, describeDef } from "../../../resolve/def.js";
import { spell } from "../../../resolve/errors/describe.js";
import { assertNever, bug } from "../../../source/assert.js";
import type { Span } from "../../../source/span.js";
import type { Expr, TyNode } from "../../../syntax/ast.js";
import { labelMacroVariable } from "../../../syntax/errors/macro-variable.js";
import { eraseRegions } from "../../../types/fold.js";
import { hasError } from "../../../types/inspect.js";
import { mkRef } from "../../../types/make.js";
import { FORCE_TRIMMED, printTerm } from "../../../types/print.js";
import { parentOf } from "../../../types/tcx.js";
import type { FnCtxt } from "../../context.js";
import { derefsThroughPointers, type Found, type Miss, probe } from "../probe.js";
import { traitOfSource, traitsOutOfScope } from "../search.js";
import { notFound } from "./not-found.js";
import { ambiguousNumber, rangeWithoutParentheses } from "./numbers.js";
import { suggestUnwrapping } from "./receivers.js";
import { retryInScope, type Site, selfTyAt } from "./site.js";
import { noteSources } from "./sources.js";
import { suggestImports, suggestTraitsInScope } from "./traits.js";

export function reportMiss(site: Site, miss: Miss): void {
  const { fcx, lookup } = site;
  if (hasError(selfTyAt(site)) || lookup.name.name === "") fcx.taint();
  else if (miss.kind !== "unknownType") fcx.report(errorFor(site, miss));
  else if (miss.isError) fcx.taint();
  else reportUnknownReceiver(site, miss.isBehindPointer);
}

function errorFor(site: Site, miss: Exclude<Miss, { kind: "unknownType" }>): Diagnostic {
  const { span } = site.lookup.name;
  switch (miss.kind) {
    case "noMatch":
      return rangeWithoutParentheses(site) ?? ambiguousNumber(site) ?? notFound(site);
    case "ambiguous": {
      const ambiguity = error(span, "multiple applicable items in scope", "E0034");
      noteSources(ambiguity.label(span, `multiple \`${spell(site.lookup.name)}\` found`), site, miss.sources, true);
      labelMacroVariable(ambiguity, site.lookup.name.span, site.node.span);
      return ambiguity;
    }
    case "private":
      return privateItem(site, miss.item);
    case "wrongReturnType":
      return bug("a lookup that asked for no return type failed on one");
    default:
      return assertNever(miss);
  }
}

function privateItem(site: Site, item: Def): Diagnostic {
  const { name, span } = site.lookup.name;
  const kind = describeDef(item);
  const diagnostic = error(span, `${kind} \`${name}\` is private`, "E0624")
    .label(span, `private ${kind}`)
    .label(item.span, `private ${kind} defined here`);
  suggestTraitsInScope(diagnostic, site, traitsOutOfScope(site.fcx, site.lookup), true);
  labelMacroVariable(diagnostic, site.lookup.name.span, site.node.span);
  suggestUnwrapping(diagnostic, site);
  return diagnostic;
}

function reportUnknownReceiver({ fcx, lookup, receiver }: Site, isBehindPointer: boolean): void {
  const autoderef = derefsThroughPointers(fcx, lookup.name, lookup.selfTy);
  while (autoderef.next() !== undefined);
  if (!fcx.isTainted) {
    const { span } = lookup.name;
    const place = receiver !== undefined && !isBehindPointer ? receiver.span : span;
    // Lookup works on a copy of the type, whose variables stand for no parameter.
    const unknown = fcx.newVar(span);
    fcx.demandEq(span, autoderef.finalTy, unknown);
    const diagnostic = needTypeInfo(fcx.ecx, fcx.owner, place, unknown, "E0282", !isBehindPointer);
    if (isBehindPointer) diagnostic.label(span, "cannot call a method on a raw pointer with an unknown pointee type");
    fcx.report(diagnostic);
  }
  fcx.demandSuptype(lookup.name.span, fcx.taint(), autoderef.finalTy);
}

/** A method that needs `Self: Sized` was picked for a `dyn` type. */
export function reportIllegalSizedBound(site: Site, found: Found, bound: Span): void {
  const { fcx, lookup, receiver } = site;
  const { name, span } = lookup.name;
  const selfTy = selfTyAt(site);
  const flipped = selfTy.kind === "ref" ? mkRef(selfTy.region, selfTy.pointee, !selfTy.isMutable) : undefined;
  const withFlipped = flipped && retryInScope(site, flipped);
  const needsMut = withFlipped?.finish === "borrowMut" && differ(withFlipped, found) && flipped?.isMutable === true;
  const subject = needsMut ? `\`${printTerm(fcx.tcx, selfTy, FORCE_TRIMMED)}\`` : "a trait object";
  const diagnostic = error(span, `the \`${name}\` method cannot be invoked on ${subject}`);
  if (!needsMut) diagnostic.label(bound.file.hasText ? bound : bound.shrinkToLo(), "this has a `Sized` requirement");

  const others = otherProviders(site, found);
  if (others.length > 0) {
    const message = agree(
      others.length,
      "another candidate was found in the following trait",
      "other candidates were found in the following traits",
    );
    const advice = `${message}, perhaps add a \`use\` for ${agree(others.length, "it", "one_of_them")}:`;
    suggestImports(diagnostic, site, others, { importable: () => advice, unreachable: () => message });
  }
  if (needsMut && flipped !== undefined) {
    const message = `you need \`${fcx.ecx.print(flipped)}\` instead of \`${fcx.ecx.print(selfTy)}\``;
    const written = receiver && parameterTypeOf(fcx, receiver);
    if (written?.kind === "ref")
      diagnostic.suggest(written.ty.span.shrinkToLo(), message, "mut ", "MachineApplicable", "verbose");
    else diagnostic.help(message);
  }
  fcx.report(diagnostic);
}

function differ(a: Found, b: Found): boolean {
  return a.item !== b.item || eraseRegions(a.stepTy) !== eraseRegions(b.stepTy);
}

function otherProviders({ fcx, lookup }: Site, found: Found): Def[] {
  const result = probe(fcx, { ...lookup, scope: "allTraits" });
  let providers: Def[] = [];
  if (result.kind === "found" && differ(result, found)) providers = [parentOf(result.item)];
  if (result.kind === "ambiguous") {
    providers = result.sources.flatMap((source) => (source.kind === "impl" && traitOfSource(fcx, source)) || []);
  }
  return providers.filter((provider) => provider !== parentOf(found.item));
}

/** The written type of the parameter that the expression names. */
function parameterTypeOf(fcx: FnCtxt, expr: Expr): TyNode | undefined {
  const res = expr.kind === "path" ? fcx.tcx.resolutions.resOf(expr.path).res : undefined;
  const parent = res?.kind === "local" ? fcx.parentOf(res.local) : undefined;
  return parent?.node === "param" ? parent.ty : undefined;
}
