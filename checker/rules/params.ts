/** Every generic parameter must be determined by something: E0207 for impls, E0392 for types, E0091 for aliases. */
import { genericsNodeOf } from "../explain/generics-syntax.js";
import { fieldsOf } from "../lower/items/outlives.js";
import type { Def } from "../resolve/def.js";
import { looseParamsOf, paramsIn, variancesOf, withProjected } from "../solve/index.js";
import type { Span } from "../source/span.js";
import { soleIdent } from "../syntax/paths.js";
import { walk } from "../syntax/walk.js";
import { findSubterm, subterms } from "../types/fold.js";
import type { GenericParamDef } from "../types/generics.js";
import { hasError } from "../types/inspect.js";
import type { Tcx } from "../types/tcx.js";
import type { Term } from "../types/terms.js";
import type { RuleContext } from "./context.js";
import * as errors from "./errors/params.js";
import { fieldNodeOf } from "./syntax.js";

/** A lifetime may go undetermined so long as no associated type mentions it. */
export function checkImplParamsAreConstrained(cx: RuleContext, impl: Def): boolean {
  const { tcx } = cx;
  const header = tcx.implTraitRefOf(impl) ?? tcx.typeOf(impl);
  if (hasError(header) || (impl.flags.isTraitImpl && header.sort === "ty")) return false;
  // rustc lowers the associated types here, whether or not a lifetime is in question.
  for (const item of impl.members) if (item.kind === "assocTy" && item.flags.hasValue) tcx.typeOf(item);
  for (const synthetic of tcx.syntheticTypesOf(impl)) tcx.typeOf(synthetic);
  const loose = looseParamsOf(tcx, impl);
  if (loose.length === 0) return true;
  const inTypes = [...impl.members, ...tcx.syntheticTypesOf(impl)].flatMap((item) =>
    item.kind === "assocTy" && item.flags.hasValue ? paramsIn(tcx.typeOf(item), true) : [],
  );
  reportUnconstrainedTypeParams(cx, impl);
  const lifetimes = loose.filter(({ sort, index }) => sort === "region" && inTypes.includes(index));
  for (const param of lifetimes) cx.fail(errors.unconstrainedParam(param, tcx.genericsOf(impl).own));
  return lifetimes.length === 0 && loose.every(({ sort }) => sort === "region");
}

/** rustc asks this of an impl before it reads an associated type from it. */
export function reportUnconstrainedTypeParams(cx: RuleContext, impl: Def): void {
  const { tcx } = cx;
  for (const param of looseParamsOf(tcx, impl))
    if (param.sort !== "region") cx.fail(errors.unconstrainedParam(param, tcx.genericsOf(impl).own));
}

export function checkAdtParamsAreUsed(cx: RuleContext, adt: Def): void {
  const { tcx } = cx;
  const params = tcx.genericsOf(adt).own;
  if (params.length === 0 || isCutShort(adt)) return;
  const used = variancesOf(tcx, adt).flatMap((variance, index) => (variance === "bivariant" ? [] : [index]));
  const known = withProjected(tcx, adt, new Set(used));
  for (const param of params) {
    const isMisnamed = param.name === "'_" || param.name === "'static";
    if (known.has(param.index) || isMisnamed || reaches(tcx, adt, hasError)) continue;
    const uses = usesInFields(tcx, adt, param);
    const isRecursive = uses.length > 0 && reaches(tcx, adt, (term) => term.kind === "adt" && term.def === adt);
    cx.fail(
      isRecursive
        ? errors.paramUsedRecursively(tcx, param, uses)
        : errors.unusedAdtParam(tcx, param, uses, isBounded(param)),
    );
  }
}

export function checkAliasParamsAreUsed(cx: RuleContext, alias: Def): void {
  const ty = cx.tcx.typeOf(alias);
  if (hasError(ty)) return;
  const used = paramsIn(ty, true);
  for (const param of cx.tcx.genericsOf(alias).own) {
    if (param.sort === "ty" && !used.includes(param.index)) cx.fail(errors.unusedAliasParam(param, isBounded(param)));
  }
}

function isBounded({ def, owner, name }: GenericParamDef): boolean {
  if (def?.node?.node === "genericParam" && def.node.bounds.length > 0) return true;
  return (genericsNodeOf(owner)?.predicates ?? []).some(
    (each) => each.kind === "bound" && each.ty.kind === "path" && soleIdent(each.ty.path)?.name === name,
  );
}

/** Whether a field of `adt`, or of a type within one, has a part that passes `test`. */
function reaches(tcx: Tcx, adt: Def, test: (term: Term) => boolean): boolean {
  const pending = new Set([adt]);
  for (const each of pending) {
    for (const field of fieldsOf(each)) {
      const ty = tcx.typeOf(field);
      if (findSubterm(ty, test) !== undefined) return true;
      for (const term of subterms(ty)) if (term.kind === "adt" && !term.def.crate.isLibrary) pending.add(term.def);
    }
  }
  return false;
}

function usesInFields({ resolutions }: Tcx, adt: Def, param: GenericParamDef): Span[] {
  const spans: Span[] = [];
  for (const field of fieldsOf(adt)) {
    walk(fieldNodeOf(field).ty, (node) => {
      if (node.node !== "ty" || node.kind !== "path" || node.qself !== undefined) return true;
      const { res, unresolved } = resolutions.resOf(node.path);
      if ((res.kind === "def" && res.def === param.def) || res.kind === "selfAlias")
        spans.push(unresolved === 0 ? node.span : node.path.segments[0].span);
      return true;
    });
  }
  return spans;
}

/** A syntax error may have taken the field that used a parameter. */
function isCutShort({ node }: Def): boolean {
  return node?.node === "item" && "data" in node && node.data.isRecovered;
}
