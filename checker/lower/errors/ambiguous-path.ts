/** E0223: a path to an associated type that does not say both the type and the trait. */

import { type Diagnostic, error } from "../../diagnostics/diagnostic.js";
import { findBestMatch } from "../../diagnostics/similar-names.js";
import type { Def } from "../../resolve/def.js";
import { canEq, InferCtxt, implsForSelfTy, ParamEnv } from "../../solve/index.js";
import type { Span } from "../../source/span.js";
import type { Ident, PathSegment } from "../../syntax/ast.js";
import { eraseRegions } from "../../types/fold.js";
import { Has } from "../../types/intern.js";
import { printDefPath, printTerm } from "../../types/print.js";
import { headOf } from "../../types/signatures.js";
import { parentOf, type Tcx } from "../../types/tcx.js";
import type { Ty } from "../../types/terms.js";
import type { Qualifier, RelativeSegment } from "../associated.js";
import type { Lowerer } from "../lowerer.js";
import { ancestorsOf, visibleTraits } from "./surroundings.js";

function ambiguousPath(
  tcx: Tcx,
  span: Span,
  ident: Ident,
  types: readonly string[],
  traits: readonly string[],
): Diagnostic {
  const diagnostic = error(span, "ambiguous associated type", "E0223");
  if (tcx.resolutions.confusedWithStdModule(span) !== undefined) {
    const message = "you are looking for the module in `std`, not the primitive type";
    return diagnostic.suggest(span.shrinkToLo(), message, "std::", "MachineApplicable", "verbose");
  }
  const supposing =
    types.length === 0
      ? `a type named \`Example\` that implemented \`${traits[0]}\``
      : `a trait named \`Example\` with associated type \`${ident.name}\` implemented for \`${types[0]}\``;
  const isComplete = types.length > 0 && traits.length > 0;
  const message = isComplete
    ? "use fully-qualified syntax"
    : `if there were ${supposing}, you could use the fully-qualified path`;
  const orExample = (names: readonly string[]): string[] => (names.length === 0 ? ["Example"] : names.toSorted());
  const paths = orExample(types).flatMap((ty) => orExample(traits).map((trait) => `<${ty} as ${trait}>::`));
  const alternatives = paths.sort().map((text) => [{ span: span.until(ident.span), text }]);
  return diagnostic.suggestAlternatives(message, alternatives, isComplete ? "MachineApplicable" : "HasPlaceholders");
}

/** `Trait::Name`. */
export function missingSelfTy(
  { tcx, host: { owner } }: Lowerer,
  item: Def,
  span: Span,
  { ident }: PathSegment,
): Diagnostic {
  const trait = parentOf(item);
  const implementors = (): string[] =>
    tcx
      .allImplsOf(trait)
      .filter(({ flags }) => !flags.isNegative)
      .map((impl) => tcx.typeOf(impl))
      .filter((ty) => !(ty.flags & Has.param))
      .map((ty) => printTerm(tcx, eraseRegions(ty)));
  const types = owner === trait || owner.parent === trait ? ["Self"] : implementors();
  return ambiguousPath(tcx, span, ident, types, [printDefPath(tcx, trait)]);
}

function traitsThatMayGive(lx: Lowerer, ty: Ty, name: string): Def[] {
  const { tcx } = lx;
  const infcx = lx.host.infcx ?? new InferCtxt(tcx, { ignoresRegions: true });
  const mayApply = (impl: Def): boolean =>
    !impl.flags.isNegative &&
    infcx.probe(() =>
      canEq(infcx, ParamEnv.EMPTY, tcx.typeOf(impl, infcx.freshArgs(impl.span, impl)), eraseRegions(ty)),
    );
  return visibleTraits(lx).filter(
    (trait) =>
      trait.members.some((each) => each.kind === "assocTy" && each.name === name) &&
      implsForSelfTy(tcx, trait, ty).some(mayApply),
  );
}

export function unresolvedTypeRelative(
  lx: Lowerer,
  qualifier: Qualifier,
  { segment, span }: RelativeSegment,
  variant: Def | undefined,
): Diagnostic {
  const { tcx } = lx;
  const { ty } = qualifier;
  const { ident } = segment;
  if (variant !== undefined) return error(span, `expected type, found variant \`${ident.name}\``);
  if (ty.kind === "adt" && ty.def.kind === "enum") return noSuchVariant(tcx, segment, ty, ty.def);
  const similarFn = similarAssocFn(tcx, qualifier, segment, span);
  if (similarFn !== undefined) return similarFn;
  const traits = traitsThatMayGive(lx, ty, ident.name).map((trait) => printDefPath(tcx, trait));
  return ambiguousPath(tcx, span, ident, [printTerm(tcx, ty)], traits);
}

/** `String::from::utf8` for `String::from_utf8`. */
function similarAssocFn(
  tcx: Tcx,
  { ty, written }: Qualifier,
  segment: PathSegment,
  span: Span,
): Diagnostic | undefined {
  const { segments } = written.path;
  const head = ty.kind === "adt" ? headOf(ty) : undefined;
  if (head === undefined || segments.at(-2) !== segment) return undefined;
  const last = segments[segments.length - 1].ident;
  const name = `${segment.ident.name}_${last.name}`;
  const exists = tcx
    .inherentImplsOf(head)
    .some(({ members }) => members.some((each) => each.kind === "assocFn" && each.name === name));
  if (!exists) return undefined;
  const message = `there is an associated function with a similar name: \`${name}\``;
  const diagnostic = error(span, "ambiguous associated type", "E0223");
  return diagnostic.suggest(segment.ident.span.to(last.span), message, name, "MaybeIncorrect", "verbose");
}

/** E0599. */
function noSuchVariant(tcx: Tcx, segment: PathSegment, ty: Ty, enumDef: Def): Diagnostic {
  const { name, span } = segment.ident;
  const diagnostic = error(span, `no variant named \`${name}\` found for enum \`${printTerm(tcx, ty)}\``, "E0599");
  const similarName = findBestMatch(
    enumDef.members.map((variant) => variant.name),
    name,
  );
  const similar = enumDef.members.find((variant) => variant.name === similarName);
  if (similar === undefined) diagnostic.label(span, `variant not found in \`${printTerm(tcx, ty)}\``);
  else {
    const [, literal, around] = ancestorsOf(tcx, segment);
    const isStatement =
      literal?.node === "expr" && literal.kind === "struct" && around?.node === "stmt" && around.kind === "semi";
    const edit = isStatement
      ? { span: span.withHi(literal.span.hi), text: construction(tcx, similar) }
      : { span, text: similar.name };
    diagnostic.suggestEdits("there is a variant with a similar name", [edit], "HasPlaceholders");
  }
  return tcx.isLocal(enumDef) ? diagnostic.label(enumDef.span, `variant \`${name}\` not found here`) : diagnostic;
}

function construction(tcx: Tcx, { name, members, flags }: Def): string {
  if (flags.shape === "unit") return name;
  if (flags.shape === "tuple")
    return `${name}(${members.map((field) => `/* ${printTerm(tcx, tcx.typeOf(field))} */`).join(", ")})`;
  return members.length === 0
    ? `${name} {}`
    : `${name} { ${members.map((field) => `${field.name}: /* value */`).join(", ")} }`;
}
