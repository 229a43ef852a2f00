/** Suggestions for an item that a trait would provide, if it were imported, implemented or added as a bound. */

import type { Diagnostic, Edit } from "../../../diagnostics/diagnostic.js";
import { agree } from "../../../diagnostics/wording.js";
import { boundsSpanFor, genericsNodeOf } from "../../../explain/generics-syntax.js";
import { type Def, isAccessibleFrom } from "../../../resolve/def.js";
import { fullDef } from "../../../resolve/resolutions.js";
import type { GenericBound } from "../../../syntax/ast.js";
import { soleIdent } from "../../../syntax/paths.js";
import type { GenericParamDef } from "../../../types/generics.js";
import { principalOf } from "../../../types/inspect.js";
import { printDefPath } from "../../../types/print.js";
import { headOf } from "../../../types/signatures.js";
import type { Ty } from "../../../types/terms.js";
import { allTraits, itemNamed } from "../candidates.js";
import { traitOfSource, traitsOutOfScope } from "../search.js";
import { dereferencesOf } from "./receivers.js";
import { namesItemOfTrait, type Site, selfTyAt } from "./site.js";
import { suggestWrappers } from "./wrappers.js";

/** `selfless` are already noted. With `hasUnmetBounds`, the method was found, so no other receiver is tried. */
export function suggestTraits(
  diagnostic: Diagnostic,
  site: Site,
  selfless: readonly Def[],
  hasUnmetBounds: boolean,
): void {
  const { fcx, lookup, receiver } = site;
  const isWrapped = receiver !== undefined && !hasUnmetBounds && suggestWrappers(diagnostic, site, receiver);
  const outOfScope = traitsOutOfScope(fcx, lookup);
  if (outOfScope.length > 0) {
    suggestTraitsInScope(diagnostic, site, outOfScope, true);
    return;
  }
  const traits = definingTraits(diagnostic, site, selfless);
  if (isWrapped || traits.length === 0) return;

  const selfTy = selfTyAt(site);
  const subject = selfTy.kind === "ref" ? selfTy.pointee : selfTy;
  if (subject.kind === "param") {
    diagnostic.help("items from traits can only be used if the type parameter is bounded by the trait");
    suggestBound(diagnostic, site, fcx.tcx.genericsOf(fcx.owner).all[subject.index], traits);
  } else {
    if (!namesItemOfTrait(site))
      diagnostic.help("items from traits can only be used if the trait is implemented and in scope");
    suggestImplementing(diagnostic, site, traits);
  }
}

function isLocalType({ fcx: { tcx } }: Site, ty: Ty): boolean {
  const def =
    ty.kind === "dyn" ? principalOf(ty)?.def : ty.kind === "adt" || ty.kind === "foreign" ? ty.def : undefined;
  return ty.kind === "param" || (def !== undefined && tcx.isLocal(def));
}

/** The traits with such an item that the user could implement for the type, this crate's first. */
function definingTraits(diagnostic: Diagnostic, site: Site, selfless: readonly Def[]): Def[] {
  const { fcx, lookup, receiver } = site;
  const { tcx } = fcx;
  const { name } = lookup.name;
  const isTypeLocal = (receiver === undefined ? [selfTyAt(site)] : dereferencesOf(site)).some((ty) =>
    isLocalType(site, ty),
  );
  const noted = selfless.map((source) => traitOfSource(fcx, source));
  const traits = allTraits(tcx, name).filter((trait) => {
    const item = itemNamed(trait, name);
    if (item === undefined) return false;
    if (trait.flags.unstable !== undefined || trait.flags.isAuto || noted.includes(trait)) return false;
    if (!tcx.isLocal(trait)) return isTypeLocal && item.visibility === "public";
    const first = item.node?.node === "item" && item.node.kind === "fn" ? item.node.sig.decl.params[0] : undefined;
    if (first?.selfKind !== "explicit") return true;
    diagnostic.label(first.ty.span, "the method might not be found because of this arbitrary self type");
    return false;
  });
  const key = (trait: Def): string => `${tcx.isLocal(trait) ? 0 : 1}${printDefPath(tcx, trait)}`;
  return traits.sort((a, b) => (key(a) < key(b) ? -1 : 1));
}

function perhaps({ lookup }: Site, count: number, action: string): string {
  const [subject, object] = count === 1 ? ["trait defines", "it"] : ["traits define", "one of them"];
  return `the following ${subject} an item \`${lookup.name.name}\`, perhaps you need to ${action} ${object}:`;
}

function suggestBound(diagnostic: Diagnostic, site: Site, param: GenericParamDef, traits: readonly Def[]): void {
  const { tcx } = site.fcx;
  const suggest = (action: string, alternatives: Edit[][], hasPlaceholders = false): void => {
    const applicability = hasPlaceholders ? "HasPlaceholders" : "MaybeIncorrect";
    diagnostic.suggestAlternatives(perhaps(site, traits.length, action), alternatives, applicability);
  };
  const owner = param.owner.node;
  if (param.def === undefined) {
    if (owner?.node !== "item" || owner.kind !== "trait") return;
    const last = owner.bounds.at(-1);
    const [span, separator] = last === undefined ? [owner.ident.span, ":"] : [last.span, " +"];
    const edits = traits.map((trait) => [
      { span: span.shrinkToHi(), text: `${separator} ${printDefPath(tcx, trait)}` },
    ]);
    suggest(`add ${last === undefined ? "a" : "another"} supertrait for`, edits);
    return;
  }
  const isBoundAlready = writtenBounds(param).some(
    (bound) => bound.kind === "trait" && traits.some((trait) => trait === fullDef(tcx.resolutions.resOf(bound.path))),
  );
  if (isBoundAlready) return;
  const paths = traits.map((trait) => {
    const required = tcx
      .genericsOf(trait)
      .own.slice(1)
      .filter(({ hasDefault }) => !hasDefault);
    return (
      printDefPath(tcx, trait) + (required.length === 0 ? "" : `</* ${required.map(({ name }) => name).join(", ")} */>`)
    );
  });
  const { span, node } = param.def;
  const bounds = boundsSpanFor(tcx, param.owner, param.def);
  const colon = node?.node === "genericParam" ? node.colonSpan : undefined;
  const editsFor = (path: string): Edit[] => {
    if (bounds === undefined)
      return [{ span: (colon ?? span).shrinkToHi(), text: `${colon ? "" : param.isSynthetic ? " +" : ":"} ${path}` }];
    if (param.isSynthetic && selfTyAt(site).kind === "ref") {
      return [
        { span: span.shrinkToLo(), text: "(" },
        { span: bounds.span, text: ` + ${path})` },
      ];
    }
    const opening = bounds.openParen === undefined ? [] : [{ span: bounds.openParen, text: "(" }];
    return [...opening, { span: bounds.span, text: `${opening.length > 0 ? ")" : ""} + ${path}` }];
  };
  suggest(
    `restrict type parameter \`${param.name}\` with`,
    paths.map(editsFor),
    paths.some((path) => path.includes("/*")),
  );
}

function writtenBounds({ def, owner, name }: GenericParamDef): GenericBound[] {
  const node = def?.node;
  const inline = node !== undefined && "bounds" in node ? node.bounds : [];
  const clauses = (genericsNodeOf(owner)?.predicates ?? []).flatMap((predicate) =>
    predicate.kind === "bound" && predicate.ty.kind === "path" && soleIdent(predicate.ty.path)?.name === name
      ? predicate.bounds
      : [],
  );
  return [...inline, ...clauses];
}

function suggestImplementing(diagnostic: Diagnostic, site: Site, traits: readonly Def[]): void {
  const { fcx, lookup } = site;
  const { tcx } = fcx;
  const { name, span } = lookup.name;
  const selfTy = selfTyAt(site);
  const head = headOf(selfTy);
  const refused = traits.filter(
    (trait) => head !== undefined && tcx.implsWithHead(trait, head).some(({ flags }) => flags.isNegative),
  );
  const possible = traits.filter((trait) => !refused.includes(trait));
  const implemented = possible.filter((trait) =>
    fcx.implements(selfTy, trait, ...fcx.infcx.freshArgs(span, trait).slice(1)),
  );
  for (const trait of implemented) suggestTraitsInScope(diagnostic, site, [trait], false);
  const paths = possible.map((trait) => printDefPath(tcx, trait));
  if (possible.length === 1 && tcx.isLocal(possible[0])) {
    const message = `\`${paths[0]}\` defines an item \`${name}\`${namesItemOfTrait(site) ? "" : ", perhaps you need to implement it"}`;
    if (implemented.length === 0) diagnostic.note(message, possible[0].span);
  } else if (possible.length > 0) {
    const candidates = paths.map((path, index) => `candidate #${index + 1}: \`${path}\``);
    diagnostic.note([perhaps(site, traits.length, "implement"), ...candidates].join("\n"));
  }
  const refusedPaths = refused.map((trait) => printDefPath(tcx, trait));
  if (refused.length === 1) {
    diagnostic.note(`the trait \`${refusedPaths[0]}\` defines an item \`${name}\`, but is explicitly unimplemented`);
  } else if (refused.length > 1) {
    const heading = `the following traits define an item \`${name}\`, but are explicitly unimplemented:`;
    diagnostic.note([heading, ...refusedPaths].join("\n"));
  }
}

/** For traits that the type implements, but that are not in scope. */
export function suggestTraitsInScope(
  diagnostic: Diagnostic,
  site: Site,
  traits: readonly Def[],
  explains: boolean,
): void {
  if (traits.length === 0) return;
  const { name } = site.lookup.name;
  if (explains) diagnostic.help("items from traits can only be used if the trait is in scope");
  const provides = (paths: readonly string[]): string =>
    paths.length === 1
      ? `trait \`${paths[0]}\` which provides \`${name}\` is`
      : `the following traits which provide \`${name}\` are`;
  const names = [...new Set(traits)].map((trait) => trait.name);
  suggestImports(diagnostic, site, traits, {
    importable: (count) =>
      `${provides(names)} implemented but not in scope; perhaps you want to import ${agree(count, "it", "one of them")}`,
    unreachable: (paths) => `${provides(paths)} implemented but not reachable`,
  });
  const in2021 = traits.find((trait) => trait.crate.isLibrary && trait.name === "TryInto");
  if (in2021 !== undefined) {
    const path = printDefPath(site.fcx.tcx, in2021, { paths: "full" });
    diagnostic.note(`'${path}' is included in the prelude starting in Edition 2021`);
  }
}

interface ImportWording {
  importable(count: number): string;
  unreachable(paths: readonly string[]): string;
}

export function suggestImports(
  diagnostic: Diagnostic,
  { fcx }: Site,
  traits: readonly Def[],
  wording: ImportWording,
): void {
  const { tcx, owner } = fcx;
  const isReachable = ({ visibility }: Def): boolean => isAccessibleFrom(visibility, owner);
  const pathOf = (trait: Def): string => printDefPath(tcx, trait, { paths: "full", cratePrefix: true });
  const distinct = [...new Set(traits)];
  const importable = distinct.filter(isReachable).map(pathOf).sort();
  const unreachable = distinct
    .filter((trait) => !isReachable(trait))
    .map(pathOf)
    .sort();
  const { span } = tcx.resolutions.importPlace(owner);
  diagnostic.suggestAlternatives(
    wording.importable(importable.length),
    importable.map((path) => [{ span, text: `use ${path};\n` }]),
    "MaybeIncorrect",
  );
  if (unreachable.length === 1) diagnostic.help(wording.unreachable(unreachable));
  else if (unreachable.length > 1) {
    const edits = unreachable.map((path) => [{ span, text: `${path}\n` }]);
    diagnostic.suggestAlternatives(wording.unreachable(unreachable), edits, "MaybeIncorrect");
  }
}
