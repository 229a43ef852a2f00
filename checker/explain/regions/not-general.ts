/** An impl that holds for some lifetime where a bound asks for every lifetime. */

import { type Diagnostic, error } from "../../diagnostics/diagnostic.js";
import type { RegionError, RegionOrigin } from "../../solve/index.js";
import { mentions, subterms } from "../../types/fold.js";
import { selfTyOf } from "../../types/generics.js";
import { closureParts } from "../../types/inspect.js";
import { type PrintOptions, printTraitPath } from "../../types/print.js";
import type { Region, Term, TraitPredicate } from "../../types/terms.js";
import type { ExplainCtxt } from "../context.js";
import { nameOfRegion } from "./describe.js";

interface Clash {
  readonly origin: RegionOrigin;
  /** The particular lifetime that the impl has. */
  readonly specific: Region | undefined;
  readonly placeholders: readonly Region[];
}

function clashOf(failure: RegionError): Clash | undefined {
  if (failure.kind === "generic") return undefined;
  const regions =
    failure.kind === "concrete" ? [failure.sub, failure.sup] : [failure.lower?.region, failure.upper.region];
  const placeholders = regions.filter((region) => region?.kind === "placeholder");
  if (placeholders.length === 0) return undefined;
  if (failure.kind === "conflict") {
    const origin = failure.lower?.origin.kind === "subtype" ? failure.lower.origin : failure.upper.origin;
    return { origin, specific: failure.variable, placeholders };
  }
  const specific = regions.find(
    (region) => region !== undefined && region.kind !== "placeholder" && nameOfRegion(region) === undefined,
  );
  return { origin: failure.origin, specific, placeholders };
}

export function notGeneralEnough(ecx: ExplainCtxt, failure: RegionError): Diagnostic | undefined {
  const clash = clashOf(failure);
  if (clash?.origin.kind !== "subtype") return undefined;
  const { cause, expected, found } = clash.origin.trace;
  if (expected.kind !== "trait" || found.kind !== "trait" || expected.def !== found.def) return undefined;
  const message = `implementation of \`${ecx.printDef(expected.def)}\` is not general enough`;
  const diagnostic = error(cause.span, message);
  const { code } = cause;
  if (code.kind !== "whereClause") diagnostic.label(cause.span, message);
  else
    diagnostic
      .label(code.span, "doesn't satisfy where-clause")
      .label(code.item.span, `due to a where-clause on \`${ecx.printDef(code.item)}\`...`);
  const [wanted, given] = describeClash(ecx, clash, ecx.infcx.resolve(expected), ecx.infcx.resolve(found));
  return diagnostic.note(code.kind === "whereClause" ? `...${wanted}` : wanted).note(given);
}

function describeClash(
  ecx: ExplainCtxt,
  { specific, placeholders }: Clash,
  expected: TraitPredicate,
  found: TraitPredicate,
): [string, string] {
  const hasSpecific = (term: Term): boolean => specific !== undefined && mentions(term, specific);
  const numbered = subterms(expected).filter((term) => term === specific || placeholders.some((each) => each === term));
  const universal = numbered.filter((term) => term !== specific);
  const expectedName = (term: Term): string => `'${numbered.indexOf(term)}`;
  const foundName = `'${numbered.length}`;
  const inExpected: PrintOptions = {
    nameOf: (term) => ((universal.length > 0 ? universal : numbered).includes(term) ? expectedName(term) : undefined),
  };
  const inFound: PrintOptions = { nameOf: (term) => (term === specific && hasSpecific(found) ? foundName : undefined) };
  const hasSameSelf = selfTyOf(expected) === selfTyOf(found);
  const selfHasSpecific = hasSpecific(selfTyOf(expected)) || hasSpecific(selfTyOf(found));

  const selfOptions: PrintOptions = {
    nameOf: (term) => inExpected.nameOf?.(term) ?? (hasSameSelf ? inFound.nameOf?.(term) : undefined),
  };
  const [ty, trait] = [ecx.print(selfTyOf(expected), selfOptions), printTraitPath(ecx.tcx, expected, inExpected)];
  const self = selfTyOf(expected);
  const isCalled = self.kind === "closure" && expected.def.flags.langItem?.startsWith("fn");
  const subject = isCalled
    ? `closure with signature \`${ecx.print(closureParts(self).sig, selfOptions)}\``
    : `\`${ty}\``;
  const isPassive = !hasSameSelf && (selfHasSpecific || (universal.length === 0 && numbered.length > 0));
  const names = (universal.length > 0 ? universal : numbered).map((term) => `\`${expectedName(term)}\``);
  const quantifier =
    universal.length === 2 ? "any two lifetimes" : universal.length === 1 ? "any lifetime" : "some specific lifetime";
  const wanted =
    (isPassive
      ? `\`${trait}\` would have to be implemented for the type \`${ty}\``
      : `${subject} must implement \`${trait}\``) +
    (names.length === 0 ? "" : `, for ${quantifier} ${names.join(" and ")}...`);

  const [foundTy, foundTrait] = [ecx.print(selfTyOf(found), inFound), printTraitPath(ecx.tcx, found, inFound)];
  let given = `\`${foundTy}\` actually implements \`${foundTrait}\``;
  if (hasSameSelf) given = `it actually implements \`${foundTrait}\``;
  else if (selfHasSpecific || !hasSpecific(found))
    given = `\`${foundTrait}\` is actually implemented for the type \`${foundTy}\``;
  return [wanted, `...but ${given}${hasSpecific(found) ? `, for some specific lifetime \`${foundName}\`` : ""}`];
}

/** A bound between two lifetimes that each stand for every lifetime. */
export function placeholderRelation(failure: RegionError): Diagnostic | undefined {
  if (failure.kind !== "concrete" || failure.origin.kind !== "regionParamBound") return undefined;
  const { sub, sup, origin } = failure;
  if (sub.kind !== "placeholder" || sup.kind !== "placeholder") return undefined;
  const diagnostic = error(origin.span, "lifetime bound not satisfied");
  const named = (region: Region): string => (nameOfRegion(region) === undefined ? "" : `\`${nameOfRegion(region)}\` `);
  if (sub.variable.def !== undefined && sup.variable.def !== undefined)
    diagnostic
      .note(`the lifetime ${named(sub)}defined here...`, sub.variable.def.span)
      .note(`...must outlive the lifetime ${named(sup)}defined here`, sup.variable.def.span);
  const issue = "issue #100013 <https://github.com/rust-lang/rust/issues/100013>";
  return diagnostic.note(
    `this is a known limitation that will be removed in a future release (see ${issue} for more information)`,
  );
}
